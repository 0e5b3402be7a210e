import type { Limits, Polynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Assertion } from '@sos/syntax';
import type { Certificate, Verdict } from '../../certificate.js';
import { readPolynomial } from '../../trusted.js';
import { checkCertificate } from '../../verify.js';

export class Invalid extends Error {}

/** The file may well be right, but it holds nothing by which to tell. */
export class Uncheckable extends Invalid {}

/** A statement that a result rests on. Its `role` is a title in our own words, with no name of the user's. */
export interface Obligation extends Assertion {
  readonly role: string;
}

/** A certificate that has passed, and the statement that it was held to, if there was one. */
export interface Part {
  readonly role: string;
  readonly certificate: Certificate;
  readonly statement?: Assertion;
}

export const TRUE: readonly Verdict[] = ['nonnegative', 'holds'];
export const FALSE: readonly Verdict[] = ['negative', 'fails'];

export function need(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Invalid(reason);
}

/** An object with just these fields, or fewer. */
export function fieldsOf(value: unknown, label: string, known: readonly string[]): Record<string, unknown> {
  need(typeof value === 'object' && value !== null && !Array.isArray(value), `${label} is not an object`);
  const stray = Object.keys(value).find((key) => !known.includes(key));
  need(stray === undefined, `${label} has the unexpected field ${JSON.stringify(stray)}`);
  return value as Record<string, unknown>;
}

export function listOf(value: unknown, label: string, length?: number): unknown[] {
  need(Array.isArray(value), `${label} is not a list`);
  need(length === undefined || value.length === length, `${label} should have ${length} entries`);
  return value;
}

export function polynomialIn(value: unknown, variables: readonly string[], label: string): Polynomial {
  try {
    return readPolynomial(value as string, variables);
  } catch {
    throw new Invalid(
      `${label} is not ${variables.length > 0 ? `a polynomial in ${variables.join(', ')}` : 'a rational'}`,
    );
  }
}

export function rationalIn(value: unknown, label: string): Rational {
  const rational = polynomialIn(value, [], label).evaluate([]);
  need(String(rational) === value, `${label} is not in lowest terms`);
  return rational;
}

/** Holds certificates to the statements that they must be about, and lists those that have passed. */
export class Audit {
  readonly parts: Part[] = [];

  constructor(
    readonly limits: Limits,
    readonly work: Work,
    private readonly byReferenceToo: boolean,
  ) {}

  async confirm(
    certificate: unknown,
    statement: Obligation,
    verdicts: readonly Verdict[],
    label: string,
  ): Promise<void> {
    const checked = await this.check(certificate, label, statement);
    need(verdicts.includes(checked.verdict), `${label} has the verdict ${checked.verdict}`);
    this.parts.push({ role: statement.role, certificate: checked, statement });
  }

  async confirmAll(certificates: unknown, statements: readonly Obligation[], label: string): Promise<void> {
    for (const [i, certificate] of listOf(certificates, label, statements.length).entries())
      await this.confirm(certificate, statements[i], TRUE, `${label}[${i}]`);
  }

  /** Without an assertion, the certificate may be about anything. */
  async check(certificate: unknown, label: string, assertion?: Assertion): Promise<Certificate> {
    need(typeof certificate !== 'string', `${label} is not an object`);
    const result = await checkCertificate(certificate, assertion && { assertion }, this.limits, this.work);
    need(result.valid, `${label}: ${result.valid || result.reason}`);
    if (this.byReferenceToo) {
      const second = (await import('../../reference.js')).verifyByReference(certificate);
      need(second.valid, `${label}: ${second.valid || second.reason}`);
    }
    return certificate as Certificate;
  }
}
