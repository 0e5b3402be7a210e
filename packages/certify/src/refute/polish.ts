import type { Polynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import type { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { productEffort, type Work } from '@sos/runtime/internal';

export interface Polishing {
  readonly bits: number;
  readonly steps: number;
  readonly stopWhenNegative?: boolean;
}

/** Newton's method in high precision, for dips that doubles cannot see. Every step lowers f. */
export async function polish(
  polynomial: Polynomial,
  start: readonly Rational[],
  { bits, steps, stopWhenNegative = false }: Polishing,
  work: Work,
): Promise<Rational[]> {
  const f = polynomial.scale(polynomial.denominator);
  const gradient = f.gradient();
  const hessian = gradient.map((partial, i) => f.variables.slice(0, i + 1).map((name) => partial.derivative(name)));
  const termEffort = (1 + f.degree / 2) * (0.15 + productEffort((bits * f.degree) / 2 + maxBits(f.numerators), bits));
  const valuesAt = async (x: readonly Float[], polynomials: readonly Polynomial[]): Promise<Float[]> => {
    await work.spend(2 + termEffort * polynomials.reduce((terms, p) => terms + p.numerators.length, 0));
    const powers = x.map(() => new Map<number, Float>());
    return polynomials.map((p) => evaluate(p, x, powers));
  };

  let x = start.map((coordinate) => Float.from(coordinate, bits));
  let [value] = await valuesAt(x, [f]);
  for (let step = 0; step < steps && !(stopWhenNegative && value.sign() < 0); step++) {
    const matrix: Float[][] = [];
    for (const row of hessian) matrix.push(await valuesAt(x, row));
    await work.spend(x.length ** 2 * (3 + x.length / 3));
    const direction = newtonStep(matrix, await valuesAt(x, gradient), bits);
    const tryLength = async (length: Float): Promise<{ x: Float[]; value: Float }> => {
      const moved = x.map((coordinate, i) => coordinate.sub(direction[i].mul(length)).round(bits));
      return { x: moved, value: (await valuesAt(moved, [f]))[0] };
    };

    let best = await tryLength(Float.of(1n));
    if (best.value.compare(value) < 0) {
      // Toward a minimum as flat as x⁴ or x⁶, Newton's step is a third or a fifth of the way.
      for (const length of [3n, 5n, 7n]) {
        const longer = await tryLength(Float.of(length));
        if (longer.value.compare(best.value) >= 0) break;
        best = longer;
      }
    }
    for (let shift = 1; shift <= 128 && best.value.compare(value) >= 0; shift += 1 + (shift >> 1)) {
      best = await tryLength(Float.of(1n, -shift));
    }
    if (best.value.compare(value) >= 0) break;
    const gain = value.sub(best.value).log2() - value.log2();
    ({ x, value } = best);
    // A positive value that no longer moves will not turn negative.
    if (gain < (stopWhenNegative ? -24 : -1.5 * bits)) break;
  }
  return x.map((coordinate) => coordinate.toRational());
}

/** Exactly, for integer coefficients. `powers` keeps the powers of each coordinate. */
function evaluate(p: Polynomial, x: readonly Float[], powers: readonly Map<number, Float>[]): Float {
  let sum = Float.ZERO;
  p.exponents.forEach((monomial, k) => {
    let term = Float.of(p.numerators[k]);
    monomial.forEach((e, i) => {
      if (e === 0) return;
      if (!powers[i].has(e)) powers[i].set(e, Float.of(x[i].mantissa ** BigInt(e), x[i].exponent * e));
      term = term.mul(powers[i].get(e)!);
    });
    sum = sum.add(term);
  });
  return sum;
}

/** Solves H·step = gradient by LDLᵀ on H's lower triangle. Pivots are made positive, so that the step leads down. */
function newtonStep(hessian: readonly (readonly Float[])[], gradient: readonly Float[], bits: number): Float[] {
  const rows = hessian.map((row) => row.map((entry) => entry.round(bits)));
  const step = gradient.map((entry) => entry.round(bits));
  const pivots: Float[] = [];
  for (let j = 0; j < rows.length; j++) {
    // A pivot lost in the rounding errors belongs to a flat direction, in which no long step is wanted.
    const floor =
      hessian[j][j].sign() === 0
        ? Float.of(1n)
        : hessian[j][j]
            .abs()
            .round(8)
            .shift(16 - bits);
    pivots.push(rows[j][j].abs().compare(floor) > 0 ? rows[j][j].abs() : floor);
    for (let i = j + 1; i < rows.length; i++) {
      const ratio = rows[i][j].div(pivots[j], bits);
      for (let k = j + 1; k <= i; k++) rows[i][k] = rows[i][k].sub(ratio.mul(rows[k][j])).round(bits);
      step[i] = step[i].sub(ratio.mul(step[j])).round(bits);
    }
  }
  for (let j = rows.length - 1; j >= 0; j--) {
    for (let i = j + 1; i < rows.length; i++) step[j] = step[j].sub(rows[i][j].mul(step[i])).round(bits);
    step[j] = step[j].div(pivots[j], bits);
  }
  return step;
}
