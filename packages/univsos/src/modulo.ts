import {
  envelope,
  add,
  div,
  logModulus,
  mul,
  sqrt,
  sub,
  type Complex,
  termScale,
  polishRoots,
  separateRoots,
  type Root,
} from '@sos/numeric/roots';
import { UnivariatePolynomial, type WeightedSquare } from '@sos/poly';
import { isolateRealRoots, signAtRoot, sized, type Coefficients, type RootInterval } from '@sos/poly/internal';
import { Rational, SosError } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { productEffort, type Work } from '@sos/runtime/internal';
import { absorb, cushion } from './absorb.js';
import {
  excessOver,
  fromIntegers,
  minus,
  rounded,
  times,
  toIntegers,
  toPolynomial,
  type FloatPolynomial,
} from './float-polynomial.js';
import { logCushionAt } from './margin.js';
import { evaluateAll, interpolate } from './interpolate.js';
import { multiplied, ONE, square, type Square } from './squares.js';

/** p = squares + multiple·w, or an interval around a real root of w at which p is negative. */
export type ModularDecomposition =
  | {
      readonly kind: 'squares';
      readonly squares: WeightedSquare<UnivariatePolynomial>[];
      readonly multiple: UnivariatePolynomial;
    }
  | { readonly kind: 'negative'; readonly root: RootInterval };

const ZERO = UnivariatePolynomial.of([]);

/** p as squares modulo the square-free w. No real root of w may be a root of p. */
export async function decomposeModulo(
  p: UnivariatePolynomial,
  w: UnivariatePolynomial,
  work: Work,
): Promise<ModularDecomposition> {
  if (w.isZero() || w.gcd(w.derivative()).degree > 0) {
    throw new SosError('invalid-argument', 'the modulus must be square-free and not zero');
  }
  work.stage('finding signs at the real roots');
  for (const root of await isolateRealRoots(w, work)) {
    const sign = await signAtRoot(p, w, root, work);
    if (sign < 0) return { kind: 'negative', root };
    if (sign === 0) throw new SosError('invalid-argument', 'the polynomial is zero at a real root of the modulus');
  }

  const variable = w.degree > 0 ? w.variable : p.variable;
  const { reduced, quotient } = lowerDegree(p, w);
  if (reduced.degree <= 0 && reduced.coefficient(0).sign() >= 0) {
    return { kind: 'squares', squares: square(reduced.coefficient(0), ONE.withVariable(variable)), multiple: quotient };
  }
  const content = reduced.leadingCoefficient().div(reduced.primitive().leadingCoefficient()).abs();
  const modulus = w.primitive();
  const { squares, u } = await positiveModulo(reduced.scale(content.inverse()).numerators, modulus.numerators, work);
  const scale = content.mul(modulus.leadingCoefficient()).div(w.leadingCoefficient());
  return {
    kind: 'squares',
    squares: await multiplied(squares, { content, root: ONE }, variable, work),
    multiple: quotient.add(toPolynomial(u).withVariable(variable).scale(scale)),
  };
}

/** p = reduced + quotient·w with deg reduced ≤ 2·deg w − 2. Dividing no further keeps the coefficients short. */
function lowerDegree(
  p: UnivariatePolynomial,
  w: UnivariatePolynomial,
): { reduced: UnivariatePolynomial; quotient: UnivariatePolynomial } {
  if (p.degree <= 2 * w.degree - 2) return { reduced: p, quotient: ZERO.withVariable(w.variable) };
  const kept = Math.max(w.degree - 1, 0);
  const high = UnivariatePolynomial.of(p.numerators.slice(kept), p.denominator, p.variable);
  const quotient = high.divide(w).quotient.mul(UnivariatePolynomial.of([0n, 1n], 1n, p.variable).pow(kept));
  return { reduced: p.sub(quotient.mul(w)), quotient };
}

/**
 * Less a cushion, p is still positive at the real roots of w. So a real s interpolates its square roots at all roots
 * of w, and p = s² + u·w + cushion. The cushion absorbs the error of rounding s and u.
 */
