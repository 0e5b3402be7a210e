import { resolveLimits } from '@sos/poly/internal';
import { withWork } from '@sos/runtime/internal';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { certify } from './certify.js';
import { judgeAll } from './find/judge.js';
import { Bracket } from './minimize/bracket.js';
import { minimize } from './minimize/minimize.js';
import * as problem from '../../prover/src/search/decide-problem.js';
import { portfolio } from '../../prover/src/kernel/portfolio.js';
import * as free from '../../prover/src/tactics/squares/unconstrained.js';

// The sources, so that a tactic can be replaced.
vi.mock('@sos/prover', () => import('../../prover/src/index.js'));

const bug = async () => {
  throw new TypeError('oops');
};
const options = { threads: 1 };

let warn;
beforeEach(() => {
  vi.stubEnv('SOS_FATAL_FAULTS', undefined);
  warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('a tactic that throws loses its turn, except in tests', async () => {
  vi.spyOn(free, 'byCompletingSquares').mockImplementation(bug);
  expect((await certify('x^2 - x*y + y^2 - x + 1', options)).verdict).toBe('nonnegative');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/the tactic "quadratic" failed.*oops/)]]);
  vi.unstubAllEnvs();
  await expect(certify('x^2 - x*y + y^2 - x + 1', options)).rejects.toThrow('oops');
});

test('the reason tells of a fault, if no rival decides the claim', async () => {
  const answer = await withWork(options, (work) => portfolio([{ share: 1, run: bug }], work));
  expect(answer).toMatchObject({ verdict: 'unknown', reason: expect.stringContaining('a bug in sos') });
});

test('a statement whose search threw does not count as proved', async () => {
  vi.spyOn(problem, 'decideProblem').mockImplementation(bug);
  const statement = { variables: ['x'], claim: ['>=', 'x', '0'], given: [] };
  const judgement = await withWork(options, (work) => judgeAll([statement], resolveLimits(), work));
  expect(judgement).toMatchObject({ kind: 'unknown', index: 0 });
});

test.each([
  ['close', 'partial'],
  ['finish', 'bounded'],
])('minimize keeps what it has when the bracket fails to %s', async (method, kind) => {
  vi.spyOn(Bracket.prototype, method).mockImplementation(bug);
  expect((await minimize('x^4 - x', options)).kind).toBe(kind);
  expect(warn).toHaveBeenCalledOnce();
});

test('an error from onBounds ends the call', async () => {
  const onBounds = () => {
    throw new Error('mine');
  };
  await expect(minimize('x^4 - x', { onBounds, ...options })).rejects.toThrow('mine');
});
