import { bitLength, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Tableau } from './tableau.js';
import { combined, compare, Unknown, ZERO, type Bound, type Sum, type Value } from './unknown.js';

/** Bounds with positive weights. Each stands for weight·side·(unknown − value), which is not negative. */
export type Combination<Tag> = readonly (readonly [Bound<Tag>, bigint])[];

export type Maximum<Tag> =
  /** scale·objective and the combination add up to the constant scale·value. */
  | { readonly kind: 'optimal'; readonly value: Value; readonly scale: bigint; readonly combination: Combination<Tag> }
  /** The combination adds up to a negative constant. */
  | { readonly kind: 'infeasible'; readonly combination: Combination<Tag> }
  /** The objective grows, and no bound is met, as each free unknown changes at its rate. */
  | { readonly kind: 'unbounded'; readonly rateOf: (unknown: Unknown<Tag>) => Rational };

/** After this many pivots in one call, Bland's rule takes over, which cannot cycle. */
const FREE_PIVOTS = 200;

/** Short rows and columns come first, which keeps the tableau sparse. Bland's rule goes by the index alone. */
const rankOf = <Tag>({ index }: Unknown<Tag>, size: number, isFree: boolean): number =>
  (isFree ? size * 1e6 : 0) + index;
const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
const signOf = (n: bigint): 1 | -1 => (n > 0n ? 1 : -1);

/**
 * The simplex method in the form of Dutertre and de Moura: exact, with bounds that come and go and may be strict.
 * A conflict is Farkas's certificate: bounds that add up to a negative constant.
 */
export class ExactSimplex<Tag> {
  readonly #tableau = new Tableau<Tag>();
  readonly #trail: [Bound<Tag>, Bound<Tag> | undefined][] = [];
  #count = 0;

  /** A free unknown, or a sum of free ones. */
  unknown(sum?: Sum<Tag>): Unknown<Tag> {
    return new Unknown(this.#count++, sum);
  }

  get mark(): number {
    return this.#trail.length;
  }

  /** Forgets the bounds that were assumed since the mark. */
  backtrack(mark: number): void {
    for (const [{ unknown, side }, earlier] of this.#trail.splice(mark).reverse()) {
      unknown[side > 0 ? 'lower' : 'upper'] = earlier;
    }
  }

  /** If the unknown's other bound contradicts it, the bound is not assumed, and the two are returned. */
  assume(bound: Bound<Tag>): Combination<Tag> | undefined {
    const { unknown, side, value } = bound;
    const [same, opposite] = [unknown.bound(side), unknown.bound(-side)];
    this.#tableau.effort += 1;
    if (same && side * compare(value, same.value) <= 0) return undefined;
    if (opposite && side * compare(value, opposite.value) > 0) return [bound, opposite].map((each) => [each, 1n]);
    this.#trail.push([bound, same]);
    unknown[side > 0 ? 'lower' : 'upper'] = bound;
    if (unknown.isDormant) this.#tableau.wake(unknown);
    if (unknown.row) this.#tableau.suspects.add(unknown);
    else if (unknown.violated()) this.#tableau.moveTo(bound);
    return undefined;
  }

  /** Moves every unknown within its bounds, or returns a conflict. */
  async check(work: Work): Promise<Combination<Tag> | undefined> {
    for (let pivots = 0; ; pivots++) {
      await work.spend(this.#takeEffort());
      const leaving = this.#outOfBounds(pivots < FREE_PIVOTS);
      if (!leaving) return undefined;
      const bound = leaving.violated()!;
      const entering = this.#moving(leaving, bound.side, pivots < FREE_PIVOTS);
      if (!entering) return [[bound, leaving.row!.scale], ...blocking(leaving, bound.side)];
      this.#tableau.pivot(bound, entering);
    }
  }

  /** After more bounds, a call with the same objective goes on from the last optimum, by the dual method. */
  async maximise(sum: Sum<Tag>, work: Work): Promise<Maximum<Tag>> {
    const objective = (this.#tableau.objective = new Unknown(-1, sum));
    this.#tableau.wake(objective);
    try {
      const conflict = await this.check(work);
      return conflict ? { kind: 'infeasible', combination: conflict } : await this.#climb(objective, work);
    } finally {
      this.#tableau.putToSleep(objective);
      this.#tableau.objective = undefined;
    }
  }

  /** After a check without a conflict: a value of δ that meets every bound. */
  delta(): Rational {
    let delta = Rational.ONE;
    for (const [{ unknown, side, value }] of this.#trail) {
      if (value.delta.isZero() && unknown.level.delta.isZero()) continue;
      const gap = combined(1n, unknown.level, -unknown.scale, value);
      if (gap.delta.sign() * side >= 0) continue;
      const most = gap.real.div(gap.delta).neg();
      if (most.compare(delta) < 0) delta = Rational.of(1n, 1n << BigInt(bitLength(most.inverse().ceil() - 1n)));
    }
    return delta;
  }

  /** The primal method, from values that meet every bound. */
  async #climb(objective: Unknown<Tag>, work: Work): Promise<Maximum<Tag>> {
    for (let pivots = 0; ; pivots++) {
      await work.spend(this.#takeEffort());
      const { scale, entries } = objective.row!;
      const entering = steepest(entries, pivots < FREE_PIVOTS);
      if (!entering) return { kind: 'optimal', value: objective.value, scale, combination: blocking(objective, 1) };
      const direction = signOf(entries.get(entering)!);
      const rateOf = (unknown: Unknown<Tag>): Rational =>
        unknown === entering
          ? Rational.from(direction)
          : Rational.of(BigInt(direction) * (unknown.row?.entries.get(entering) ?? 0n), unknown.row?.scale);
      const first = firstMet(entering, direction);
      if (!first) return { kind: 'unbounded', rateOf };
      if (first.unknown === entering) this.#tableau.moveTo(first);
      else this.#tableau.pivot(first, entering);
    }
  }

  #takeEffort(): number {
    const { effort, suspects } = this.#tableau;
    this.#tableau.effort = 0;
    return effort + suspects.size / 4;
  }

  #outOfBounds(isFree: boolean): Unknown<Tag> | undefined {
    const { suspects } = this.#tableau;
    let [best, least]: [Unknown<Tag> | undefined, number] = [undefined, Infinity];
    for (const unknown of suspects) {
      const rank = unknown.row && unknown.violated() ? rankOf(unknown, unknown.row.entries.size, isFree) : undefined;
      if (rank === undefined) suspects.delete(unknown);
      else if (rank < least) [best, least] = [unknown, rank];
    }
    return best;
  }

  /** An unknown that can move the basic one to this side. If there is an objective, it is one that costs that least. */
  #moving(basic: Unknown<Tag>, side: number, isFree: boolean): Unknown<Tag> | undefined {
    const gains = isFree ? this.#tableau.objective?.row!.entries : undefined;
    let [best, least, loss, rate]: [Unknown<Tag> | undefined, number, bigint, bigint] = [undefined, Infinity, 0n, 1n];
    for (const [unknown, coefficient] of basic.row!.entries) {
      const own = gains ? magnitude(gains.get(unknown) ?? 0n) : 0n;
      const order = best && gains ? own * rate - loss * magnitude(coefficient) : 0n;
      // Among equal costs the oldest goes first. On dense programs, a choice by sparsity makes many more pivots.
      const rank = rankOf(unknown, unknown.users.size, isFree && !gains);
      if ((order === 0n ? rank < least : order < 0n) && unknown.canMove(side * signOf(coefficient)))
        [best, least, loss, rate] = [unknown, rank, own, magnitude(coefficient)];
    }
    return best;
  }
}

