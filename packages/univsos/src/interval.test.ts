import type { UnivariatePolynomial } from '@sos/poly';
import { Rational, type RationalLike } from '@sos/rational';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { places, poly, polynomials, read, tenTo, total } from '../test/polynomials.js';
import { univsosOnInterval } from './index.js';

type End = RationalLike | undefined;

/** Checks the evidence, and returns 'squares' or the negative point. */
async function decide(f: UnivariatePolynomial, lower: End, upper: End): Promise<string> {
  const result = await univsosOnInterval(f, { lower, upper, threads: 1 });
  if (result.kind === 'negative') {
    const { point } = result;
    const slack = lower === upper ? 0 : 1;
    expect(f.signAt(point)).toBe(-1);
    if (lower !== undefined) expect(point.compare(lower)).toBe(slack);
    if (upper !== undefined) expect(Rational.from(upper).compare(point)).toBe(slack);
    return point.toString();
  }
  const sum = result.terms.reduce((partial, term) => {
    let value = total(term.squares);
    if (term.lower) value = value.mul(poly([Rational.from(lower!).neg(), 1], f.variable));
    if (term.upper) value = value.mul(poly([upper!, -1], f.variable));
    return partial.add(value);
  }, poly([]));
  expect(sum.equals(f)).toBe(true);
  return 'squares';
}

describe('squares on an interval', () => {
  it.each<[string, End, End, string]>([
    ['0', 0, 1, 'squares'],
    ['2', 0, undefined, 'squares'],
    ['x*(1 - x)', 0, 1, 'squares'],
    ['x^3*(1 - x)^5*(3x - 1)^2', 0, 1, 'squares'],
    ['1 - x^3', undefined, 1, 'squares'],
    ['x^3 - 3x + 2', -2, undefined, 'squares'],
    ['x^3 - 3x + 2', -3, undefined, '-5/2'],
    ['x^2 - x + 1', undefined, undefined, 'squares'],
    ['2 - x^2', '-1.414', '1.414', 'squares'],
    ['2 - x^2', 0, '1.415', '58/41'],
    ['x - 10^-30', 0, 1, `1/${10n ** 30n + 1n}`],
    ['(3x - 1)*(x - 1)', '1/3', 2, '1/2'],
    ['(3x - 1)*(x - 1)', 0, '1/3', 'squares'],
    ['-x^2', 0, 0, 'squares'],
    ['x^3 - 1', 2, 2, 'squares'],
    ['x^3 - 9', 2, 2, '2'],
    ['-x^2 - 1', 2, 1, 'squares'],
  ])('decides %s from %s to %s', async (f, lower, upper, outcome) => {
    expect(await decide(read(f), lower, upper)).toBe(outcome);
  });

  const ranges = fc
    .tuple(places, places, fc.constantFrom('both', 'both', 'lower', 'upper'))
    .filter(([a, b]) => !a.equals(b))
    .map(([a, b, ends]) => {
      const [lower, upper] = a.compare(b) < 0 ? [a, b] : [b, a];
      return { lower: ends === 'upper' ? undefined : lower, upper: ends === 'lower' ? undefined : upper };
    });

  it('gives valid evidence for any polynomial', async () => {
    const law = fc.asyncProperty(
      polynomials(7),
      ranges,
      async (f, { lower, upper }) => void (await decide(f, lower, upper)),
    );
    await fc.assert(law, { seed: 1, numRuns: 60 });
  });

  it('proves what is non-negative by construction, and refutes it once a zero at an end is lowered', async () => {
    const law = fc.asyncProperty(polynomials(2), polynomials(2), ranges, async (a, b, { lower, upper }) => {
      const edge = lower ? poly([lower.neg(), 1]) : poly([upper!, -1]);
      const f = edge.mul(a.mul(a).add(b.mul(b).mul(upper ? poly([upper, -1]) : edge)));
      expect(await decide(f, lower, upper)).toBe('squares');
      expect(await decide(f.sub(poly([tenTo(-30)])), lower, upper)).not.toBe('squares');
    });
    await fc.assert(law, { seed: 2, numRuns: 30 });
  });
});
