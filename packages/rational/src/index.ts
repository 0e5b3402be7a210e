export { bitLength, gcd, iroot, isqrt, lcm, Rational } from './native.js';
export type { IntegerLike, JsbiValue, RationalClass, RationalLike, RationalOver, Rounding } from './rational-types.js';
export { SosError, type SosErrorCode } from './sos-error.js';
