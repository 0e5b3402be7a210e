import { certify } from '../../../../certify/dist/index.js';
import { verifyByReference } from '@sos/verify/reference';
import { expect, test } from 'vitest';
import { namesIn, text } from '../../../../verify/test/fixtures.js';

const forgeries = namesIn('version-2/forged').filter(
  (name) => !name.startsWith('format.') && text(`version-2/forged/${name}`).includes('"cells"'),
);

test.each(forgeries)('the claim of the forgery %s is false', async (name) => {
  const { variables, polynomial, constraints = [] } = JSON.parse(text(`version-2/forged/${name}`));
  const given = constraints.map((each) => `${each.polynomial} ${each.relation} 0`);
  const certificate = await certify(polynomial, { variables, given, method: 'critical' });
  expect(verifyByReference(certificate)).toEqual({ valid: true, verdict: 'negative' });
});
