import type { Constraint } from '@sos/poly';
import { constantTerm, indexOfKey, keyedTerms, termOf, variableKey, variableKeysOf } from '@sos/poly/internal';
import { Rational } from '@sos/rational';

/** 1 for a lower end, and −1 for an upper one. */
export type Side = 1 | -1;

/** One end of a variable's range. Its fact is steepness·side·(x − value) ≥ 0. */
export interface End {
  readonly variable: number;
  readonly side: Side;
  readonly value: Rational;
  readonly steepness: Rational;
  readonly fact: Constraint;
}

/** Where t lies: in [0, 1], in [0, ∞), or anywhere. A product has the greatest extent of its factors. */
export const [BOUNDED, HALF_LINE, LINE] = [0, 1, 2];

export function endAt(names: readonly string[], variable: number, side: Side, value: Rational): End {
  const polynomial = termOf(names, variableKey(variable), Rational.from(side), value.mul(-side));
  return { variable, side, value, steepness: Rational.ONE, fact: { polynomial, relation: '>=' } };
}

/** The end that a linear inequality in one variable gives. */
function endOf(fact: Constraint): End | undefined {
  const { polynomial: p, relation } = fact;
  if (relation === '=' || p.degree !== 1 || variableKeysOf(p).length !== 1) return undefined;
  const [[x, slope]] = keyedTerms(p);
  const [variable, side] = [indexOfKey(x), slope.sign() as Side];
  return { variable, side, value: constantTerm(p).div(slope).neg(), steepness: slope.abs(), fact };
}

/** A range for each variable, never a single point. Its local coordinates t have x = origin + unit·t. */
export class Box {
  readonly origin: Float64Array;
  readonly unit: Float64Array;
  readonly extent: Uint8Array;

  private constructor(
    readonly names: readonly string[],
    readonly lower: readonly (End | undefined)[],
    readonly upper: readonly (End | undefined)[],
  ) {
    this.origin = Float64Array.from(lower, (_, i) => this.near(i)?.value.toNumber() ?? 0);
    this.extent = Uint8Array.from(lower, (end, i) => (end && upper[i] ? BOUNDED : this.near(i) ? HALF_LINE : LINE));
    this.unit = this.origin.map((origin, i) =>
      this.extent[i] === BOUNDED ? this.width(i).toNumber() : (this.near(i)?.side ?? 1) * Math.max(1, Math.abs(origin)),
    );
  }

  static of(facts: readonly Constraint[], names: readonly string[]): Box {
    const none = new Array<End | undefined>(names.length).fill(undefined);
    return new Box(names, none, none).with(facts.flatMap((fact) => endOf(fact) ?? []));
  }

  get isBounded(): boolean {
    return this.extent.every((extent) => extent === BOUNDED);
  }

  /** The end at which t = 0. */
  near(variable: number): End | undefined {
    return this.lower[variable] ?? this.upper[variable];
  }

  end(variable: number, side: Side): End | undefined {
    return (side > 0 ? this.lower : this.upper)[variable];
  }

  width(variable: number): Rational {
    return this.upper[variable]!.value.sub(this.lower[variable]!.value);
  }

  pointAt(t: ArrayLike<number>): Float64Array {
    return this.origin.map((origin, i) => origin + this.unit[i] * t[i]);
  }

  /** With those of the ends that narrow a range and leave it some width. */
  with(ends: readonly End[]): Box {
    const [lower, upper] = [[...this.lower], [...this.upper]];
    for (const end of ends) {
      const [same, other] = end.side > 0 ? [lower, upper] : [upper, lower];
      const isBeyond = (old: End | undefined, side: number): boolean => !old || end.value.compare(old.value) === side;
      if (isBeyond(same[end.variable], end.side) && isBeyond(other[end.variable], -end.side)) same[end.variable] = end;
    }
    return new Box(this.names, lower, upper);
  }
}

/** A short decimal within `error` of x: below it for the side 1, and above it for −1. */
export function roundedOutwards(x: number, side: Side, error: number): Rational {
  const exponent = Math.floor(Math.log10(error));
  const steps = side * Math.floor((side * x) / 10 ** exponent);
  return Rational.from(10n).pow(exponent).mul(BigInt(steps));
}
