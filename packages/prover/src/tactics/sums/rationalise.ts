import type { Sum } from '@sos/multivsos/internal';
import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { permuted } from '@sos/verify/internal';
import { splitPower } from './pieces.js';
import { tightPoints } from './tight-points.js';

const LARGEST_SUM_OF_COEFFICIENTS = 12;

/**
 * A bound with rational coefficients can touch a root only where that is rational. This is a polynomial, as simple as
 * can be, whose root makes all summands rational at the small points where the sum is 0.
 */
export async function rationalisingRadicand(sum: Sum, index: number, work: Work): Promise<Polynomial | undefined> {
  const points = await tightPoints(sum, work);
  const surdOf = (x: Rational): bigint => splitPower(x, index).rest;
  const surdsAt = (point: readonly Rational[] | undefined): bigint[] =>
    sum.summands.flatMap(({ numerator, root }) => {
      // On the boundary, a summand that is 0 mostly leaves room in the one direction that is open.
      const isIdle =
        point && numerator.evaluate(point).isZero() && sum.inequalities.some((g) => g.evaluate(point).isZero());
      if (numerator.isZero() || isIdle || (root && !point && !root.radicand.isConstant())) return [];
      const value = root?.radicand.evaluate(point ?? sum.variables.map(() => 0n)) ?? Rational.ONE;
      return value.sign() > 0 && index % (root?.index ?? 1) === 0 ? surdOf(value.pow(index / (root?.index ?? 1))) : [];
    });
  // With no such point, it is enough that no summand is a mere surd.
  const needs = (points.length > 0 ? points : [undefined]).map((point) => ({
    point,
    surds: [...new Set(surdsAt(point))],
  }));
  if (needs.some(({ surds }) => surds.length > 1)) return undefined;

  for (const candidate of candidatesFor(sum, index)) {
    await work.spend(20 * needs.length);
    const values = needs.flatMap(({ point, surds }) =>
      surds.map((surd) => candidate.evaluate(point ?? sum.variables.map(() => 0n)).mul(surd)),
    );
    if (values.some((value) => value.sign() <= 0)) continue;
    const [scale = 1n, ...others] = new Set(values.map((value) => surdOf(value.inverse())));
    if (others.length === 0) return candidate.scale(scale);
  }
  return undefined;
}

/** 1, the radicands that keep the symmetry, and the simplest symmetric quadratic forms. */
function* candidatesFor({ variables, summands }: Sum, index: number): Generator<Polynomial, void> {
  yield Polynomial.constant(1n, variables);
  if (index !== 2) return;
  const turned = [...variables.slice(1), variables[0]];
  const radicands = summands.flatMap(({ root }) =>
    root && permuted(root.radicand, turned).equals(root.radicand) ? root.radicand : [],
  );
  yield* radicands.filter(({ degree }) => degree === 2);
  const letters = variables.map((name) => Polynomial.variable(name, variables));
  const squares = Polynomial.sum(letters.map((x) => x.mul(x)));
  const products = Polynomial.sum(letters).pow(2).sub(squares).scale('1/2');
  for (let total = 1; total <= LARGEST_SUM_OF_COEFFICIENTS; total++) {
    for (let own = total; own >= 0; own--) yield squares.scale(own).add(products.scale(total - own));
  }
  yield* radicands;
}
