import jsbi from 'jsbi';
import type { Integers } from './integers.js';

// The package's types describe a `default` property that its code does not have.
const JSBI = jsbi as unknown as typeof jsbi.default;
export type JSBI = jsbi.default;

export const jsbiIntegers: Integers<JSBI> = {
  zero: JSBI.BigInt(0),
  one: JSBI.BigInt(1),
  is: (value) => value instanceof JSBI,
  from: (value) => JSBI.BigInt(value),
  toNumber: (n) => JSBI.toNumber(n),
  toString: (n) => n.toString(),
  add: (a, b) => JSBI.add(a, b),
  sub: (a, b) => JSBI.subtract(a, b),
  mul: (a, b) => JSBI.multiply(a, b),
  div: (a, b) => JSBI.divide(a, b),
  rem: (a, b) => JSBI.remainder(a, b),
  neg: (n) => JSBI.unaryMinus(n),
  pow: (n, exponent) => JSBI.exponentiate(n, JSBI.BigInt(exponent)),
  shiftLeft: (n, bits) => JSBI.leftShift(n, JSBI.BigInt(bits)),
  shiftRight: (n, bits) => JSBI.signedRightShift(n, JSBI.BigInt(bits)),
  lowBits: (n, bits) => JSBI.asUintN(bits, n),
  equal: (a, b) => JSBI.equal(a, b),
  less: (a, b) => JSBI.lessThan(a, b),
};
