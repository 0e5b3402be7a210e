// Number-theoretic transforms, and the way between them and long integers, which are cut into limbs of 48 bits.
// The checker relies on this file. A root takes 32 bytes: its residue w, then ⌊w·2^32/p⌋.
import { add, belowPrime, multiply, primes, reduce, scaledConstant, subtract, timesConstant } from './field';

/** A transform of this length stays in the first cache, and is done level by level. */
const SHORT = 1024;
const LIMB_DIGITS = 12;

/** roots[count + j] = roots[j]·factor, for j < count. With a count of 0, roots[0] = factor. */
export function extendRoots(roots: usize, count: i32, factor: usize): void {
  for (let j = 0; j < max(count, 1); j++) {
    const root = count === 0 ? v128.load(factor) : multiply(v128.load(roots + (j << 5)), v128.load(factor));
    v128.store(roots + ((count + j) << 5), root);
    v128.store(roots + ((count + j) << 5), scaledConstant(root), 16);
  }
}

/** In each block, with its own root w, the halves x and y become x + w·y and x − w·y. */
function split(a: usize, halfBytes: usize, root: usize, blocks: i32): void {
  const p = primes;
  for (; blocks > 0; blocks--, a += halfBytes, root += 32) {
    const w = v128.load(root);
    const scaled = v128.load(root, 16);
    for (const end = a + halfBytes; a < end; a += 16) {
      const x = v128.load(a);
      const y = timesConstant(v128.load(a + halfBytes), w, scaled, p);
      v128.store(a, belowPrime(i32x4.add(x, y), p));
      v128.store(a + halfBytes, belowPrime(i32x4.sub(i32x4.add(x, p), y), p));
    }
  }
}

/**
 * Twice the inverse of `split`, on the first `bytes` of each half: x and y become x + y and (x − y)/w. Between two
 * powers of 2, the table read backwards holds each −1/w.
 * For the first root, that is in the place before the table.
 */
function join(a: usize, halfBytes: usize, roots: usize, block: i32, blocks: i32, bytes: usize): void {
  const p = primes;
  for (; blocks > 0; blocks--, a += 2 * halfBytes - bytes, block++) {
    const root = roots + ((block === 0 ? -1 : block ^ (0x7fffffff >> clz(block))) << 5);
    const w = v128.load(root);
    const scaled = v128.load(root, 16);
    for (const end = a + bytes; a < end; a += 16) {
      const x = v128.load(a);
      const y = v128.load(a + halfBytes);
      v128.store(a, belowPrime(i32x4.add(x, y), p));
      v128.store(a + halfBytes, timesConstant(i32x4.sub(i32x4.add(y, p), x), w, scaled, p));
    }
  }
}

/** The first `used` values of a polynomial at the roots of unity of the order `length`, a power of 2. Start with block 0. */
export function transform(a: usize, length: i32, roots: usize, block: i32, used: i32): void {
  const levels = length > SHORT ? 1 : ctz(length);
  for (let k = 0; k < levels; k++) split(a, (length << 3) >> k, roots + ((block << k) << 5), 1 << k);
  if (length <= SHORT) return;
  const half = length >> 1;
  transform(a, half, roots, 2 * block, used);
  if (used > half) transform(a + (half << 4), half, roots, 2 * block + 1, used - half);
}

/** The inverse of a whole `transform`, times the length. */
function transformAllBack(a: usize, length: i32, roots: usize, block: i32): void {
  if (length > SHORT) {
    transformAllBack(a, length >> 1, roots, 2 * block);
    transformAllBack(a + (length << 3), length >> 1, roots, 2 * block + 1);
  }
  const levels = length > SHORT ? 1 : ctz(length);
  for (let k = levels - 1; k >= 0; k--) join(a, (length << 3) >> k, roots, block << k, 1 << k, (length << 3) >> k);
}

/**
 * Van der Hoeven's truncated inverse. The first `used` places hold values, and the others coefficients times the length.
 * Afterwards the first hold such coefficients, and the others are spoilt. Of x, y, x + w·y and x − w·y, any two give the rest.
 */
export function transformBack(a: usize, length: i32, roots: usize, block: i32, used: i32): void {
  if (used === length) transformAllBack(a, length, roots, block);
  if (used === length || used === 0) return;
  const half = length >> 1;
  const upper = a + (half << 4);
  const w = v128.load(roots + (block << 5));
  const scaled = v128.load(roots + (block << 5), 16);
  if (used < half) {
    for (let at = used << 4; at < half << 4; at += 16) {
      v128.store(a + at, halve(add(v128.load(a + at), timesConstant(v128.load(upper + at), w, scaled, primes))));
    }
    transformBack(a, half, roots, 2 * block, used);
    for (let at = 0; at < used << 4; at += 16) {
      const left = v128.load(a + at);
      v128.store(a + at, subtract(add(left, left), timesConstant(v128.load(upper + at), w, scaled, primes)));
    }
    return;
  }
  transformAllBack(a, half, roots, 2 * block);
  const rest = (used - half) << 4;
  for (let at = rest; at < half << 4; at += 16) {
    const right = subtract(v128.load(a + at), timesConstant(v128.load(upper + at), w, scaled, primes));
    v128.store(upper + at, right);
    v128.store(a + at, add(v128.load(a + at), right));
  }
  transformBack(upper, half, roots, 2 * block + 1, used - half);
  join(a, half << 4, roots, block, 1, rest);
}

