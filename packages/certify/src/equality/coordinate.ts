import { Rational } from '@sos/rational';

/** A root of a small polynomial over the integers. */
export interface Coordinate {
  /** From the constant up. The last is positive. */
  readonly coefficients: readonly number[];
  /** The root in doubles. */
  readonly value: number;
}

/** The largest coefficient tried in degree 1, 2, 3 and 4, the constant aside. A descent gives about eight digits. */
const HEIGHTS = [200, 24, 7, 3];
const ROUNDING = 1e-12;
/** A match counts if so few of the polynomials that are as simple would come as near by chance. */
const CHANCE = 0.02;

export const DECIMALS = 5;

export function isRational({ coefficients }: Coordinate): boolean {
  return coefficients.length === 2;
}

export function rationalOf({ coefficients: [constant, leading] }: Coordinate): Rational {
  return Rational.of(BigInt(-constant), BigInt(leading));
}

export function fraction(numerator: number, denominator = 1): Coordinate {
  return { coefficients: [-numerator, denominator], value: numerator / denominator };
}

/** The two neighbouring decimals around a coordinate. */
export function decimalsAround({ value }: Coordinate): [Rational, Rational] {
  const below = BigInt(Math.floor(value * 10 ** DECIMALS));
  return [Rational.of(below, 10n ** BigInt(DECIMALS)), Rational.of(below + 1n, 10n ** BigInt(DECIMALS))];
}

/** The number of degree at most `degree` that x is least likely to be near by chance. It is only a guess. */
export function recognise(x: number, degree: number): Coordinate | undefined {
  let best: number[] | undefined;
  let least = CHANCE;
  for (let n = 1; n <= degree; n++) {
    const coefficients = new Array<number>(n + 1).fill(0);
    // Horner's rule, for the polynomial and its derivative. The constant is the one that fits best.
    const choose = (k: number, value: number, slope: number, height: number): void => {
      if (k === 0) {
        const error = Math.abs((value * x - Math.round(value * x)) / (slope * x + value));
        const chance = (error + ROUNDING) * (2 * height) ** (n + 1) * 4 ** (n - 2);
        if (chance < least) [best, least] = [coefficients.with(0, -Math.round(value * x)), chance];
        return;
      }
      for (let c = k === n ? 1 : -HEIGHTS[n - 1]; c <= HEIGHTS[n - 1]; c++) {
        coefficients[k] = c;
        choose(k - 1, value * x + c, slope * x + value, Math.max(height, Math.abs(c)));
      }
    };
    choose(n, 0, 0, n === 1 ? 1 : 2);
    if (least < CHANCE ** 3) break;
  }
  // The second start has lost all trace of x, so equal numbers agree in their last bit.
  return best && { coefficients: best, value: rootNear(Math.fround(rootNear(x, best)), best) };
}

function rootNear(x: number, coefficients: readonly number[]): number {
  if (coefficients.length === 2) return -coefficients[0] / coefficients[1];
  for (let step = 0; step < 6; step++) {
    const [value, slope] = coefficients.reduceRight(([v, s], c) => [v * x + c, s * x + v], [0, 0]);
    x -= value / slope;
  }
  return x;
}
