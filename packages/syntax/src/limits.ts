import { SosError } from '@sos/rational';

/** Bounds on what is read. Each may be raised, or set to `Infinity`. */
export interface Limits {
  /** Characters in a polynomial and its conditions together. */
  readonly inputLength: number;
  /** Characters in a certificate. */
  readonly certificateLength: number;
  /** Brackets inside brackets, powers of powers, or proofs inside proofs. */
  readonly nesting: number;
  /** Total degree. */
  readonly degree: number;
  readonly variables: number;
  /** Terms, as written or as bounded before expanding. */
  readonly terms: number;
  /** Bits in one numerator or denominator. */
  readonly coefficientBits: number;
  /** Bytes that an expanded polynomial may take. */
  readonly expandedBytes: number;
  /** Steps to multiply the input out, estimated from its shape. A step is about a microsecond. */
  readonly expansionSteps: number;
}

/** The limits that hold where none is given. */
export const DEFAULT_LIMITS: Limits = Object.freeze({
  inputLength: 100_000_000,
  certificateLength: 500_000_000,
  nesting: 1_000,
  degree: 100_000,
  variables: 10_000,
  terms: 1_000_000,
  coefficientBits: 10_000_000,
  expandedBytes: 1_000_000_000,
  expansionSteps: 60_000_000,
});

export const NO_LIMITS = Object.fromEntries(
  Object.keys(DEFAULT_LIMITS).map((name) => [name, Infinity]),
) as unknown as Limits;

const SUBJECTS: Record<keyof Limits, string> = {
  inputLength: 'the length of the input',
  certificateLength: 'the length of the certificate',
  nesting: 'the depth of nesting',
  degree: 'the degree',
  variables: 'the number of variables',
  terms: 'the number of terms',
  coefficientBits: 'the number of bits in a coefficient',
  expandedBytes: 'the size of the expanded polynomial',
  expansionSteps: 'the work of multiplying out',
};

/** The input passes one of the {@link Limits}. Its `code` is `'limit'`. */
export class LimitError extends SosError {
  override readonly name: string = 'LimitError';
  /** The name of the limit. */
  readonly limit: keyof Limits;
  /** The value that it had. */
  readonly maximum: number;

  constructor(limit: keyof Limits, maximum: number, message?: string) {
    super('limit', message ?? `${SUBJECTS[limit]} would pass the limit "${limit}" of ${maximum}`);
    this.limit = limit;
    this.maximum = maximum;
  }
}

/** The defaults, with the given limits in their place. */
export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      const names = Object.keys(DEFAULT_LIMITS).join(', ');
      throw new SosError('invalid-argument', `there is no limit named ${JSON.stringify(name)}; there are ${names}`);
    }
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new SosError('invalid-argument', `the limit "${name}" must be a number that is not negative`);
    }
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(entries) };
}

/** Throws unless the value is within the limit. */
export function checkLimit(limits: Limits, limit: keyof Limits, value: number): void {
  if (!(value <= limits[limit])) throw new LimitError(limit, limits[limit]);
  if (limit === 'degree') checkExactDegree(value);
}

/** Past 2⁵³ a double loses digits, so no setting of a limit admits such a degree. */
export function checkExactDegree(degree: number): void {
  if (degree <= Number.MAX_SAFE_INTEGER) return;
  const message = `the degree would pass the limit of ${Number.MAX_SAFE_INTEGER}, which cannot be raised`;
  throw new LimitError('degree', Number.MAX_SAFE_INTEGER, message);
}

/** This many factors count as one written term, which bounds the memory that a text can take. */
export const FACTORS_IN_A_TERM = 10;
/** A shorter text is parsed in a moment, which counts its terms exactly. */
const LONG_TEXT = 1_000_000;

/** Refuses a long text by counting its operators, which is some fifty times quicker than parsing it. */
export function checkWrittenTerms(limits: Limits, text: string): void {
  if (text.length <= Math.max(LONG_TEXT, limits.terms)) return;
  let [signs, products] = [0, 0];
  for (let i = 0; i < text.length && signs <= limits.terms; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x2b || code === 0x2212 || (code === 0x2d && text[i - 1] !== 'e')) signs++;
    else if (code === 0x2a && text[i - 1] !== '*') products++;
  }
  checkLimit(limits, 'terms', Math.max(signs, products / FACTORS_IN_A_TERM));
}

/** A limit may have been raised past what the JavaScript engine itself allows. */
export function withinEngine<T>(limits: Limits, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw engineLimit(error, limits) ?? error;
  }
}

function engineLimit(error: unknown, limits: Limits): LimitError | undefined {
  if (!(error instanceof Error) || error instanceof SosError) return undefined;
  if (/call stack|recursion/i.test(error.message)) {
    return new LimitError('nesting', limits.nesting, 'the depth of nesting passes the limit of the JavaScript stack');
  }
  if (!(error instanceof RangeError)) return undefined;
  return new LimitError('expandedBytes', limits.expandedBytes, `a limit of JavaScript was passed: ${error.message}`);
}