async function positiveModulo(
  p: Coefficients,
  w: Coefficients,
  work: Work,
): Promise<{ squares: Square[]; u: Float[] }> {
  const scales = envelope(w).slice(1).map(Math.floor);
  let roots = await separateRoots(w, work);
  const logEpsilon = await marginAtRoots(p, w, roots, scales, work);
  const r = minus(fromIntegers(p), cushion(scales, logEpsilon));

  const logDegree = Math.log2(w.length);
  for (let bits = Math.ceil(bitsNeeded(r, roots, scales, logEpsilon) + 4 * logDegree) + 16; ; bits *= 2) {
    roots = await polishRoots(w, roots, bits, work);
    work.stage('interpolating square roots');
    const exact = await squareRootModulo(r, w, roots, bits, work);
    const excess = Math.max(excessOver(exact.s, scales), logEpsilon / 2);
    for (let spare = 0; spare <= logDegree + 8; spare += 2) {
      const s = rounded(exact.s, (j) => scales[j] + logEpsilon - excess - spare - 1);
      const u = rounded(exact.u, (j) => scales[j + 1] + logEpsilon - spare - 1);
      const rest = minus(minus(fromIntegers(p), await times(s, s, work)), await times(u, fromIntegers(w), work));
      const absorbed = await absorb(rest, scales, work);
      if (absorbed) return { squares: [...square(Rational.ONE, toPolynomial(s)), ...absorbed], u };
    }
  }
}

/** An exponent that keeps the cushion below p at each real root of w, and no larger than p's terms at some root. */
async function marginAtRoots(
  p: Coefficients,
  w: Coefficients,
  roots: readonly Root[],
  scales: readonly number[],
  work: Work,
): Promise<number> {
  const polynomial = sized(p);
  const relative = (size: number, z: Complex): number => size - logCushionAt(scales, logModulus(z));
  const termsAt = (z: Complex): number => termScale(polynomial, logModulus(z));
  let least = roots.reduce((top, { z }) => Math.max(top, relative(termsAt(z), z)), -Infinity);
  let doubtful = roots.filter(({ z }) => z.im.sign() === 0);
  for (let bits = 128; doubtful.length > 0; bits *= 2) {
    const polished = await polishRoots(w, doubtful, bits + 2 * Math.log2(p.length), work);
    const values = await evaluateAll(
      polynomial,
      polished.map(({ z }) => z),
      bits,
      work,
    );
    doubtful = polished.filter(({ z }, i) => {
      const size = values[i].re.log2();
      if (size < termsAt(z) - bits + 8) return true;
      least = Math.min(least, relative(size, z));
      return false;
    });
  }
  return Math.floor(least - 0.5);
}

/** The bits that cancel on the way from the roots to u, and then those that the cushion asks for. */
function bitsNeeded(r: FloatPolynomial, roots: readonly Root[], scales: readonly number[], logEpsilon: number): number {
  const { integers, exponent } = toIntegers(r);
  const polynomial = sized(integers);
  let [residue, cancelled] = [logEpsilon, 0];
  for (const { z, logSlope } of roots) {
    residue = Math.max(residue, termScale(polynomial, logModulus(z)) + exponent - 2 * logSlope);
    cancelled = Math.max(cancelled, logCushionAt(scales, logModulus(z)) / 2 - logSlope);
  }
  return residue - logEpsilon + cancelled;
}

/**
 * Approximates s and u with r = s² + u·w. Dividing r − s² by w would lose the whole spread of w's coefficients in
 * precision, so u is interpolated too, as t·u: at a root of w, the derivative of the identity gives u·w′ = r′ − 2·s·s′.
 */
async function squareRootModulo(
  r: FloatPolynomial,
  w: Coefficients,
  roots: readonly Root[],
  bits: number,
  work: Work,
): Promise<{ s: Float[]; u: Float[] }> {
  const points = roots.map(({ z }) => z);
  const valuesOf = async (f: FloatPolynomial): Promise<Complex[]> => {
    const { integers, exponent } = toIntegers(f);
    const values = await evaluateAll(sized(integers), points, bits, work);
    return values.map(({ re, im }) => ({ re: re.shift(exponent), im: im.shift(exponent) }));
  };
  const slopesOf = (f: FloatPolynomial): Promise<Complex[]> =>
    valuesOf(f.slice(1).map((c, j) => c.mul(Float.of(BigInt(j + 1)))));
  const atEachRoot = async (compute: (i: number) => Complex): Promise<Complex[]> => {
    const results: Complex[] = [];
    for (let i = 0; i < points.length; i++) {
      await work.spend(20 + 40 * productEffort(bits, bits));
      results.push(compute(i));
    }
    return results;
  };

  const [values, wSlopes] = [await valuesOf(r), await slopesOf(fromIntegers(w))];
  const sValues = await atEachRoot((i) => sqrt(values[i], bits));
  const s = await interpolate(w, points, await atEachRoot((i) => div(sValues[i], wSlopes[i], bits)), bits, work);
  const [rSlopes, sSlopes] = [await slopesOf(r), await slopesOf(s)];
  const residues = await atEachRoot((i) => {
    const above = sub(rSlopes[i], mul(add(sValues[i], sValues[i]), sSlopes[i]));
    return div(mul(points[i], above), mul(wSlopes[i], wSlopes[i]), bits);
  });
  return { s, u: (await interpolate(w, points, residues, bits, work)).slice(1) };
}
