import { withWork } from '@sos/runtime/internal';
import { expect, test, vi } from 'vitest';
import { sample } from '../../test/exports.js';
import { writeText } from '../text.js';

// A real identity that passes the bound takes twenty seconds to do so.
vi.mock('../gradient-identity.js', () => ({
  async gradientIdentity(_f, _form, _squares, work) {
    for (;;) await work.spend(1e6);
  },
}));

test('an identity that is too large is left out, with the reason, and the proof stays', async () => {
  const text = (await withWork({}, (work) => writeText(sample('shape'), work))).replace(/\s+/g, ' ');
  expect(text).toMatch(/f >= 0 at every real solution.*is too large, and is left out/);
  expect(text).not.toContain('psi_1');
});
