import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MonomialTable } from './monomials.js';
import { blockOrderOf, compareExponents, grevlex } from './order.js';
import { preprocess } from './preprocessing.js';

const exponent = fc.constantFrom(0, 0, 0, 0, 0, 0, 1, 1, 2, 15, 16, 70_000);

test.each([
  [1, 'grevlex'],
  [3, 'lex'],
  [4, 'deglex'],
  [13, { eliminate: 5 }],
  [60, 'grevlex'],
])('products, divisors and the order follow the exponents, in %d variables by %j', (n, name) => {
  const monomial = fc.array(exponent, { minLength: n, maxLength: n });
  const order = blockOrderOf(name, n);
  const table = new MonomialTable(order);
  const law = fc.property(monomial, monomial, (a, b) => {
    const [x, y] = [table.of(a), table.of(b)];
    const product = table.product(x, y);
    expect(table.exponents(product)).toEqual(a.map((e, i) => e + b[i]));
    expect(table.product(y, x)).toBe(product);
    expect(table.quotient(product, y)).toBe(x);
    expect(table.divides(x, product)).toBe(true);
    expect(table.divides(x, y)).toBe(a.every((e, i) => e <= b[i]));
    expect(Math.sign(table.compare(x, y)) + 0).toBe(Math.sign(compareExponents(order, a, b)) + 0);
  });
  fc.assert(law, { seed: 1, numRuns: 200 });
});

test.each([2 ** 24 + 1, 2 ** 32 + 1])('refuses the degree %d, which must not wrap around', (degree) => {
  expect(() => new MonomialTable(grevlex(2)).of([degree, 0])).toThrow('degree limit');
});

test('preprocessing adds a pivot for each monomial that the basis reduces', async () => {
  const table = new MonomialTable(grevlex(2));
  const shape = (id, ...terms) => {
    const monomials = Int32Array.from(terms, (term) => table.of(term));
    return { id, monomials, leading: monomials[0] };
  };
  // x·(x² + y) is reduced by multiples of x² + xy.
  const sources = [{ multiplier: table.of([1, 0]), polynomial: shape(1, [2, 0], [0, 1]) }];
  const matrix = await withWork({}, (work) =>
    preprocess(table, [shape(0, [2, 0], [1, 1])], { pivots: [], sources }, work),
  );
  expect([...matrix.monomials].map((m) => table.exponents(m).join())).toEqual(['3,0', '2,1', '1,2', '1,1']);
  expect(matrix.sources.map((row) => row.columns.join())).toEqual(['0,3']);
  expect(matrix.pivots.map((row) => row.columns.join())).toEqual(['0,1', '1,2']);
});