/** The bounds that keep a basic unknown from moving to this side. */
function blocking<Tag>({ row }: Unknown<Tag>, side: number): Combination<Tag> {
  return [...row!.entries].map(([unknown, c]) => [unknown.bound(-side * signOf(c))!, magnitude(c)]);
}

/** The unknown that raises the objective fastest. One that is free comes first, since it never leaves the basis. */
function steepest<Tag>(gains: ReadonlyMap<Unknown<Tag>, bigint>, isFree: boolean): Unknown<Tag> | undefined {
  let [best, most]: [Unknown<Tag> | undefined, number] = [undefined, -Infinity];
  for (const [unknown, gain] of gains) {
    const merit = !isFree ? -unknown.index : unknown.lower || unknown.upper ? bitLength(gain) : Infinity;
    if (merit > most && unknown.canMove(signOf(gain))) [best, most] = [unknown, merit];
  }
  return best;
}

/** The bound that is reached first as an unknown moves in this direction. Ties go to the least index. */
function firstMet<Tag>(moving: Unknown<Tag>, direction: number): Bound<Tag> | undefined {
  let [first, room, speed]: [Bound<Tag> | undefined, Value, bigint] = [undefined, ZERO, 1n];
  for (const unknown of [moving, ...moving.users]) {
    const coefficient = unknown.row?.entries.get(moving) ?? 1n;
    const side = -direction * signOf(coefficient);
    const bound = unknown.bound(side);
    if (!bound) continue;
    const slack = combined(BigInt(side), unknown.level, BigInt(-side) * unknown.scale, bound.value);
    const order = compare(combined(speed, slack, -magnitude(coefficient), room), ZERO);
    if (!first || (order || unknown.index - first.unknown.index) < 0)
      [first, room, speed] = [bound, slack, magnitude(coefficient)];
  }
  return first;
}
