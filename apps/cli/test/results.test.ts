import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { scratch, sos } from './sos.js';

test.each([
  [['maximize', 'x/(x^2 + 1)'], 'the maximum of f is 1/2'],
  [['find', '--maximize', 'k', 'a^2 + b^2 >= k*a*b'], 'k = 2'],
  [['lyapunov', "x' = -x"], 'globally asymptotically stable'],
])('what %j saves is verified in the same words, and exported', async (args, phrase) => {
  const path = join(scratch(), 'result.json');
  const { out } = await sos([...args, '--output', path]);
  const [verified, exported] = await Promise.all([sos(['verify', path]), sos(['export', path, '--to', 'text'])]);
  expect(verified).toMatchObject({ status: 0, out: `valid: ${out}` });
  expect(exported).toMatchObject({ status: 0, out: expect.stringContaining(phrase) });
});

test('a changed minimum is invalid, and a partial one undecided', async () => {
  const result = JSON.parse((await sos(['minimize', 'x^2 + 1', '--json'])).out);
  const verify = (change: object) => sos(['verify', '-'], JSON.stringify({ ...result, ...change }));
  expect(await verify({ point: ['1'] })).toMatchObject({
    status: 1,
    out: expect.stringMatching(/^invalid\n {2}the point/),
  });
  expect(await verify({ kind: 'partial', reason: 'all is well' })).toMatchObject({
    status: 3,
    out: expect.stringContaining('not checked: "all is well"'),
  });
});

test("the first release's batch opens, with the status of its counterexample", async () => {
  const path = fileURLToPath(new URL('fixtures/batch-results-version-1.jsonl', import.meta.url));
  expect(await sos(['verify', path])).toMatchObject({
    status: 4,
    out: expect.stringMatching(/^valid: 4 results: 2 nonnegative, 1 negative, 1 not answered\n/),
  });
});

test.each(['solve', 'groebner'])(
  'an answer of %s holds its equations, and verify says why it checks nothing',
  async (command) => {
    const { out } = await sos([command, 'x^2 = 2', '--json']);
    expect(JSON.parse(out).problem).toEqual({ variables: ['x'], equations: ['x^2-2'] });
    expect(await sos(['verify', '-'], out)).toMatchObject({
      status: 3,
      out: expect.stringMatching(/^not checked\n.*no certificate/),
    });
  },
);
