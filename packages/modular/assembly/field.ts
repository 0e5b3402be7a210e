// A residue is a v128: its value modulo each of four primes below 2^31. Sums of products are held unreduced
// in two v128 of 64-bit lanes, `low` for the first two primes and `high` for the other two.

export let primes: v128 = i32x4.splat(0);
/** How many products can be added to a residue before 64 bits overflow. */
export let capacity: i32 = 0;
let inverses: v128 = i32x4.splat(0);
let twoTo32: v128 = i32x4.splat(0);
let twoTo64: v128 = i32x4.splat(0);
export let binary = false;

const table = memory.data(64, 16);

/** The four primes may be equal. If one is 2, all must be. */
export function usePrimes(a: u32, b: u32, c: u32, d: u32): void {
  primes = i32x4(a, b, c, d);
  v128.store(table, primes);
  for (let lane: usize = table; lane < table + 16; lane += 4) {
    const p = load<u32>(lane);
    let inverse = p;
    for (let step = 0; step < 4; step++) inverse *= 2 - p * inverse;
    const radix = ((<u64>1) << 32) % p;
    store<u32>(lane, inverse, 16);
    store<u32>(lane, <u32>radix, 32);
    store<u32>(lane, <u32>((radix * radix) % p), 48);
  }
  inverses = v128.load(table, 16);
  twoTo32 = v128.load(table, 32);
  twoTo64 = v128.load(table, 48);
  binary = a === 2;
  const largest = <u64>max(max(a, b), max(c, d));
  capacity = <i32>min<u64>(u64.MAX_VALUE / (largest * largest), 1 << 20);
}

export function addLowProduct(sum: v128, a: v128, b: v128): v128 {
  return i64x2.add(sum, i64x2.extmul_low_i32x4_u(a, b));
}

export function addHighProduct(sum: v128, a: v128, b: v128): v128 {
  return i64x2.add(sum, i64x2.extmul_high_i32x4_u(a, b));
}

function lowWords(low: v128, high: v128): v128 {
  return i32x4.shuffle(low, high, 0, 2, 4, 6);
}

function highWords(low: v128, high: v128): v128 {
  return i32x4.shuffle(low, high, 1, 3, 5, 7);
}

export function add(a: v128, b: v128): v128 {
  const sum = i32x4.add(a, b);
  return i32x4.min_u(sum, i32x4.sub(sum, primes));
}

export function subtract(a: v128, b: v128): v128 {
  const difference = i32x4.sub(a, b);
  return i32x4.min_u(difference, i32x4.add(difference, primes));
}

/** The residue of any 64-bit sums: multiplied by 2^32 word by word, then divided by it with Montgomery's method. */
export function reduce(low: v128, high: v128): v128 {
  const bottom = lowWords(low, high);
  if (binary) return v128.and(bottom, i32x4.splat(1));
  const top = highWords(low, high);
  const scaledLow = addLowProduct(i64x2.extmul_low_i32x4_u(top, twoTo64), bottom, twoTo32);
  const scaledHigh = addHighProduct(i64x2.extmul_high_i32x4_u(top, twoTo64), bottom, twoTo32);
  const quotient = i32x4.mul(lowWords(scaledLow, scaledHigh), inverses);
  const multiple = highWords(i64x2.extmul_low_i32x4_u(quotient, primes), i64x2.extmul_high_i32x4_u(quotient, primes));
  return subtract(add(highWords(scaledLow, scaledHigh), i32x4.splat(0)), multiple);
}

export function multiply(a: v128, b: v128): v128 {
  return reduce(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b));
}

/** ⌊w·2^32/p⌋ for odd primes. That is (w·2^32 − remainder)/p, an exact division, which can be done modulo 2^32. */
export function scaledConstant(w: v128): v128 {
  return i32x4.mul(i32x4.neg(multiply(w, twoTo32)), inverses);
}

/** Shoup's product: the estimate of x·w/p is short by at most 1. */
export function timesConstant(x: v128, w: v128, scaled: v128, p: v128): v128 {
  const estimate = i32x4.shuffle(i64x2.extmul_low_i32x4_u(x, scaled), i64x2.extmul_high_i32x4_u(x, scaled), 1, 3, 5, 7);
  return belowPrime(i32x4.sub(i32x4.mul(x, w), i32x4.mul(estimate, p)), p);
}

export function belowPrime(x: v128, p: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, p));
}

/** Writes a^(p−2) to `target`. False if `source` is zero modulo one of the primes. */
export function invert(target: usize, source: usize): bool {
  let square = v128.load(source);
  if (!i32x4.all_true(square)) return false;
  const one = i32x4.splat(1);
  let power = one;
  for (let rest = i32x4.sub(primes, i32x4.splat(2)); v128.any_true(rest); rest = i32x4.shr_u(rest, 1)) {
    power = v128.bitselect(multiply(power, square), power, i32x4.eq(v128.and(rest, one), one));
    square = multiply(square, square);
  }
  v128.store(target, power);
  return true;
}
