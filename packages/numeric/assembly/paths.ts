// One evaluation of the homotopy (1 − s)·(Fᵢ − bᵢ·zₙᴰ) + s·(α·Fᵢ + γ·zᵢᴰ − aᵢ·zₙᴰ), and the linear solve that follows it. Fᵢ is a
// form of degree D in z₀ … zₙ. A complex number is a v128. The caller lays out the memory.

let unknowns: usize = 0;
/** α and γ, and then 48 bytes for each equation: a, b, and D as a double. */
let constants: usize = 0;
/** The point and an offset from it, and then the two results. Each has n + 1 entries. */
let vectors: usize = 0;
/** The variables, 1, and the products. */
let slots: usize = 0;
/** For each product, the addresses of two slots. */
let products: usize = 0;
/** Four entries of the Jacobian at a time: 8 addresses to store them at, the block's end, and terms of a slot and 4 doubles. */
let blocks: usize = 0;
let jacobian: usize = 0;
/** n rows of n + 2 entries. */
let matrix: usize = 0;

export function configureHomotopy(n: usize, layout: usize): void {
  unknowns = n;
  vectors = load<u32>(layout, 0);
  slots = load<u32>(layout, 4);
  jacobian = load<u32>(layout, 8);
  matrix = load<u32>(layout, 12);
  products = load<u32>(layout, 16);
  blocks = load<u32>(layout, 20);
  constants = load<u32>(layout, 24);
}

/** i·z. */
function turned(z: v128): v128 {
  return v128.xor(v128.shuffle<f64>(z, z, 1, 0), f64x2(-0.0, 0));
}

function combine(re: v128, a: v128, im: v128, b: v128): v128 {
  return f64x2.add(f64x2.mul(re, a), f64x2.mul(im, b));
}

function times(a: v128, b: v128): v128 {
  return combine(v128.shuffle<f64>(a, a, 0, 0), b, v128.shuffle<f64>(a, a, 1, 1), turned(b));
}

/** The number at an address, times b, which comes with i·b. */
function timesAt(address: usize, b: v128, turnedB: v128): v128 {
  return combine(v128.load64_splat(address), b, v128.load64_splat(address, 8), turnedB);
}

function squaredSize(address: usize): f64 {
  return load<f64>(address) * load<f64>(address) + load<f64>(address, 8) * load<f64>(address, 8);
}

function raised(z: v128, exponent: i32): v128 {
  let result = exponent & 1 ? z : f64x2(1, 0);
  for (exponent >>= 1; exponent > 0; exponent >>= 1) {
    z = times(z, z);
    if (exponent & 1) result = times(result, z);
  }
  return result;
}

function storeTwice(addresses: usize, value: v128): void {
  v128.store(load<u32>(addresses), value);
  v128.store(load<u32>(addresses, 4), value);
}

/** The derivatives of F at the point plus the offset. */
function evaluateJacobian(): void {
  const length: usize = 16 * (unknowns + 1);
  for (let i: usize = 0; i < length; i += 16) {
    v128.store(slots + i, f64x2.add(v128.load(vectors + i), v128.load(vectors + length + i)));
  }
  for (let pair = products, slot = slots + length + 16; pair < blocks; pair += 8, slot += 16) {
    const factor = v128.load(load<u32>(pair, 4));
    v128.store(slot, timesAt(load<u32>(pair), factor, turned(factor)));
  }
  for (let block = blocks, end: usize; (end = load<u32>(block, 32)) !== 0; block = end) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let term = block + 40; term < end; term += 40) {
      const monomial = v128.load(load<u32>(term));
      a = f64x2.add(a, f64x2.mul(monomial, v128.load64_splat(term, 8)));
      b = f64x2.add(b, f64x2.mul(monomial, v128.load64_splat(term, 16)));
      c = f64x2.add(c, f64x2.mul(monomial, v128.load64_splat(term, 24)));
      d = f64x2.add(d, f64x2.mul(monomial, v128.load64_splat(term, 32)));
    }
    storeTwice(block, a);
    storeTwice(block + 8, b);
    storeTwice(block + 16, c);
    storeTwice(block + 24, d);
  }
}

