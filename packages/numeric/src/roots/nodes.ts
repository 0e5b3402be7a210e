import { Float } from '@sos/rational/float';
import { logModulus, sub, type Complex } from './complex.js';

/** (re + i·im)·2^exponent: the precision of a double, with no limit on the range. */
export interface Wide {
  re: number;
  im: number;
  exponent: number;
}

/** An approximate root. `high + low` is z/2^exponent to 106 bits, which spares most differences the use of `bigint`. */
export interface Node {
  readonly z: Complex;
  readonly high: Wide;
  readonly low: Wide;
}

const POWERS = Float64Array.from({ length: 2001 }, (_, i) => 2 ** (i - 1000));

/** 2ᵏ for k ≤ 1000, and 0 where that is negligible. */
export function twoTo(k: number): number {
  return k < -1000 ? 0 : POWERS[k + 1000];
}

export function toWide(z: Complex, exponent = Math.floor(logModulus(z))): Wide {
  if (exponent === -Infinity) return { re: 0, im: 0, exponent };
  return { re: z.re.shift(-exponent).toNumber(), im: z.im.shift(-exponent).toNumber(), exponent };
}

/** Keeps 52 bits, relative to the modulus. */
export function fromDoubles(re: number, im: number, exponent: number): Complex {
  const shift = 52 - Math.ceil(Math.log2(Math.hypot(re, im)));
  const part = (x: number): Float => Float.of(BigInt(Math.round(x * 2 ** shift)), exponent - shift);
  return { re: part(re), im: part(im) };
}

export function nodeAt(z: Complex): Node {
  const exponent = Math.floor(logModulus(z));
  const head = (x: Float): Float => Float.of(x.inUnits(exponent - 51), exponent - 51);
  const high = { re: head(z.re), im: head(z.im) };
  return { z, high: toWide(high, exponent), low: toWide(sub(z, high), exponent) };
}

/** Writes a − b to `out`, with about 50 correct bits and a modulus between 2⁻⁵⁰ and 4. */
export function difference(a: Node, b: Node, out: Wide): void {
  const exponent = Math.max(a.high.exponent, b.high.exponent);
  const s = twoTo(a.high.exponent - exponent);
  const t = twoTo(b.high.exponent - exponent);
  out.re = s * a.high.re - t * b.high.re + (s * a.low.re - t * b.low.re);
  out.im = s * a.high.im - t * b.high.im + (s * a.low.im - t * b.low.im);
  out.exponent = exponent;
  if (Math.abs(out.re) + Math.abs(out.im) < 1e-14) Object.assign(out, toWide(sub(a.z, b.z)));
}

/** Brings the modulus back near 1. */
export function normalize(x: Wide): void {
  const shift = Math.floor(Math.log2(Math.abs(x.re) + Math.abs(x.im)));
  if (shift === -Infinity) return void (x.exponent = shift);
  x.re *= twoTo(-shift);
  x.im *= twoTo(-shift);
  x.exponent += shift;
}
