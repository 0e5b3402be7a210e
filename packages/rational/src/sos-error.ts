// A registered symbol is the same in every copy of this package, which a class is not.
const BRAND = Symbol.for('sos.error');

/** The codes that all packages share. A package may add its own. */
export type SosErrorCode =
  | 'invalid-argument'
  | 'division-by-zero'
  | 'syntax'
  | 'limit'
  | 'cancelled'
  | 'internal'
  | (string & Record<never, never>);

/**
 * Every error that sos throws on purpose. Branch on `code`; the message is for people.
 * `instanceof SosError` also holds for errors from another installed copy of this package.
 */
export class SosError extends Error {
  override readonly name: string = 'SosError';
  readonly code: SosErrorCode;

  constructor(code: SosErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== SosError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
