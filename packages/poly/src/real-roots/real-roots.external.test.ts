import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UnivariatePolynomial } from '../univariate.js';
import { realRoots } from './real-roots.js';

const factors = fc
  .array(fc.bigInt({ min: -(2n ** 40n), max: 2n ** 40n }), { minLength: 2, maxLength: 5 })
  .map((coefficients) => UnivariatePolynomial.of([...coefficients, 1n << 30n]));

it('isolates the same roots as PARI/GP, for ill-conditioned polynomials of high degree', async () => {
  const lists = fc.sample(fc.array(factors, { minLength: 10, maxLength: 20 }), { seed: 1, numRuns: 6 });
  for (const list of lists) {
    const p = list.reduce((a, b) => a.mul(b), list[0]).sub(UnivariatePolynomial.of([1n, 1n]));
    const intervals = await realRoots(p);
    const ends = intervals.map(({ lower, upper }) => `[${lower},${upper}]`).join();
    const script = `R=polrootsreal(${p});E=[${ends}];print(#R," ",#[1|i<-[1..#E],E[i][1]<=R[i]&&R[i]<=E[i][2]])`;
    const output = execFileSync('gp', ['-q', '-f', '-s', '400M', '-D', 'realprecision=1000'], {
      input: script,
      encoding: 'utf8',
    });
    expect(output.trim()).toBe(`${intervals.length} ${intervals.length}`);
  }
});
