// The symbolic part of one matrix. A monomial's mark is 0 until it occurs in a row, and at the end gives its column.
import { List, MAX_WORDS, refuse } from './list';
import { compare, lastDivisor, MARK, product, quotient, recordOf } from './monomials';

const FOUND = 1;
const HAS_PIVOT = 2;

const leadings = changetype<List>(memory.data(12));
const found = changetype<List>(memory.data(12));
/** The monomials of all rows, one row after another. */
const entries = changetype<List>(memory.data(12));
let rowStart = 0;
let visited = 0;
let reducible = 0;

/** Returns where to write the leading monomials of the basis. */
export function startMatrix(basisSize: i32): usize {
  for (let i = 0; i < found.length; i++) store<i32>(recordOf(found.at(i)), 0, MARK);
  found.length = entries.length = visited = 0;
  return leadings.resize(basisSize);
}

/** Returns where to write the monomials of a polynomial, which `multiplyRow` then makes a row. */
export function startRow(length: i32): usize {
  rowStart = entries.length;
  if (length > MAX_WORDS - rowStart) refuse(3, MAX_WORDS);
  return entries.resize(rowStart + length) + (rowStart << 2);
}

export function multiplyRow(multiplier: i32, isPivot: bool): void {
  for (let i = rowStart; i < entries.length; i++) {
    const m = product(multiplier, entries.at(i));
    entries.put(i, m);
    if (load<i32>(recordOf(m), MARK) !== 0) continue;
    store<i32>(recordOf(m), FOUND, MARK);
    found.push(m);
  }
  if (isPivot) store<i32>(recordOf(entries.at(rowStart)), HAS_PIVOT, MARK);
}

/** The index of a basis element that reduces the next monomial without a pivot, or −1 if no such monomial is left. */
export function nextReducer(): i32 {
  while (visited < found.length) {
    reducible = found.at(visited++);
    const reducer = load<i32>(recordOf(reducible), MARK) === FOUND ? lastDivisor(leadings, reducible, reducible) : -1;
    if (reducer >= 0) return reducer;
  }
  return -1;
}

/** For what `nextReducer` has just returned. */
export function multiplierOf(reducer: i32): i32 {
  return quotient(reducible, leadings.at(reducer));
}

/** Replaces each entry by its column. Returns the list of the columns' monomials, which are in falling order. */
export function numberColumns(): usize {
  found.sort((a: i32, b: i32): i32 => compare(b, a), 0, found.length);
  for (let column = 0; column < found.length; column++) store<i32>(recordOf(found.at(column)), column, MARK);
  for (let i = 0; i < entries.length; i++) entries.put(i, load<i32>(recordOf(entries.at(i)), MARK));
  return changetype<usize>(found);
}

export function entryList(): usize {
  return changetype<usize>(entries);
}
