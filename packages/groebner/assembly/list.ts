// Growing lists of 32-bit words. Their memory is never freed: it ends with the table that they belong to.

/** Throws the error of a limit: 0 for memory, 1 for monomials, 2 for a degree, 3 for a matrix. */
export declare function refuse(limit: i32, size: i32): void;

const MEMORY_LIMIT: u64 = (1 << 32) - (1 << 16);
/** The most that a list is meant to hold. */
export const MAX_WORDS = 1 << 28;

let top: u64 = (<u64>__heap_base + 15) & ~15;

function allocate(bytes: u64): usize {
  const start = top;
  const end = start + ((bytes + 15) & ~15);
  const size = (<u64>memory.size()) << 16;
  const wanted = min(max(end, 2 * size), MEMORY_LIMIT);
  if (end > size && (end > wanted || memory.grow(<i32>((wanted - size + 0xffff) >> 16)) < 0)) refuse(0, 0);
  top = end;
  return <usize>start;
}

/** Make one by `changetype<List>(memory.data(12))`. */
export class List {
  start: usize;
  length: i32;
  capacity: i32;

  at(i: i32): i32 {
    return load<i32>(this.start + (i << 2));
  }

  put(i: i32, word: i32): void {
    store<i32>(this.start + (i << 2), word);
  }

  push(word: i32): void {
    if (this.length === this.capacity) this.reserve(this.length + 1);
    this.put(this.length++, word);
  }

  /** New words have any contents. Returns the address of the first word. */
  resize(length: i32): usize {
    this.reserve(length);
    this.length = length;
    return this.start;
  }

  reserve(capacity: i32): void {
    if (capacity <= this.capacity) return;
    const words = max(capacity, min(2 * this.capacity + 64, MAX_WORDS));
    const isLast = this.start + ((((<u64>this.capacity) << 2) + 15) & ~15) === top;
    if (isLast) top = this.start;
    const start = allocate((<u64>words) << 2);
    if (!isLast) memory.copy(start, this.start, this.length << 2);
    this.start = start;
    this.capacity = words;
  }

  /** A stable merge sort of the words from `from` up to `to`. */
  sort(compare: (a: i32, b: i32) => i32, from: i32, to: i32): void {
    if (to - from < 2) return;
    const middle = (from + to) >> 1;
    this.sort(compare, from, middle);
    this.sort(compare, middle, to);
    memory.copy(lower.resize(middle - from), this.start + (from << 2), (middle - from) << 2);
    for (let i = 0, j = middle; i < lower.length; from++) {
      this.put(from, j < to && compare(this.at(j), lower.at(i)) < 0 ? this.at(j++) : lower.at(i++));
    }
  }
}

const lower = changetype<List>(memory.data(12));
