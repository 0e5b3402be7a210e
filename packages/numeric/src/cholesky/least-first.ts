/** The items 0, 1, … in the order of their keys, which may change. Of equal keys, the lower item comes first. */
export class LeastFirst {
  readonly #keys: number[];
  /** A tournament: the items are its leaves, and each node holds the winner below it, or −1. */
  readonly #winners: Int32Array;

  constructor(keys: readonly number[]) {
    this.#keys = [...keys];
    this.#winners = new Int32Array(2 * keys.length);
    keys.forEach((_, item) => (this.#winners[keys.length + item] = item));
    for (let node = keys.length - 1; node > 0; node--) this.#play(node);
  }

  /** −1 when none is left. */
  get least(): number {
    return this.#winners[1] ?? -1;
  }

  keyOf(item: number): number {
    return this.#keys[item];
  }

  set(item: number, key: number): void {
    this.#keys[item] = key;
    for (let node = (this.#keys.length + item) >> 1; node > 0; node >>= 1) this.#play(node);
  }

  remove(item: number): void {
    this.#winners[this.#keys.length + item] = -1;
    this.set(item, Infinity);
  }

  #play(node: number): void {
    const a = this.#winners[2 * node];
    const b = this.#winners[2 * node + 1];
    const isFirst = b < 0 || (a >= 0 && (this.#keys[a] < this.#keys[b] || (this.#keys[a] === this.#keys[b] && a < b)));
    this.#winners[node] = isFirst ? a : b;
  }
}