function halve(x: v128): v128 {
  const isOdd = i32x4.neg(v128.and(x, i32x4.splat(1)));
  return i32x4.shr_u(i32x4.add(x, v128.and(isOdd, primes)), 1);
}

/** sum[i] += a[i]·b[i] */
export function accumulatePointwise(sum: usize, a: usize, b: usize, length: i32): void {
  for (let at = 0; at < length << 4; at += 16) {
    v128.store(sum + at, add(v128.load(sum + at), multiply(v128.load(a + at), v128.load(b + at))));
  }
}

/** The residues of the limbs of a number in lower-case hexadecimal, lowest first. 16 zero bytes precede the text. */
export function readLimbs(target: usize, text: usize, digits: i32, negate: bool): void {
  for (let end = digits; end > 0; end -= LIMB_DIGITS, target += 16) {
    const codes = v128.load(text + end - 16);
    const letters = i8x16.gt_s(codes, i8x16.splat(57));
    const values = i8x16.add(v128.and(codes, i8x16.splat(15)), v128.and(letters, i8x16.splat(9)));
    const bytes = v128.or(i16x8.shl(values, 4), i16x8.shr_u(values, 8));
    const limb = i8x16.swizzle(bytes, i8x16(14, 12, 10, 8, 6, 4, -1, -1, 14, 12, 10, 8, 6, 4, -1, -1));
    const residue = reduce(limb, limb);
    v128.store(target, negate ? subtract(i32x4.splat(0), residue) : residue);
  }
}

/** Σ yᵢ·(word k of M/pᵢ) */
function cofactorWord(cofactors: usize, k: i32, y0: i64, y: v128): i64 {
  const at = cofactors + (k << 4);
  return (
    y0 * load<u32>(at) +
    <i64>i32x4.extract_lane(y, 1) * load<u32>(at, 4) +
    <i64>i32x4.extract_lane(y, 2) * load<u32>(at, 8) +
    <i64>i32x4.extract_lane(y, 3) * load<u32>(at, 12)
  );
}

/** Writes the low 48 bits as the twelve digits before `end`, and spoils the four bytes before those. */
function writeLimb(end: usize, limb: i64): void {
  const bytes = i8x16.swizzle(i64x2.splat(limb), i8x16(7, -1, 6, -1, 5, -1, 4, -1, 3, -1, 2, -1, 1, -1, 0, -1));
  const values = v128.and(v128.or(i16x8.shr_u(bytes, 4), i16x8.shl(bytes, 8)), i8x16.splat(15));
  v128.store(end - 16, i8x16.swizzle(i8x16(48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 97, 98, 99, 100, 101, 102), values));
}

/**
 * Writes Σ vⱼ·2^(48j) in two's complement, in 12·(count + 2) hexadecimal digits. Each vⱼ is below a quarter of the
 * primes' product M in size, and entry j of `source`, times `weights`, holds its
 * yᵢ = vⱼ/(M/pᵢ) modulo pᵢ. So Σ yᵢ/pᵢ is within 1/4 of an integer k, and vⱼ = Σ yᵢ·M/pᵢ − k·M.
 */
export function writeLimbs(text: usize, source: usize, count: i32, weights: usize, cofactors: usize): void {
  const reciprocals = f32x4.div(f32x4.splat(1), f32x4.convert_i32x4_s(primes));
  let low: i64 = 0;
  let high: i64 = 0;
  for (let j = 0, end = text + LIMB_DIGITS * (count + 2); j < count + 2; j++, end -= LIMB_DIGITS) {
    const entry = j < count ? v128.load(source + (j << 4)) : i32x4.splat(0);
    const y = multiply(entry, v128.load(weights));
    const parts = f32x4.mul(f32x4.convert_i32x4_s(y), reciprocals);
    const pairs = f32x4.add(parts, f32x4.shuffle(parts, parts, 2, 3, 0, 1));
    const k = <i32>(f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1) + 0.5);
    const y0 = <i64>i32x4.extract_lane(y, 0) - <i64>k * i32x4.extract_lane(primes, 0);
    low += cofactorWord(cofactors, 0, y0, y);
    high += cofactorWord(cofactors, 1, y0, y) + (low >> 24);
    writeLimb(end, (high << 24) | (low & 0xffffff));
    low = cofactorWord(cofactors, 2, y0, y) + (high >> 24);
    high = cofactorWord(cofactors, 3, y0, y);
  }
}
