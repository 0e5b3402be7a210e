import { UnivariatePolynomial, type Polynomial } from '@sos/poly';
import type { RootField } from '@sos/prover/points';
import type { Work } from '@sos/runtime/internal';
import { LaurentCurve } from './laurent-curve.js';

type Vector = readonly UnivariatePolynomial[];

/**
 * A hyperbola on the quadric g = 0, with an asymptote in the direction d, where g's top form Q is 0. Newton's method
 * would need endless terms for it. With a second such direction v, g(α·d + β·v) = k·α·β + l·α + m·β + c, and that is 0 for
 * α = s − m/k and β = −l/k + (l·m/k − c)/(k·s).
 */
export async function hyperbolaOn(
  g: Polynomial,
  field: RootField,
  d: Vector,
  work: Work,
): Promise<LaurentCurve | undefined> {
  const origin = g.variables.map(() => 0n);
  const zero = UnivariatePolynomial.of([]);
  /** The linear terms of p at x. */
  const slope = (p: Polynomial, x: Vector): UnivariatePolynomial =>
    field.reduce(p.gradient().reduce((sum, partial, i) => sum.add(x[i].scale(partial.evaluate(origin))), zero));

  for (const [index, name] of g.variables.entries()) {
    const k = slope(g.derivative(name), d);
    if ((await field.sign(k, work)) === 0) continue;
    const overK = (p: UnivariatePolynomial): Promise<UnivariatePolynomial> => field.divide(p, k, work);
    const square = g.derivative(name).derivative(name).evaluate(origin).div(2n);
    const shift = await overK(zero.sub(square));
    const v = d.map((x, i) => field.reduce(x.mul(shift).add(i === index ? 1n : 0n)));
    const [l, m] = [slope(g, d), slope(g, v)];
    const [alpha, beta] = [await overK(m.neg()), await overK(l.neg())];
    const tail = await overK(l.mul(alpha).add(g.evaluate(origin)).neg());
    const coordinates = d.map((x, i) =>
      [x, x.mul(alpha).add(v[i].mul(beta)), v[i].mul(tail)].map((c, j) => ({
        coefficient: field.reduce(c),
        order: 1 - j,
      })),
    );
    return new LaurentCurve(field, coordinates);
  }
  return undefined;
}
