import { Float } from '@sos/rational/float';

export interface Complex {
  readonly re: Float;
  readonly im: Float;
}

/** A complex number as plain data, which can cross to another thread. */
export type Packed = readonly [re: bigint, im: bigint, exponent: number];

export const real = (re: Float): Complex => ({ re, im: Float.ZERO });
export const conjugate = ({ re, im }: Complex): Complex => ({ re, im: im.neg() });
export const add = (a: Complex, b: Complex): Complex => ({ re: a.re.add(b.re), im: a.im.add(b.im) });
export const sub = (a: Complex, b: Complex): Complex => ({ re: a.re.sub(b.re), im: a.im.sub(b.im) });
export const norm = ({ re, im }: Complex): Float => re.mul(re).add(im.mul(im));

export function mul(a: Complex, b: Complex): Complex {
  return { re: a.re.mul(b.re).sub(a.im.mul(b.im)), im: a.re.mul(b.im).add(a.im.mul(b.re)) };
}

export function div(a: Complex, b: Complex, bits: number): Complex {
  const divisor = round(b, bits + 4);
  const { re, im } = mul(round(a, bits + 4), conjugate(divisor));
  const scale = norm(divisor);
  return round({ re: re.div(scale, bits + 2), im: im.div(scale, bits + 2) }, bits + 2);
}

/** One of the two square roots. That of a positive number is real. */
export function sqrt(z: Complex, bits: number): Complex {
  const large = norm(z).sqrt(bits).add(z.re.abs()).shift(-1).sqrt(bits);
  if (large.sign() === 0) return z;
  const small = z.im.shift(-1).div(large, bits);
  return z.re.sign() >= 0 ? { re: large, im: small } : { re: small, im: large };
}

/** log₂|z|. */
export function logModulus({ re, im }: Complex): number {
  const [a, b] = [re.log2(), im.log2()];
  const top = Math.max(a, b);
  return top === -Infinity ? top : top + Math.log2(1 + 4 ** (Math.min(a, b) - top)) / 2;
}

/** Both parts as multiples of 2^unit. */
export function roundTo({ re, im }: Complex, unit: number): Complex {
  return { re: Float.of(re.inUnits(unit), unit), im: Float.of(im.inUnits(unit), unit) };
}

/** Keeps `bits` bits, relative to the modulus. */
export function round(z: Complex, bits: number): Complex {
  const size = logModulus(z);
  if (size === -Infinity) return z;
  return roundTo(z, Math.max(Math.floor(size) - bits, Math.min(z.re.exponent, z.im.exponent)));
}

export function pack({ re, im }: Complex): Packed {
  const unit = im.sign() === 0 ? re.exponent : re.sign() === 0 ? im.exponent : Math.min(re.exponent, im.exponent);
  return [re.inUnits(unit), im.inUnits(unit), unit];
}

export function unpack([re, im, exponent]: Packed): Complex {
  return { re: Float.of(re, exponent), im: Float.of(im, exponent) };
}
