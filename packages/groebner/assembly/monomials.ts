// A hash table of monomials. The hash is linear in the exponents, so that of a product is a sum.
// A monomial is the number of its record, which holds four fields and then the exponents, padded to a multiple of four.
import { List, MAX_WORDS, refuse } from './list';

const HASH = 0;
const DEGREE = 4;
/** Bits that say which exponents pass small thresholds: a divisor has no bit that its multiple lacks. */
const MASK = 8;
/** A word for the matrix in progress. */
export const MARK = 12;
const EXPONENTS: usize = 16;

const MAX_DEGREE = 1 << 24;
/** The top bits of a hash times this give its first slot. */
const SCATTER = 0x9e3779b1;

/** It always has room for one more record, the draft. */
const records = changetype<List>(memory.data(12));
/** Open addressing. A slot holds a monomial plus one, or 0. */
const slots = changetype<List>(memory.data(12));
const weights = changetype<List>(memory.data(12));
const blocks = changetype<List>(memory.data(12));
let isGraded = false;
let recordBytes: usize = 0;
let size = 0;
let capacity = 0;

/** The order compares blocks of variables by grevlex, one after another. A graded one compares degrees before that. */
export function addBlock(variables: i32): void {
  blocks.push(variables);
}

export function addVariable(weight: i32): void {
  weights.push(weight);
}

export function startTable(graded: bool): void {
  isGraded = graded;
  recordBytes = EXPONENTS + (((weights.length + 3) & ~3) << 2);
  grow(64);
}

export function recordOf(m: i32): usize {
  return records.start + m * recordBytes;
}

export function exponentsOf(m: i32): usize {
  return recordOf(m) + EXPONENTS;
}

export function degreeOf(m: i32): i32 {
  return load<i32>(recordOf(m), DEGREE);
}

/** Where to write exponents for `internDraft`. */
export function draft(): usize {
  memory.fill(recordOf(size), 0, recordBytes);
  return exponentsOf(size);
}

export function product(a: i32, b: i32): i32 {
  const x = recordOf(a);
  const y = recordOf(b);
  const hash = load<i32>(x, HASH) + load<i32>(y, HASH);
  for (let slot = firstSlot(hash); slots.at(slot) !== 0; slot = (slot + 1) & (slots.length - 1)) {
    const known = recordOf(slots.at(slot) - 1);
    if (load<i32>(known, HASH) !== hash) continue;
    let differences = i32x4.splat(0);
    for (let i = EXPONENTS; i < recordBytes; i += 16) {
      differences = v128.or(differences, v128.xor(v128.load(known + i), i32x4.add(v128.load(x + i), v128.load(y + i))));
    }
    if (!v128.any_true(differences)) return slots.at(slot) - 1;
  }
  for (let i = EXPONENTS; i < recordBytes; i += 16) {
    v128.store(recordOf(size) + i, i32x4.add(v128.load(x + i), v128.load(y + i)));
  }
  return internDraft();
}

export function quotient(a: i32, b: i32): i32 {
  for (let i = EXPONENTS; i < recordBytes; i += 16) {
    v128.store(recordOf(size) + i, i32x4.sub(v128.load(recordOf(a) + i), v128.load(recordOf(b) + i)));
  }
  return internDraft();
}

function greater(a: i32, b: i32, offset: usize): v128 {
  return i32x4.max_s(v128.load(recordOf(a) + offset), v128.load(recordOf(b) + offset));
}

export function lcm(a: i32, b: i32): i32 {
  for (let i = EXPONENTS; i < recordBytes; i += 16) v128.store(recordOf(size) + i, greater(a, b, i));
  return internDraft();
}

/** The degree of the lcm, which need not enter the table for that. */
export function lcmDegree(a: i32, b: i32): i32 {
  let sums = i32x4.splat(0);
  for (let i = EXPONENTS; i < recordBytes; i += 16) sums = i32x4.add(sums, greater(a, b, i));
  sums = i32x4.add(sums, i32x4.shuffle(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
}

export function divides(m: i32, a: i32): bool {
  return dividesLcm(m, a, a);
}

/** Whether m divides the lcm of a and b. */
function dividesLcm(m: i32, a: i32, b: i32): bool {
  if (maskOf(m) & ~(maskOf(a) | maskOf(b))) return false;
  for (let i = EXPONENTS; i < recordBytes; i += 16) {
    if (v128.any_true(i32x4.gt_s(v128.load(recordOf(m) + i), greater(a, b, i)))) return false;
  }
  return true;
}

function maskOf(m: i32): i32 {
  return load<i32>(recordOf(m), MASK);
}

/** The index of the last monomial of a list that divides the lcm of a and b, or −1. */
export function lastDivisor(list: List, a: i32, b: i32): i32 {
  const lacking = ~(maskOf(a) | maskOf(b));
  let k = list.length - 1;
  while (k >= 0 && ((maskOf(list.at(k)) & lacking) !== 0 || !dividesLcm(list.at(k), a, b))) k--;
  return k;
}

/** Positive when a is greater. */
export function compare(a: i32, b: i32): i32 {
  if (isGraded && degreeOf(a) !== degreeOf(b)) return degreeOf(a) - degreeOf(b);
  for (let block = 0, x = exponentsOf(a), y = exponentsOf(b); block < blocks.length; block++) {
    let excess = 0;
    let last = 0;
    for (const end = x + (blocks.at(block) << 2); x < end; x += 4, y += 4) {
      const difference = load<i32>(x) - load<i32>(y);
      excess += difference;
      last = select(difference, last, difference);
    }
    if (last !== 0) return excess !== 0 ? excess : -last;
  }
  return 0;
}

function firstSlot(hash: i32): i32 {
  return (hash * SCATTER) >>> (clz(slots.length) + 1);
}

/** Finds or adds the monomial whose exponents were written after those of the last one. */
export function internDraft(): i32 {
  const exponents = exponentsOf(size);
  const thresholds = max(31 / max(weights.length, 1), 1);
  let hash = 0;
  let degree = 0;
  let mask = 0;
  for (let i = 0; i < weights.length; i++) {
    const e = load<i32>(exponents + (i << 2));
    hash += e * weights.at(i);
    degree += e;
    mask |= ((1 << min(e, thresholds)) - 1) << (i * thresholds);
  }
  if (degree > MAX_DEGREE) refuse(2, MAX_DEGREE);
  let slot = firstSlot(hash);
  for (; slots.at(slot) !== 0; slot = (slot + 1) & (slots.length - 1)) {
    const m = slots.at(slot) - 1;
    if (load<i32>(recordOf(m), HASH) !== hash) continue;
    if (memory.compare(exponentsOf(m), exponents, weights.length << 2) === 0) return m;
  }
  v128.store(recordOf(size), i32x4(hash, degree, mask, 0));
  slots.put(slot, ++size);
  if (size === capacity) grow(2 * size);
  return size - 1;
}

function grow(count: i32): void {
  if (<i64>count * (weights.length + 7) > MAX_WORDS) refuse(1, size);
  capacity = count;
  records.resize(count * <i32>(recordBytes >> 2));
  // A small table is kept sparse, since a probe's mispredicted branches cost more than the rest of a product.
  const length = max(2 * count, min(8 * count, 1 << 19));
  memory.fill(slots.resize(length), 0, length << 2);
  for (let m = 0; m < size; m++) {
    let slot = firstSlot(load<i32>(recordOf(m), HASH));
    while (slots.at(slot) !== 0) slot = (slot + 1) & (length - 1);
    slots.put(slot, m + 1);
  }
}
