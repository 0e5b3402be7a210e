import { Rational } from '@sos/rational';

/** real + delta·δ, for a δ > 0 that is as small as the strict bounds need. */
export interface Value {
  readonly real: Rational;
  readonly delta: Rational;
}

/** side·(unknown − value) ≥ 0. It is strict if the value's δ has the sign of the side. The tag is the caller's. */
export interface Bound<Tag> {
  readonly unknown: Unknown<Tag>;
  readonly side: 1 | -1;
  readonly value: Value;
  readonly tag: Tag;
}

/** Distinct free unknowns, with coefficients that are not 0. */
export type Sum<Tag> = readonly (readonly [Unknown<Tag>, bigint])[];

/** scale·unknown = Σ coefficient·(an unknown that has no row), with scale > 0. */
export interface TableauRow<Tag> {
  scale: bigint;
  readonly entries: Map<Unknown<Tag>, bigint>;
}

export const ZERO: Value = { real: Rational.ZERO, delta: Rational.ZERO };

export class Unknown<Tag> {
  /** The value times the row's scale. Unlike the value, it has no long denominator, so pivots need no gcd for it. */
  level = ZERO;
  lower: Bound<Tag> | undefined;
  upper: Bound<Tag> | undefined;
  row: TableauRow<Tag> | undefined;
  /** The unknowns in whose rows it stands. */
  readonly users = new Set<Unknown<Tag>>();
  /** A sum without bounds needs no row, and gets one again from `sum` when it is bounded. */
  isDormant: boolean;

  constructor(
    readonly index: number,
    readonly sum?: Sum<Tag>,
  ) {
    this.isDormant = sum !== undefined;
  }

  get scale(): bigint {
    return this.row?.scale ?? 1n;
  }

  get value(): Value {
    return divided(this.level, this.scale);
  }

  bound(side: number): Bound<Tag> | undefined {
    return side > 0 ? this.lower : this.upper;
  }

  violated(): Bound<Tag> | undefined {
    if (this.lower && this.#compareWith(this.lower) < 0) return this.lower;
    return this.upper && this.#compareWith(this.upper) > 0 ? this.upper : undefined;
  }

  canMove(direction: number): boolean {
    const limit = this.bound(-direction);
    return !limit || this.#compareWith(limit) !== 0;
  }

  #compareWith({ value }: Bound<Tag>): number {
    const { level, scale } = this;
    return compareScaled(level.real, value.real, scale) || compareScaled(level.delta, value.delta, scale);
  }
}

export function compare(a: Value, b: Value): number {
  return a.real.compare(b.real) || a.delta.compare(b.delta);
}

/** forA·a + forB·b */
export function combined(forA: bigint, a: Value, forB: bigint, b: Value): Value {
  return { real: sumOf(forA, a.real, forB, b.real), delta: sumOf(forA, a.delta, forB, b.delta) };
}

export function divided(a: Value, divisor: bigint): Value {
  return divisor === 1n ? a : { real: quotientOf(a.real, divisor), delta: quotientOf(a.delta, divisor) };
}

function sumOf(forA: bigint, a: Rational, forB: bigint, b: Rational): Rational {
  if (b.numerator === 0n && (forA === 1n || a.numerator === 0n)) return a;
  if (a.denominator === b.denominator) return Rational.of(forA * a.numerator + forB * b.numerator, a.denominator);
  return a.mul(forA).add(b.mul(forB));
}

function quotientOf(a: Rational, divisor: bigint): Rational {
  return a.numerator === 0n ? a : a.div(divisor);
}

/** The sign of a − scale·b. */
function compareScaled(a: Rational, b: Rational, scale: bigint): number {
  const [left, right] = [a.numerator * b.denominator, b.numerator * a.denominator * scale];
  return left < right ? -1 : left > right ? 1 : 0;
}
