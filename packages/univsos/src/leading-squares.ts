import { separateRoots } from '@sos/numeric/roots';
import { UnivariatePolynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { peel, type Layer } from './peel.js';
import { ONE, splitIfNonNegative, type Square } from './squares.js';

const DENOMINATORS = [1n, 2n, 3n, 4n, 6n, 8n, 16n, 32n, 64n, 256n, 1024n];

/**
 * Completes the square from the top, as one would on paper: x⁴ − x + 1 = (x² − 1/2)² + (x − 1/2)² + 1/2.
 * The numbers can double in length with each square, so this suits low degrees only. It may give up.
 */
export function leadingSquares(q: UnivariatePolynomial, work: Work): Promise<Square[] | undefined> {
  return peel(q, leadingLayer, work);
}

/** With roots a ± b·i, q = lc·∏((x − a)² + b²) lies above lc·∏(x − a)², which leaves room to round that product. */
async function leadingLayer(q: UnivariatePolynomial, work: Work): Promise<Layer | undefined> {
  const roots = await separateRoots(q.numerators, work);
  const ideal = roots.reduce((s, { z }) => s.mul(UnivariatePolynomial.from([z.re.neg().toRational(), 1])), ONE);
  const weight = q.leadingCoefficient();
  const top = [q.coefficient(q.degree - 1).div(weight.mul(2)), 1];
  for (const denominator of DENOMINATORS) {
    const low = ideal.numerators.slice(0, -2).map((_, j) => ideal.coefficient(j).mul(denominator).round());
    const base = UnivariatePolynomial.from([...low.map((c) => Rational.of(c, denominator)), ...top], q.variable);
    const rest = await splitIfNonNegative(q.sub(base.mul(base).scale(weight)), work);
    if (rest) return { square: { weight, base }, rest };
  }
  return undefined;
}
