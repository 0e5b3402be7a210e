import { univsos, univsosModulo } from '@sos/univsos';
import { expect, it } from 'vitest';

it('gives the same squares on any number of threads', async () => {
  const w = 'x^420 + (3x^2 - x - 1)^150 - 2';
  const answers = async (threads: number): Promise<string> =>
    JSON.stringify([
      await univsosModulo('x^2 - x + 1', w, { threads }),
      await univsos('x^340 + (3x^2 - x - 1)^100 + 2', { threads }),
    ]);
  const alone = await answers(1);
  expect(alone.match(/"kind":"squares"/g)).toHaveLength(2);
  let started = 0;
  process.on('worker', () => started++);
  expect((await answers(2)) === alone).toBe(true);
  expect(started).toBeGreaterThan(0);
});
