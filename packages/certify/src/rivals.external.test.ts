import { certify } from '@sos/certify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Tinypool } from '../../runtime/node_modules/tinypool/dist/index.js';

// This needs no outside program, but takes too long for the first suite.
test('a rival on another thread does not change the proof', async () => {
  const [claim, given] = ['cyc(a^2*b^2/(c^3*(a^2 + b^2))) >= sqrt(3)/2', ['a, b, c > 0', 'cyc(a^2*b^2) = (a*b*c)^2']];
  const sent = vi.spyOn(Tinypool.prototype, 'run');
  onTestFinished(() => sent.mockRestore());
  const alone = await certify(claim, { given, threads: 1 });
  expect(alone.verdict).toBe('nonnegative');
  expect(await certify(claim, { given, threads: 4 })).toEqual(alone);
  expect(sent.mock.calls.map(([request]) => request.name)).toContain('rival');
});
