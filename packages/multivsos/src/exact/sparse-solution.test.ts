import { parsePolynomial } from '@sos/poly';
import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { total } from '../../test/polynomials.js';
import { findSquares } from '../find-squares.js';

test('little effort goes into shortening the squares of a dense quartic', async () => {
  const f = parsePolynomial(
    '(a + 2b - c + 3d + 1)^4 + (2a - b + c + d - 2)^4 + (a + b + 3c - d + 3)^4 + (3a - 2b - c - d + 1)^4' +
      '+ (a^2 - 3b c + d^2 + a - 2d)^2 + (a^2 + b^2 + c^2 + d^2)^2 + 1000',
  );
  const { result, spent } = await withWork({}, async (work) => ({
    result: await findSquares(f, work),
    spent: work.spent,
  }));
  if (result.kind !== 'squares') return expect.fail(result.reason);
  expect(total(result.squares).equals(f)).toBe(true);
  expect(spent).toBeLessThan(60_000);
});
