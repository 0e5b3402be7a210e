// A growing basis, and those of its pairs that the criteria of Gebauer and Möller leave. Elements are numbered by age.
import { List } from './list';
import { degreeOf, divides, lastDivisor, lcm, lcmDegree } from './monomials';

const leadings = changetype<List>(memory.data(12));
/** The elements whose leading monomial is not a multiple of a later one's. */
const minimal = changetype<List>(memory.data(12));
/** Three words for each pair: its elements and their lcm. */
const pending = changetype<List>(memory.data(12));
const taken = changetype<List>(memory.data(12));
/** For each member of `minimal`: twice the degree of its pair with the new element, plus 1 unless they are coprime. */
const ranks = changetype<List>(memory.data(12));
const candidates = changetype<List>(memory.data(12));
const kept = changetype<List>(memory.data(12));

export function clearMinimal(): void {
  minimal.length = 0;
}

/** Adds an element without any pairs. */
export function addMinimal(leading: i32): void {
  minimal.push(leadings.length);
  leadings.push(leading);
}

/** Returns the effort. */
export function addElement(leading: i32): f64 {
  const effort = 1 + <f64>pending.length / 1000 + <f64>minimal.length / 10;
  dropChained(leading);
  addPairs(leading);
  let count = 0;
  for (let k = 0; k < minimal.length; k++) {
    if (!divides(leading, leadings.at(minimal.at(k)))) minimal.put(count++, minimal.at(k));
  }
  minimal.length = count;
  addMinimal(leading);
  return effort;
}

function dropChained(leading: i32): void {
  let length = 0;
  for (let k = 0; k < pending.length; k += 3) {
    const common = pending.at(k + 2);
    const isChained =
      divides(leading, common) &&
      lcmDegree(leadings.at(pending.at(k)), leading) < degreeOf(common) &&
      lcmDegree(leadings.at(pending.at(k + 1)), leading) < degreeOf(common);
    for (let i = 0; i < 3 && !isChained; i++) pending.put(length++, pending.at(k + i));
  }
  pending.length = length;
}

/** By rising rank and then youngest first, a pair is kept unless an earlier one's lcm divides its own. */
function addPairs(leading: i32): void {
  ranks.length = candidates.length = kept.length = 0;
  for (let k = 0; k < minimal.length; k++) {
    const other = leadings.at(minimal.at(k));
    const degree = lcmDegree(other, leading);
    ranks.push(2 * degree + (degree === degreeOf(other) + degreeOf(leading) ? 0 : 1));
    candidates.push(minimal.length - 1 - k);
  }
  candidates.sort((a: i32, b: i32): i32 => ranks.at(a) - ranks.at(b), 0, candidates.length);
  for (let k = 0; k < candidates.length; k++) {
    const first = minimal.at(candidates.at(k));
    if (lastDivisor(kept, leadings.at(first), leading) >= 0) continue;
    kept.push(leadings.at(first));
    if ((ranks.at(candidates.at(k)) & 1) === 0) continue;
    pending.push(first);
    pending.push(leadings.length);
    pending.push(lcm(leadings.at(first), leading));
  }
}

/** The least degree of a pending pair, or Infinity. */
export function leastDegree(): f64 {
  let least = Infinity;
  for (let k = 2; k < pending.length; k += 3) least = min(least, <f64>degreeOf(pending.at(k)));
  return least;
}

/** Removes the pairs of at most this degree, and returns their list. */
export function takePairs(degree: f64): usize {
  let length = (taken.length = 0);
  for (let k = 0; k < pending.length; k += 3) {
    const isTaken = degreeOf(pending.at(k + 2)) <= degree;
    for (let i = k; i < k + 3; i++) {
      if (isTaken) taken.push(pending.at(i));
      else pending.put(length++, pending.at(i));
    }
  }
  pending.length = length;
  return changetype<usize>(taken);
}

export function minimalList(): usize {
  return changetype<usize>(minimal);
}
