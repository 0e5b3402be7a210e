import { Rational } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UnivariatePolynomial } from '../univariate.js';
import { isolateRealRoots } from './isolate.js';
import { refineRoot, signAtRoot, type RootInterval } from './refine.js';

const poly = UnivariatePolynomial.from;
const product = (factors: UnivariatePolynomial[]): UnivariatePolynomial =>
  factors.reduce((a, b) => a.mul(b), poly([1]));
const isolate = (p: UnivariatePolynomial): Promise<RootInterval[]> => withWork({}, (work) => isolateRealRoots(p, work));
const tenTo = (k: number): Rational => Rational.from(10).pow(k);

/** Sturm's count of the distinct real roots. */
function sturmCount(p: UnivariatePolynomial): number {
  const chain = [p];
  for (let next = p.derivative(); !next.isZero(); next = chain.at(-2)!.divide(next).remainder.neg()) chain.push(next);
  const changes = (side: number): number =>
    chain.map((q) => q.leadingCoefficient().sign() * side ** q.degree).filter((s, i, all) => s === -all[i + 1]).length;
  return changes(-1) - changes(1);
}

function expectIsolating(squareFree: UnivariatePolynomial, intervals: RootInterval[], count: number): void {
  expect(intervals).toHaveLength(count);
  intervals.forEach(({ lower, upper }, i) => {
    if (lower.equals(upper)) expect(squareFree.signAt(lower)).toBe(0);
    else expect([lower.compare(upper), squareFree.signAt(lower) * squareFree.signAt(upper)]).toEqual([-1, -1]);
    if (i > 0) expect(intervals[i - 1].upper.compare(lower)).toBe(-1);
  });
}

describe('isolateRealRoots', () => {
  it("agrees with Sturm's theorem", async () => {
    const coefficient = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(0, 0, 0, 1, 5, 40));
    const law = fc.asyncProperty(fc.array(coefficient, { minLength: 1, maxLength: 12, size: 'max' }), async (list) => {
      const p = poly(list.map(([digit, zeros]) => tenTo(zeros).mul(digit)));
      fc.pre(!p.isZero());
      expectIsolating(p.exactQuotient(p.gcd(p.derivative()))!, await isolate(p), sturmCount(p));
    });
    await fc.assert(law, { seed: 1, numRuns: 300 });
  });

  it('finds planted roots that are repeated, clustered, huge or tiny, beside nearly real pairs', async () => {
    const small = fc.integer({ min: -8, max: 8 });
    const place = fc
      .tuple(small, fc.constantFrom(1, 2, 3, 8), small, fc.constantFrom(-400, -100, -20, -1, 0, 60, 400))
      .map(([a, b, c, k]) => Rational.of(a, b).add(Rational.from(2).pow(k).mul(c)));
    const pair = fc.tuple(place, fc.constantFrom(-300, -30, 0));
    const law = fc.asyncProperty(
      fc.array(place, { maxLength: 9 }),
      fc.array(pair, { maxLength: 3 }),
      async (real, pairs) => {
        const factors = pairs.map(([x, k]) => poly([x.mul(x).add(tenTo(k)), x.mul(-2), 1]));
        const intervals = await isolate(product([...factors, ...real.map((x) => poly([x.neg(), 1]))]));
        const roots = real.toSorted((a, b) => a.compare(b)).filter((x, i, all) => i === 0 || !x.equals(all[i - 1]));
        expectIsolating(product(roots.map((x) => poly([x.neg(), 1]))), intervals, roots.length);
      },
    );
    await fc.assert(law, { seed: 2, numRuns: 150 });
  });

  it("separates Mignotte's close roots, Wilkinson's and Chebyshev's", async () => {
    const mignotte = poly([0, 1])
      .pow(200)
      .sub(
        poly([-1, tenTo(30)])
          .pow(2)
          .scale(2),
      );
    expectIsolating(mignotte, await isolate(mignotte), 4);
    const wilkinson = product(Array.from({ length: 100 }, (_, i) => poly([-i, 1])));
    expectIsolating(wilkinson, await isolate(wilkinson), 100);
    const chebyshev = [2, 2, 2, 2, 2, 2, 2].reduce(
      (t) =>
        t
          .mul(t)
          .scale(2)
          .sub(poly([1])),
      poly([0, 1]),
    );
    expectIsolating(chebyshev, await isolate(chebyshev), 128);
  });

  it.each(['1', '3/2', '4/3'])('crosses a cluster at %s in effort far below that of bisection', async (center) => {
    const cluster = poly([Rational.from(center).neg(), 1])
      .pow(2)
      .scale(tenTo(1200));
    const p = product([1, 2, 3, -1].map((c) => cluster.sub(poly([c]))));
    await withWork({}, async (work) => {
      expectIsolating(p, await isolateRealRoots(p, work), 6);
      expect(work.spent).toBeLessThan(150_000);
    });
  });

  it('refuses the zero polynomial', async () => {
    await expect(isolate(poly([]))).rejects.toMatchObject({ code: 'invalid-argument' });
  });
});

describe('at an isolated root', () => {
  const p = poly([-2, 0, 1]).mul(poly([-3, 0, 1]));
  const aroundSqrt2 = { lower: Rational.of(-1, 3), upper: Rational.of(11, 7) };

  it('refineRoot reaches any width, in effort far below that of bisection', async () => {
    await withWork({}, async (work) => {
      const { lower, upper } = await refineRoot(p, aroundSqrt2, tenTo(-3000), work);
      expect(upper.sub(lower).compare(tenTo(-3000))).toBeLessThan(1);
      expect([lower.mul(lower).compare(2), upper.mul(upper).compare(2)]).toEqual([-1, 1]);
      expect(work.spent).toBeLessThan(20_000);
    });
  });

  it('refineRoot refuses an interval with no root', async () => {
    const empty = { lower: Rational.from(5), upper: Rational.from(6) };
    await expect(withWork({}, (work) => refineRoot(p, empty, tenTo(-3), work))).rejects.toThrow('change sign');
  });

  it('signAtRoot tells zero from tiny', async () => {
    const sign = (q: UnivariatePolynomial): Promise<number> =>
      withWork({}, (work) => signAtRoot(q, p, aroundSqrt2, work));
    const vanishing = poly([-2, 0, 1]).mul(poly([1, 5, -7]));
    expect(await sign(vanishing)).toBe(0);
    expect(await sign(vanishing.add(poly([tenTo(-500)])))).toBe(1);
    expect(await sign(vanishing.sub(poly([tenTo(-500)])))).toBe(-1);
    expect(await sign(poly([-3, 0, 1]))).toBe(-1);
    expect(await sign(poly([]))).toBe(0);
  });
});
