import { Rational } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { places, poly, product, read, tenTo } from '../../../univsos/test/polynomials.js';
import { polishRoots } from './polish.js';
import { separateRoots, type Root } from './separate.js';

const rootsOf = (p: readonly bigint[], bits: number): Promise<Root[]> =>
  withWork({ threads: 1 }, async (work) => polishRoots(p, await separateRoots(p, work), bits, work));

describe('complex roots', () => {
  it('meets planted roots to the bits asked for, and tells real ones from nearly real ones', async () => {
    const heights = fc.constantFrom(Rational.ZERO, Rational.ZERO, ...[-400, -30, -1, 0, 400].map(tenTo));
    const planted = fc.uniqueArray(fc.tuple(places, heights), { minLength: 1, maxLength: 7, selector: String });
    const law = fc.asyncProperty(planted, async (points) => {
      const factors = points.map(([a, b]) => poly(b.isZero() ? [a.neg(), 1] : [a.mul(a).add(b.mul(b)), a.mul(-2), 1]));
      const roots = await rootsOf(product(factors).numerators, 4000);
      expect(roots).toHaveLength(points.length);
      for (const [a, b] of points) {
        const tolerance = a
          .abs()
          .add(b)
          .div(2n ** 3999n);
        const near = roots.filter(({ z }) => {
          const distance = z.re.toRational().sub(a).abs().add(z.im.toRational().sub(b).abs());
          return distance.compare(tolerance) <= 0;
        });
        expect(near.map(({ z }) => z.im.sign())).toEqual([b.sign()]);
      }
    });
    await fc.assert(law, { seed: 1, numRuns: 20 });
  });

  it('finds the roots of unity', async () => {
    const roots = await rootsOf(read('x^101 - 1').numerators, 60);
    const turns = roots.map(({ z }) => (Math.atan2(z.im.toNumber(), z.re.toNumber()) * 101) / (2 * Math.PI));
    turns.sort((a, b) => a - b).forEach((turn, k) => expect(turn).toBeCloseTo(k, 10));
    expect(turns).toHaveLength(51);
  });

  it('refuses a degree that would exhaust the memory', async () => {
    await expect(rootsOf([1n, ...new Array<bigint>(9000).fill(1n)], 60)).rejects.toMatchObject({ code: 'limit' });
  });
});
