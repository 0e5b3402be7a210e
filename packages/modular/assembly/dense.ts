// Dense vectors and polynomials: consecutive residues of 16 bytes, lowest degree first.
import {
  add,
  addHighProduct,
  addLowProduct,
  binary,
  capacity,
  multiply,
  primes,
  reduce,
  scaledConstant,
  subtract,
  timesConstant,
} from './field';

/** Σ a[i]·b[±i], where `step` is 16 or −16. */
function sumOfProducts(a: usize, b: usize, step: isize, length: i32): v128 {
  let total = i32x4.splat(0);
  while (length > 0) {
    const count = min(length, capacity);
    let low = i64x2.splat(0);
    let high = i64x2.splat(0);
    for (const end = a + ((<usize>count) << 4); a < end; a += 16, b += step) {
      const x = v128.load(a);
      const y = v128.load(b);
      low = addLowProduct(low, x, y);
      high = addHighProduct(high, x, y);
    }
    total = add(total, reduce(low, high));
    length -= count;
  }
  return total;
}

function productCoefficient(a: usize, aLength: i32, b: usize, bLength: i32, degree: i32): v128 {
  const first = max(0, degree - bLength + 1);
  return sumOfProducts(a + (first << 4), b + ((degree - first) << 4), -16, min(degree + 1, aLength) - first);
}

export function scale(target: usize, source: usize, length: i32, factor: usize): void {
  const by = v128.load(factor);
  for (let i = 0; i < length; i++) v128.store(target + (i << 4), multiply(v128.load(source + (i << 4)), by));
}

function addMultiple(target: usize, source: usize, length: i32, factor: v128): void {
  const p = primes;
  const scaled = scaledConstant(factor);
  for (let i = 0; i < length; i++, target += 16, source += 16) {
    v128.store(target, add(v128.load(target), timesConstant(v128.load(source), factor, scaled, p)));
  }
}

/** target[k] ±= the coefficient of degree `from + k` in a·b, for k < count. */
export function accumulateProduct(
  target: usize,
  sign: i32,
  a: usize,
  aLength: i32,
  b: usize,
  bLength: i32,
  from: i32,
  count: i32,
): void {
  // The steps of Euclid's algorithm have so few products in each sum that reducing it would cost the most.
  if (aLength <= 2 && from === 0 && !binary) {
    for (let i = 0; i < aLength; i++) {
      const factor = v128.load(a + (i << 4));
      addMultiple(target + (i << 4), b, min(bLength, count - i), sign > 0 ? factor : subtract(i32x4.splat(0), factor));
    }
    return;
  }
  for (let k = 0; k < count; k++, target += 16) {
    const term = productCoefficient(a, aLength, b, bLength, from + k);
    v128.store(target, sign > 0 ? add(v128.load(target), term) : subtract(v128.load(target), term));
  }
}

/** The quotient of a by b, given the inverse of b's leading coefficient. */
export function quotient(target: usize, a: usize, aLength: i32, b: usize, bLength: i32, inverse: usize): void {
  const length = aLength - bLength + 1;
  for (let k = length - 1; k >= 0; k--) {
    const known = sumOfProducts(target + ((k + 1) << 4), b + ((bLength - 2) << 4), -16, min(length - k, bLength) - 1);
    const rest = subtract(v128.load(a + ((k + bLength - 1) << 4)), known);
    v128.store(target + (k << 4), multiply(rest, v128.load(inverse)));
  }
}

export function derivative(target: usize, source: usize, length: i32): void {
  for (let k = 1; k < length; k++) {
    v128.store(target + ((k - 1) << 4), multiply(v128.load(source + (k << 4)), i32x4.splat(k)));
  }
}

/** The length without the trailing residues that are zero modulo all four primes. */
export function trimmedLength(a: usize, length: i32): i32 {
  while (length > 0 && !v128.any_true(v128.load(a + ((length - 1) << 4)))) length--;
  return length;
}

/** Σ (a[2j] + b[2j+1])·(a[2j+1] + b[2j]), plus the product of the last entries if the length is odd. */
function sumOfPairs(a: usize, b: usize, length: i32): v128 {
  const last = (length - 1) << 4;
  let total = length & 1 ? multiply(v128.load(a + last), v128.load(b + last)) : i32x4.splat(0);
  for (let pairs = length >> 1; pairs > 0; pairs -= capacity >> 2) {
    let low = i64x2.splat(0);
    let high = i64x2.splat(0);
    const end = a + ((<usize>min(pairs, capacity >> 2)) << 5);
    for (; a + 32 < end; a += 64, b += 64) {
      const x = i32x4.add(v128.load(a), v128.load(b, 16));
      const y = i32x4.add(v128.load(a, 16), v128.load(b));
      const u = i32x4.add(v128.load(a, 32), v128.load(b, 48));
      const v = i32x4.add(v128.load(a, 48), v128.load(b, 32));
      low = i64x2.add(low, addLowProduct(i64x2.extmul_low_i32x4_u(x, y), u, v));
      high = i64x2.add(high, addHighProduct(i64x2.extmul_high_i32x4_u(x, y), u, v));
    }
    for (; a < end; a += 32, b += 32) {
      const x = i32x4.add(v128.load(a), v128.load(b, 16));
      const y = i32x4.add(v128.load(a, 16), v128.load(b));
      low = addLowProduct(low, x, y);
      high = addHighProduct(high, x, y);
    }
    total = add(total, reduce(low, high));
  }
  return total;
}

/**
 * Winograd's inner products, which take half the multiplications: row·vector is their `sumOfPairs`, less that of each
 * with zeros. `offsets` holds it for the rows, and is what this function gives when vector and offsets are all zeros.
 */
export function applyMatrix(
  target: usize,
  matrix: usize,
  rows: i32,
  vector: usize,
  length: i32,
  offsets: usize,
  zeros: usize,
): void {
  const own = sumOfPairs(zeros, vector, length);
  for (let i = 0; i < rows; i++, matrix += length << 4) {
    const offset = add(own, v128.load(offsets + (i << 4)));
    v128.store(target + (i << 4), subtract(sumOfPairs(matrix, vector, length), offset));
  }
}

/** target[i] = source[indices[i]] */
export function gather(target: usize, source: usize, indices: usize, length: i32): void {
  for (let i = 0; i < length; i++) {
    v128.store(target + (i << 4), v128.load(source + (load<i32>(indices + (i << 2)) << 4)));
  }
}

/** target[indices[i]] = source[i] */
export function scatter(target: usize, source: usize, indices: usize, length: i32): void {
  for (let i = 0; i < length; i++) {
    v128.store(target + (load<i32>(indices + (i << 2)) << 4), v128.load(source + (i << 4)));
  }
}

/** target[i] = Σ limbs[i][j]·powers[j], where a limb is one word, no larger than the primes. */
export function evaluateLimbs(target: usize, limbs: usize, count: i32, powers: usize, length: i32): void {
  for (let i = 0; i < count; i++) {
    let total = i32x4.splat(0);
    for (let j = 0; j < length;) {
      let low = i64x2.splat(0);
      let high = i64x2.splat(0);
      for (const end = min(length, j + capacity); j < end; j++, limbs += 4) {
        low = addLowProduct(low, v128.load32_splat(limbs), v128.load(powers + (j << 4)));
        high = addHighProduct(high, v128.load32_splat(limbs), v128.load(powers + (j << 4)));
      }
      total = add(total, reduce(low, high));
    }
    v128.store(target + (i << 4), total);
  }
}
