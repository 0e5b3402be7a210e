import type { Certificate } from '../certificate.js';
import { fieldsOf, need, type Audit } from './shared/audit.js';

/** A line of the file that a batch writes. No check covers its `name` or an `error`. */
export type BatchLine = { readonly name: string | number } & (
  { readonly certificate: Certificate } | { readonly error: string }
);

/** Throws `Invalid` unless each line is an error, which claims nothing, or holds a valid certificate. */
export async function checkBatch(lines: readonly unknown[], audit: Audit): Promise<void> {
  need(lines.length > 0, 'the batch has no results');
  for (const [i, line] of lines.entries()) {
    const label = `result ${i + 1}`;
    const { name, certificate, error } = fieldsOf(line, label, ['name', 'certificate', 'error']);
    need(typeof name === 'string' || typeof name === 'number', `${label} has no name`);
    if (error === undefined)
      audit.parts.push({ role: `Result ${i + 1}`, certificate: await audit.check(certificate, label) });
    else need(typeof error === 'string' && certificate === undefined, `${label} is neither an error nor a certificate`);
  }
}
