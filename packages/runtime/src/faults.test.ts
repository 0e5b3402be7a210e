import { SosError } from '@sos/rational';
import { firstAnswer, withinEffort, withWork } from '@sos/runtime/internal';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const throwing = (error) => ({ name: 'the guess', run: () => Promise.reject(error) });
const late = {
  delay: 1e5,
  async run(work) {
    work.stage('late');
    return 'found';
  },
};
const race = (rivals, options = {}) => withWork(options, (work) => firstAnswer(work, rivals));

let warn;
beforeEach(() => {
  vi.stubEnv('SOS_FATAL_FAULTS', undefined);
  warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
});
afterEach(() => {
  vi.unstubAllEnvs();
  warn.mockRestore();
});

test.each([new TypeError('oops'), new SosError('internal', 'oops'), new SosError('division-by-zero', 'oops')])(
  'a rival that throws %s loses its turn, with one warning',
  async (error) => {
    expect(await race([throwing(error), throwing(error), late])).toBe('found');
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^sos: the guess failed .*oops$/)]]);
  },
);

test.each([new SosError('cancelled', ''), new SosError('limit', ''), new SosError('cluster', ''), new RangeError()])(
  '%o still ends the race',
  async (error) => {
    await expect(race([throwing(error), late])).rejects.toBe(error);
    expect(warn).not.toHaveBeenCalled();
  },
);

test("an error from the caller's own function ends the call", async () => {
  const onProgress = () => {
    throw new Error('mine');
  };
  await expect(race([late], { onProgress })).rejects.toThrow('mine');
});

test('a rival that is dismissed, or runs out of effort, has no fault', async () => {
  const endless = {
    async run(work) {
      for (;;) await work.spend(1000);
    },
  };
  const nested = { run: (work) => firstAnswer(work, [endless, endless]) };
  expect(await race([nested, late])).toBe('found');
  expect(await withWork({}, (work) => withinEffort(work, 1e5, nested.run))).toBeUndefined();
  expect(warn).not.toHaveBeenCalled();
});
