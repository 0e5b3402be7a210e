import { parsePolynomial, Polynomial } from '@sos/poly';
import type { Exponents } from '@sos/poly/internal';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOTZKIN } from '../../test/polynomials.js';
import { chordalCliques, signSymmetry } from './blocks.js';
import { monomialsIn } from './monomials.js';
import { halfNewtonPolytope, mediatedBasis } from './newton-polytope.js';
import { balancingScales } from './scaling.js';

const named = (monomials: readonly Exponents[]): string[] =>
  monomials.map((monomial) => String(Polynomial.of(['x', 'y'], [monomial], [1n])));
const basisOf = async (f: Polynomial): Promise<Exponents[]> =>
  (await withWork({}, (work) => halfNewtonPolytope(f.exponents, work)))!;

test('the monomials of a range are counted by a binomial coefficient', () => {
  const range = { powers: [9, 9, 9], lowestDegree: 0, highestDegree: 4 };
  expect(monomialsIn(range, 35)).toHaveLength(35);
  expect(monomialsIn(range, 34)).toBeUndefined();
  expect(monomialsIn({ ...range, lowestDegree: 4 }, 35)).toHaveLength(15);
});

test("the basis of Motzkin's polynomial is the one in the textbook proof", async () => {
  expect(named(await basisOf(parsePolynomial(MOTZKIN)))).toEqual(['x^2*y', 'x*y^2', 'x*y', '1']);
  expect(named(await basisOf(parsePolynomial('x^4*y^2 + x^2*y^4 + 1')))).toEqual(['x^2*y', 'x*y^2', '1']);
});

test('the basis has every monomial of the squares', async () => {
  const monomials = fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(fc.array(monomials, { minLength: 1, maxLength: 3 }), async (supports) => {
    const bases = supports.map((support) =>
      Polynomial.of(
        ['x', 'y'],
        support,
        support.map((_, k) => BigInt((-2) ** k)),
      ),
    );
    const basis = named(await basisOf(Polynomial.sum(bases.map((base) => base.pow(2)))));
    expect(basis).toEqual(expect.arrayContaining(bases.flatMap((base) => named(base.exponents))));
  });
  await fc.assert(property, { seed: 1 });
});

test('the inequality of the means needs few monomials', async () => {
  const f = parsePolynomial('x^32 + y^32 + 30 - 32*x*y');
  const basis = await basisOf(f);
  expect(basis).toHaveLength(153);
  expect((await withWork({}, (work) => mediatedBasis(basis, f, work))).length).toBeLessThan(15);
});

test('sign symmetries split the monomials by parity', async () => {
  const parts = async (text: string): Promise<string[][]> => {
    const f = parsePolynomial(text);
    return signSymmetry(f.exponents)(await basisOf(f)).map(named);
  };
  expect(await parts('x^4 + y^4 + 1')).toEqual([['x^2', 'y^2', '1'], ['x*y'], ['x'], ['y']]);
  expect(await parts('x^4 + y^4 + x*y + 1')).toEqual([
    ['x^2', 'x*y', 'y^2', '1'],
    ['x', 'y'],
  ]);
  expect(await parts('x^4 + y^4 + x + y + 1')).toHaveLength(1);
});

test('a cycle is cut into triangles that hold all its edges', async () => {
  const edges = [0, 1, 2, 3, 4, 5].map((i) => [i, (i + 1) % 6]);
  const cliques = await withWork({}, (work) => chordalCliques(6, edges, work));
  expect(cliques.map(({ length }) => length)).toEqual([3, 3, 3, 3]);
  expect(edges.filter((edge) => !cliques.some((clique) => edge.every((end) => clique.includes(end))))).toEqual([]);
});

test('scaling undoes a stretch of the variables, whatever a tiny term says', async () => {
  const scalesOf = (text: string): Promise<number[]> =>
    withWork({}, (work) => balancingScales([parsePolynomial(text)], 2, work));
  expect(await scalesOf('(x/2^20)^4 + (2^9*y)^4 - x*y/2^11 + 1')).toEqual([20, -9]);
  expect(await scalesOf('x^4 + y^4 - x^2*y + x^2*y^2 + y + x/10^30 + 1')).toEqual([0, 0]);
});
