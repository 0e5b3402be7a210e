import { bitLength, gcd, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';

/** real + delta·δ, for a δ > 0 that is as small as the strict bounds need. */
export interface Value {
  readonly real: Rational;
  readonly delta: Rational;
}

/** side·(unknown − value) ≥ 0 */
export interface Bound<Tag> {
  readonly unknown: Unknown<Tag>;
  readonly side: 1 | -1;
  readonly value: Value;
  readonly tag: Tag;
}

/** Bounds, with positive weights that add them up to a falsehood. */
export type Conflict<Tag> = readonly (readonly [Bound<Tag>, bigint])[];

/** scale·unknown = Σ coefficient·(an unknown that has no row), with scale > 0. */
interface Row<Tag> {
  scale: bigint;
  readonly entries: Map<Unknown<Tag>, bigint>;
}

const ZERO: Value = { real: Rational.ZERO, delta: Rational.ZERO };
/** After this many pivots in one check, Bland's rule takes over, which cannot cycle. */
const FREE_PIVOTS = 200;

export class Unknown<Tag> {
  value = ZERO;
  lower: Bound<Tag> | undefined;
  upper: Bound<Tag> | undefined;
  row: Row<Tag> | undefined;
  /** The unknowns in whose rows it stands. */
  readonly users = new Set<Unknown<Tag>>();
  /** A sum without bounds needs no row, and gets one again from `sum` when it is bounded. */
  isDormant: boolean;

  constructor(
    readonly index: number,
    readonly sum?: readonly (readonly [Unknown<Tag>, bigint])[],
  ) {
    this.isDormant = sum !== undefined;
  }

  bound(side: number): Bound<Tag> | undefined {
    return side > 0 ? this.lower : this.upper;
  }

  violated(): Bound<Tag> | undefined {
    if (this.lower && compare(this.value, this.lower.value) < 0) return this.lower;
    return this.upper && compare(this.value, this.upper.value) > 0 ? this.upper : undefined;
  }

  canMove(direction: number): boolean {
    const limit = this.bound(-direction);
    return !limit || compare(this.value, limit.value) !== 0;
  }
}

/** The simplex method of Dutertre and de Moura: exact, with bounds that come and go, and rows of integers. */
export class Simplex<Tag> {
  readonly #unknowns: Unknown<Tag>[] = [];
  readonly #trail: [Bound<Tag>, Bound<Tag> | undefined][] = [];
  /** Holds every unknown that is out of its bounds. */
  readonly #suspects = new Set<Unknown<Tag>>();
  #effort = 0;

  /** A free unknown, or a sum of free ones. */
  unknown(sum?: Unknown<Tag>['sum']): Unknown<Tag> {
    this.#unknowns.push(new Unknown(this.#unknowns.length, sum));
    return this.#unknowns.at(-1)!;
  }

  get mark(): number {
    return this.#trail.length;
  }

  backtrack(mark: number): void {
    for (const [{ unknown, side }, earlier] of this.#trail.splice(mark).reverse()) {
      unknown[side > 0 ? 'lower' : 'upper'] = earlier;
    }
  }

  assume(bound: Bound<Tag>): Conflict<Tag> | undefined {
    const { unknown, side, value } = bound;
    const [same, opposite] = [unknown.bound(side), unknown.bound(-side)];
    this.#effort += 1;
    if (same && side * compare(value, same.value) <= 0) return undefined;
    if (opposite && side * compare(value, opposite.value) > 0) return [bound, opposite].map((each) => [each, 1n]);
    this.#trail.push([bound, same]);
    unknown[side > 0 ? 'lower' : 'upper'] = bound;
    if (unknown.isDormant) this.#wake(unknown);
    if (unknown.row) this.#suspects.add(unknown);
    else if (unknown.violated()) this.#move(unknown, plus(value, unknown.value, Rational.ONE.neg()));
    return undefined;
  }

  /** Moves every unknown within its bounds, or shows that this cannot be done. */
  async check(work: Work): Promise<Conflict<Tag> | undefined> {
    for (let pivots = 0; ; pivots++) {
      await work.spend(this.#effort + this.#suspects.size / 4);
      this.#effort = 0;
      const cost = (unknown: Unknown<Tag>, size: number): number =>
        (pivots < FREE_PIVOTS ? size * 1e6 : 0) + unknown.index;
      let [leaving, least]: [Unknown<Tag> | undefined, number] = [undefined, Infinity];
      for (const unknown of this.#suspects) {
        if (!unknown.row || !unknown.violated()) this.#suspects.delete(unknown);
        else if (cost(unknown, unknown.row.entries.size) < least)
          [leaving, least] = [unknown, cost(unknown, unknown.row.entries.size)];
      }
      if (!leaving) return undefined;
      const [bound, { scale, entries }] = [leaving.violated()!, leaving.row!];
      const directionOf = (coefficient: bigint): number => (coefficient > 0n ? bound.side : -bound.side);
      let entering: Unknown<Tag> | undefined;
      least = Infinity;
      for (const [unknown, coefficient] of entries) {
        const its = cost(unknown, unknown.users.size);
        if (its < least && unknown.canMove(directionOf(coefficient))) [entering, least] = [unknown, its];
      }
      if (!entering) {
        const blocking = [...entries].map(
          ([unknown, c]) => [unknown.bound(-directionOf(c))!, c < 0n ? -c : c] as const,
        );
        return [[bound, scale], ...blocking];
      }
      const gap = plus(bound.value, leaving.value, Rational.ONE.neg());
      this.#move(entering, plus(ZERO, gap, Rational.of(scale, entries.get(entering))));
      this.#pivot(leaving, entering);
    }
  }

  /** After a check without a conflict: a value of δ that meets every bound. */
  delta(): Rational {
    let delta = Rational.ONE;
    for (const [{ unknown, side, value }] of this.#trail) {
      const gap = plus(unknown.value, value, Rational.ONE.neg());
      if (gap.delta.sign() * side >= 0) continue;
      const most = gap.real.div(gap.delta).neg();
      if (most.compare(delta) < 0) delta = Rational.of(1n, 1n << BigInt(bitLength(most.inverse().ceil() - 1n)));
    }
    return delta;
  }

  #wake(unknown: Unknown<Tag>): void {
    [unknown.isDormant, unknown.value, unknown.row] = [false, ZERO, { scale: 1n, entries: new Map(unknown.sum) }];
    for (const [part, coefficient] of unknown.sum!) {
      part.users.add(unknown);
      unknown.value = plus(unknown.value, part.value, Rational.from(coefficient));
    }
    for (const [part] of unknown.sum!) if (part.row) this.#eliminate(part, unknown);
  }

  #move(unknown: Unknown<Tag>, step: Value): void {
    unknown.value = plus(unknown.value, step, Rational.ONE);
    for (const user of unknown.users) {
      const { scale, entries } = user.row!;
      if (user.sum && !user.lower && !user.upper) {
        for (const part of entries.keys()) part.users.delete(user);
        [user.row, user.isDormant] = [undefined, true];
        continue;
      }
      user.value = plus(user.value, step, Rational.of(entries.get(unknown)!, scale));
      this.#effort += 1.5 + bitLength(scale) / 20;
      this.#suspects.add(user);
    }
  }

  #pivot(leaving: Unknown<Tag>, entering: Unknown<Tag>): void {
    const { scale, entries } = leaving.row!;
    const pivot = entries.get(entering)!;
    entries.delete(entering);
    entering.users.delete(leaving);
    entries.set(leaving, -scale);
    for (const [unknown, coefficient] of entries) {
      if (pivot > 0n) entries.set(unknown, -coefficient);
      unknown.users.delete(leaving);
      unknown.users.add(entering);
    }
    [leaving.row, entering.row] = [undefined, { scale: pivot < 0n ? -pivot : pivot, entries }];
    this.#suspects.add(entering);
    for (const user of entering.users) this.#eliminate(entering, user);
  }

  /** Puts the row of `solved` in its place in the row of `user`. */
  #eliminate(solved: Unknown<Tag>, user: Unknown<Tag>): void {
    const [source, row] = [solved.row!, user.row!];
    const { entries } = row;
    const common = source.scale === 1n ? 1n : gcd(source.scale, entries.get(solved)!);
    const [factor, stretch] = [entries.get(solved)! / common, source.scale / common];
    entries.delete(solved);
    solved.users.delete(user);
    row.scale *= stretch;
    if (stretch !== 1n) for (const [unknown, coefficient] of entries) entries.set(unknown, coefficient * stretch);
    for (const [unknown, coefficient] of source.entries) {
      const earlier = entries.get(unknown);
      const sum = (earlier ?? 0n) + factor * coefficient;
      if (earlier === undefined) unknown.users.add(user);
      if (sum !== 0n) entries.set(unknown, sum);
      else {
        entries.delete(unknown);
        unknown.users.delete(user);
      }
    }
    this.#effort += 0.5 + source.entries.size / 6;
    if (row.scale === 1n) return;
    let content = row.scale;
    const words = bitLength(content) / 64;
    this.#effort += entries.size * (0.1 + words / 6) + 4 * words;
    for (const coefficient of entries.values()) {
      if (coefficient % content !== 0n && (content = gcd(content, coefficient)) === 1n) return;
    }
    row.scale /= content;
    for (const [unknown, coefficient] of entries) entries.set(unknown, coefficient / content);
  }
}

function compare(a: Value, b: Value): number {
  return a.real.compare(b.real) || a.delta.compare(b.delta);
}

/** a + factor·b */
function plus(a: Value, b: Value, factor: Rational): Value {
  return {
    real: b.real.numerator === 0n ? a.real : a.real.add(b.real.mul(factor)),
    delta: b.delta.numerator === 0n ? a.delta : a.delta.add(b.delta.mul(factor)),
  };
}
