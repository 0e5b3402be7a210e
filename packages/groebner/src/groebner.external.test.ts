import { parsePolynomial, type Polynomial } from '@sos/poly';
import { toPolynomials } from '@sos/poly/internal';
import { withLuckyPrimes } from '@sos/modular/internal';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idealText, singular } from '../test/singular.js';
import { cyclic, fixedPrimes, katsura, polynomials, productOf } from '../test/systems.js';
import { reducedBasis } from './basis.js';
import { primeField, rationals } from './field.js';
import { groebner, normalForm, type MonomialOrder } from './index.js';
import { grevlex } from './order.js';

const variables = ['x', 'y', 'z'];
const orders: [MonomialOrder, string][] = [
  ['grevlex', 'dp'],
  ['deglex', 'Dp'],
  ['lex', 'lp'],
  [{ eliminate: 1 }, '(dp(1),dp(2))'],
];

/** Singular's dimension, degree, normal form of f, and monic reduced basis. */
function reference(generators: readonly Polynomial[], f: Polynomial, characteristic: number, order: string) {
  const names = generators[0].variables;
  const [dimension, degree, ...lines] = singular(`
    ring graded = ${characteristic},(${names.join()}),dp; option(redSB); option(redTail);
    ideal g = std(ideal(${idealText(generators)})); dim(g); mult(g);
    ring r = ${characteristic},(${names.join()}),${order}; short = 0;
    ideal g = simplify(groebner(imap(graded, g)), 3); attrib(g, "isSB", 1);
    string(reduce(${idealText([f])}, g));
    for (int i = 1; i <= size(g); i++) { string(g[i]); }`);
  const [rest, ...basis] = lines
    .map((line) => parsePolynomial(line, { variables: names }))
    .map((p) => String(characteristic ? primeField(characteristic).normalize(p) : p));
  return { dimension: Number(dimension), degree: BigInt(degree), rest, basis: basis.sort() };
}

async function compare(
  generators: Polynomial[],
  f: Polynomial,
  characteristic: number,
  [order, name]: (typeof orders)[0],
) {
  const result = await groebner(generators, { order, characteristic });
  const { dimension, degree, basis } = result;
  const rest = String(await normalForm(f, result));
  expect({ dimension, degree, rest, basis: basis.map(String).sort() }).toEqual(
    reference(generators, f, characteristic, name),
  );
}

test.each([0, 2, 7, 32003, 2147483647])('random systems agree with Singular in characteristic %i', async (p) => {
  const systems = fc.array(polynomials(variables, 2, 4), { minLength: 2, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(systems, polynomials(variables, 2, 3), fc.constantFrom(...orders), (generators, f, order) =>
      compare(generators, f, p, order),
    ),
    { seed: p, numRuns: 60, unbiased: true },
  );
});

test.each([
  ['Katsura-7', katsura(7), 0, orders[0]],
  ['Katsura-4', katsura(4), 0, orders[2]],
  ['Cyclic-6', cyclic(6), 0, orders[0]],
  ['Cyclic-5', cyclic(5), 0, orders[2]],
  ['Cyclic-7', cyclic(7), 2147483647, orders[0]],
])('%s agrees with Singular', async (_, texts, characteristic, order) => {
  const [f, ...generators] = toPolynomials(['(x0 + x1*x2)^3', ...texts]);
  await compare(generators, f, characteristic, order);
});

test('systems that collapse modulo some of the first primes agree with Singular', async () => {
  const { batches } = fixedPrimes();
  const unlucky = productOf([...batches[0].slice(1), batches[1][0], ...batches[3]]);
  const small = polynomials(variables, 1, 4);
  await fc.assert(
    fc.asyncProperty(small, small, small, async (f, g, h) => {
      const generators = [f, f.add(g.scale(unlucky)), h.add(f.mul(g).scale(unlucky))];
      const ideal = { generators, variables, field: rationals(fixedPrimes().source) };
      const { basis } = await withWork({}, (work) => withLuckyPrimes(() => reducedBasis(ideal, grevlex(3), work)));
      expect(basis.map(String).sort()).toEqual(reference(generators, f, 0, 'dp').basis);
    }),
    { seed: 1, numRuns: 40, unbiased: true },
  );
});
