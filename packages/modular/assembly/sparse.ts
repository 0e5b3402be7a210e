// Gaussian elimination on sparse rows. A row is three words: the address of its residues, the address of
// its columns, and its length. The row in progress is dense and unreduced, at 32 bytes a column.
import { add, addHighProduct, addLowProduct, capacity, primes, reduce, subtract } from './field';

/** Below this capacity, reducing the whole dense row costs more than guarding each sum against overflow. */
const LEAST_CAPACITY = 64;

function widen(cell: usize, value: v128): void {
  v128.store(cell, i64x2.extend_low_i32x4_u(value));
  v128.store(cell, i64x2.extend_high_i32x4_u(value), 16);
}

function addTerm(dense: usize, column: i32, value: v128, factor: v128): void {
  const cell = dense + (column << 5);
  v128.store(cell, addLowProduct(v128.load(cell), value, factor));
  v128.store(cell, addHighProduct(v128.load(cell, 16), value, factor), 16);
}

function addTail(dense: usize, row: usize, factor: v128): void {
  let values = load<usize>(row) + 16;
  let columns = load<usize>(row, 4) + 4;
  const end = columns + ((load<i32>(row, 8) - 1) << 2);
  for (; columns + 12 < end; columns += 16, values += 64) {
    addTerm(dense, load<i32>(columns), v128.load(values), factor);
    addTerm(dense, load<i32>(columns, 4), v128.load(values, 16), factor);
    addTerm(dense, load<i32>(columns, 8), v128.load(values, 32), factor);
    addTerm(dense, load<i32>(columns, 12), v128.load(values, 48), factor);
  }
  for (; columns < end; columns += 4, values += 16) addTerm(dense, load<i32>(columns), v128.load(values), factor);
}

/** Brings the sums that a row touched back below 2^63, by subtracting 2p² from those that passed it. */
function guardTail(dense: usize, row: usize): void {
  const zero = i64x2.splat(0);
  const low = i64x2.extmul_low_i32x4_u(primes, i32x4.shl(primes, 1));
  const high = i64x2.extmul_high_i32x4_u(primes, i32x4.shl(primes, 1));
  const columns = load<usize>(row, 4);
  for (let i = 1; i < load<i32>(row, 8); i++) {
    const cell = dense + (load<i32>(columns + (i << 2)) << 5);
    const first = v128.load(cell);
    const second = v128.load(cell, 16);
    v128.store(cell, i64x2.sub(first, v128.and(low, i64x2.lt_s(first, zero))));
    v128.store(cell, i64x2.sub(second, v128.and(high, i64x2.lt_s(second, zero))), 16);
  }
}

function reduceCells(cell: usize, end: usize): void {
  for (; cell < end; cell += 32) {
    const low = v128.load(cell);
    const high = v128.load(cell, 16);
    if (v128.any_true(v128.or(low, high))) widen(cell, reduce(low, high));
  }
}

function append(row: usize, column: i32, value: v128): void {
  const length = load<i32>(row, 8);
  v128.store(load<usize>(row) + (length << 4), value);
  store<i32>(load<usize>(row, 4) + (length << 2), column);
  store<i32>(row, length + 1, 8);
}

/**
 * Reduces `source` by the monic rows in `pivots`: one for each column, of length 0 where
 * there is none. Columns before `firstReduced` are left alone. Fills the rows `rest` and `factors` so that
 * source = rest + Σ factors[c]·pivots[c], and returns the number of products. `dense` is zero before and after.
 */
export function eliminate(
  dense: usize,
  width: i32,
  pivots: usize,
  source: usize,
  firstReduced: i32,
  rest: usize,
  factors: usize,
): f64 {
  store<i32>(rest, 0, 8);
  store<i32>(factors, 0, 8);
  const columns = load<usize>(source, 4);
  const length = load<i32>(source, 8);
  let first = width;
  for (let i = 0; i < length; i++) {
    const column = load<i32>(columns + (i << 2));
    widen(dense + (column << 5), v128.load(load<usize>(source) + (i << 4)));
    first = min(first, column);
  }
  const zero = i64x2.splat(0);
  let products: i64 = 0;
  let room = capacity;
  for (let column = first; column < width; column++) {
    const cell = dense + (column << 5);
    const low = v128.load(cell);
    const high = v128.load(cell, 16);
    if (!v128.any_true(v128.or(low, high))) continue;
    widen(cell, zero);
    const value = reduce(low, high);
    if (!v128.any_true(value)) continue;
    const pivot = pivots + column * 12;
    if (column < firstReduced || load<i32>(pivot, 8) === 0) {
      append(rest, column, value);
      continue;
    }
    append(factors, column, value);
    addTail(dense, pivot, subtract(zero, value));
    products += load<i32>(pivot, 8);
    if (capacity < LEAST_CAPACITY) guardTail(dense, pivot);
    else if (--room === 0) {
      reduceCells(cell, dense + (width << 5));
      room = capacity;
    }
  }
  return <f64>products;
}

/** Σ row[i]·vector[column i], over the terms from `first` on. */
function applyRow(row: usize, first: i32, vector: usize): v128 {
  const values = load<usize>(row);
  const columns = load<usize>(row, 4);
  const length = load<i32>(row, 8);
  let total = i32x4.splat(0);
  for (let i = first; i < length;) {
    let low = i64x2.splat(0);
    let high = i64x2.splat(0);
    for (const end = min(length, i + capacity); i < end; i++) {
      const x = v128.load(values + (i << 4));
      const y = v128.load(vector + (load<i32>(columns + (i << 2)) << 4));
      low = addLowProduct(low, x, y);
      high = addHighProduct(high, x, y);
    }
    total = add(total, reduce(low, high));
  }
  return total;
}

/** Sets the entries of `vector` at the pivots' columns so that it is orthogonal to them. Returns the number of products. */
export function makeOrthogonal(vector: usize, width: i32, pivots: usize): f64 {
  let products: i64 = 0;
  for (let column = width - 1; column >= 0; column--) {
    const pivot = pivots + column * 12;
    if (load<i32>(pivot, 8) === 0) continue;
    v128.store(vector + (column << 4), subtract(i32x4.splat(0), applyRow(pivot, 1, vector)));
    products += load<i32>(pivot, 8);
  }
  return <f64>products;
}

export function isOrthogonal(vector: usize, row: usize): bool {
  return !v128.any_true(applyRow(row, 0, vector));
}

export function areEqual(columns: usize, others: usize, length: i32): bool {
  let differences = 0;
  for (let at = 0; at < length << 2; at += 4) differences |= load<i32>(columns + at) ^ load<i32>(others + at);
  return differences === 0;
}
