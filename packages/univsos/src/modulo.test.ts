import type { UnivariatePolynomial } from '@sos/poly';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { places, poly, polynomials, positives, product, read, tenTo, total } from '../test/polynomials.js';
import { univsosModulo } from './index.js';
import { decomposeModulo } from './modulo.js';

async function expectSquares(p: UnivariatePolynomial, w: UnivariatePolynomial): Promise<UnivariatePolynomial> {
  const result = await univsosModulo(p, w, { threads: 1 });
  if (result.kind === 'negative') throw new Error(`called negative near ${result.root.lower}`);
  expect(total(result.squares).add(result.multiple.mul(result.modulus)).equals(p)).toBe(true);
  return result.modulus;
}

describe('squares modulo w', () => {
  it.each([
    ['-x^3', '5'],
    ['x^9 - 1', '2x - 3'],
    ['-1', 'x^2 + 1'],
    ['x', 'x^3 - 2'],
    ['x', 'x^2 + 1'],
    ['x^2 + 3', 'x^2 - 1'],
    ['x + 1', 'x^4 - x'],
    ['-x^7 - 3', '-(x^6 + x + 1)/7'],
    ['x - 1/2', '(x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)(x-8)(x-9)(x-10)'],
    ['x^2 - 2 + 10^-400', '(x^2 - 2)*(x^2 + x + 1)'],
    ['x', '(x - 10^400)*(x - 10^-400)*(x^2 + 10^200)'],
    ['x^40 - x', 'x^3 - 2'],
    ['x + 2', 'x^60 - 2*(101x - 1)^2 + x^2*(x^2 - 1)*10^4 - 1'],
  ])('writes %s modulo %s', async (p, w) => {
    expect((await expectSquares(read(p), read(w))).equals(read(w))).toBe(true);
  });

  it('follows the signs at planted real roots', async () => {
    const law = fc.asyncProperty(
      fc.array(places, { maxLength: 4 }),
      positives(3),
      polynomials(14),
      async (real, rest, p) => {
        const w = product([rest, ...real.map((x) => poly([x.neg(), 1]))]);
        const negative = real.filter((x) => p.signAt(x) < 0);
        if (negative.length > 0) {
          const result = await univsosModulo(p, w);
          if (result.kind !== 'negative') throw new Error('missed a negative root');
          const { lower, upper } = result.root;
          expect(negative.some((x) => lower.compare(x) <= 0 && x.compare(upper) <= 0)).toBe(true);
        }
        const lowest = negative.map((x) => p.evaluate(x)).sort((a, b) => a.compare(b))[0];
        await expectSquares(lowest ? p.add(poly([tenTo(-50).sub(lowest)])) : p, w);
      },
    );
    await fc.assert(law, { seed: 1, numRuns: 60 });
  });

  it('leaves repeated roots and the zeros of p out of the modulus', async () => {
    expect(String(await expectSquares(read('x^2 - 2'), read('(x^2 - 2)*(x - 3)^2')))).toBe('x-3');
  });

  it('refuses what it could never finish', async () => {
    const run = (p: string, w: string): Promise<unknown> =>
      withWork({}, (work) => decomposeModulo(read(p), read(w), work));
    await expect(run('x', '(x^2 + 1)^2')).rejects.toThrow('square-free');
    await expect(run('x^2 - 2', 'x^4 - 4')).rejects.toThrow('zero at a real root');
    await expect(univsosModulo('x', '0')).rejects.toThrow('must not be zero');
    await expect(univsosModulo('x', 'y^2 + 1')).rejects.toThrow('one variable');
  });
});