/** The homotopy's Jacobian, with the last column in place of the chart's, and then −H and −∂H/∂s. */
function linearise(s: f64, chart: usize): void {
  const last: usize = 16 * unknowns;
  const rest = f64x2.splat(1 - s);
  const weight = f64x2.splat(s);
  const alpha = v128.load(constants);
  const share = f64x2.add(f64x2(1 - s, 0), f64x2.mul(weight, alpha));
  const turnedShare = turned(share);
  let own = constants + 32;
  for (let i: usize = 0, row = matrix, source = jacobian; i < last; i += 16, row += last + 32, source += last + 16) {
    // Euler's identity gives F from its own derivatives.
    let direct = f64x2.splat(0);
    let crossed = direct;
    for (let j: usize = 0; j <= last; j += 16) {
      const entry = v128.load(source + j);
      direct = f64x2.add(direct, f64x2.mul(entry, v128.load64_splat(slots + j)));
      crossed = f64x2.add(crossed, f64x2.mul(entry, v128.load64_splat(slots + j, 8)));
      v128.store(row + j, timesAt(source + j, share, turnedShare));
    }
    const degree = v128.load64_splat(own, 32);
    const power = <i32>load<f64>(own, 32);
    const value = f64x2.div(f64x2.add(direct, turned(crossed)), degree);
    const slope = times(v128.load(constants, 16), raised(v128.load(slots + i), power - 1));
    const lastSlope = raised(v128.load(slots + last), power - 1);
    const lastPower = times(lastSlope, v128.load(slots + last));
    const target = f64x2.sub(value, times(v128.load(own, 16), lastPower));
    const moving = f64x2.add(times(alpha, value), times(slope, v128.load(slots + i)));
    const start = f64x2.sub(moving, times(v128.load(own), lastPower));
    const right = times(combine(rest, v128.load(own, 16), weight, v128.load(own)), lastSlope);
    v128.store(row + i, f64x2.add(v128.load(row + i), f64x2.mul(f64x2.mul(weight, degree), slope)));
    v128.store(row + 16 * chart, f64x2.sub(v128.load(row + last), f64x2.mul(degree, right)));
    v128.store(row + last, f64x2.neg(combine(rest, target, weight, start)));
    v128.store(row + last, f64x2.sub(target, start), 16);
    own += 48;
  }
}

/** Gauss's elimination. Each pivot row is divided by its pivot. */
function eliminate(): void {
  const width: usize = 16 * (unknowns + 2);
  const end = matrix + unknowns * width;
  for (let k: usize = 0, pivotRow = matrix; pivotRow < end; k += 16, pivotRow += width) {
    let best = pivotRow;
    let largest = squaredSize(pivotRow + k);
    for (let row = pivotRow + width; row < end; row += width) {
      const size = squaredSize(row + k);
      best = select(row, best, size > largest);
      largest = select(size, largest, size > largest);
    }
    const inverse = f64x2.div(v128.xor(v128.load(best + k), f64x2(0, -0.0)), f64x2.splat(largest));
    const turnedInverse = turned(inverse);
    v128.store(best + k, v128.load(pivotRow + k));
    for (let j = k + 16; j < width; j += 16) {
      const entry = timesAt(best + j, inverse, turnedInverse);
      v128.store(best + j, v128.load(pivotRow + j));
      v128.store(pivotRow + j, entry);
    }
    for (let row = pivotRow + width; row < end; row += width) {
      const factor = v128.load(row + k);
      const turnedFactor = turned(factor);
      for (let j = k + 16; j < width; j += 16) {
        v128.store(row + j, f64x2.sub(v128.load(row + j), timesAt(pivotRow + j, factor, turnedFactor)));
      }
    }
  }
}

/** Newton's correction and dz/ds, at the point plus the offset. Neither moves the coordinate numbered `chart`. */
export function solveHomotopy(s: f64, chart: usize): void {
  evaluateJacobian();
  linearise(s, chart);
  eliminate();
  const last: usize = 16 * unknowns;
  const width: usize = last + 32;
  const correction = vectors + 2 * (last + 16);
  const velocity = correction + last + 16;
  for (let k = last, pivotRow = matrix + unknowns * width; k > 0;) {
    k -= 16;
    pivotRow -= width;
    const a = v128.load(pivotRow + last);
    const b = v128.load(pivotRow + last, 16);
    v128.store(correction + k, a);
    v128.store(velocity + k, b);
    const turnedA = turned(a);
    const turnedB = turned(b);
    for (let row = matrix; row < pivotRow; row += width) {
      v128.store(row + last, f64x2.sub(v128.load(row + last), timesAt(row + k, a, turnedA)));
      v128.store(row + last, f64x2.sub(v128.load(row + last, 16), timesAt(row + k, b, turnedB)), 16);
    }
  }
  for (let result = correction; result <= velocity; result += last + 16) {
    v128.store(result + last, v128.load(result + 16 * chart));
    v128.store(result + 16 * chart, f64x2.splat(0));
  }
}
