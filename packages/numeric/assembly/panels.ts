// The kernels of the sparse Cholesky factorisation. A panel is a matrix of doubles, stored by rows of an even width.

function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

function subtractAt(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) - value);
}

function placeAt(places: usize, i: i32): usize {
  return <usize>load<i32>(places + ((<usize>i) << 2));
}

/**
 * target[places[i]][places[j]] −= (row i of source)·(row j of source), for i < rows, j < columns and j ≤ i.
 * Four rows meet two, so that each load feeds several sums. Some entries just above the diagonal change too.
 */
export function subtractProducts(
  target: usize,
  targetWidth: i32,
  places: usize,
  source: usize,
  width: i32,
  rows: i32,
  columns: i32,
): void {
  const stride = (<usize>width) << 3;
  const targetStride = (<usize>targetWidth) << 3;
  for (let i = 0; i < rows; i += 4) {
    const a0 = source + i * stride;
    const a1 = source + min(i + 1, rows - 1) * stride;
    const a2 = source + min(i + 2, rows - 1) * stride;
    const a3 = source + min(i + 3, rows - 1) * stride;
    for (let j = 0, end = min(columns, i + 4); j < end; j += 2) {
      const b0 = source + j * stride;
      const b1 = source + min(j + 1, columns - 1) * stride;
      let s00 = f64x2.splat(0);
      let s01 = s00;
      let s10 = s00;
      let s11 = s00;
      let s20 = s00;
      let s21 = s00;
      let s30 = s00;
      let s31 = s00;
      for (let k: usize = 0; k < stride; k += 16) {
        const y0 = v128.load(b0 + k);
        const y1 = v128.load(b1 + k);
        let x = v128.load(a0 + k);
        s00 = plusProduct(s00, x, y0);
        s01 = plusProduct(s01, x, y1);
        x = v128.load(a1 + k);
        s10 = plusProduct(s10, x, y0);
        s11 = plusProduct(s11, x, y1);
        x = v128.load(a2 + k);
        s20 = plusProduct(s20, x, y0);
        s21 = plusProduct(s21, x, y1);
        x = v128.load(a3 + k);
        s30 = plusProduct(s30, x, y0);
        s31 = plusProduct(s31, x, y1);
      }
      const hasSecond = j + 1 < columns;
      const first = target + (placeAt(places, j) << 3);
      const second = hasSecond ? target + (placeAt(places, j + 1) << 3) : 0;
      subtractTwo(first, second, placeAt(places, i) * targetStride, s00, s01);
      if (i + 1 < rows) subtractTwo(first, second, placeAt(places, i + 1) * targetStride, s10, s11);
      if (i + 2 < rows) subtractTwo(first, second, placeAt(places, i + 2) * targetStride, s20, s21);
      if (i + 3 < rows) subtractTwo(first, second, placeAt(places, i + 3) * targetStride, s30, s31);
    }
  }
}

/** In one row of two columns. A second column at the address 0 is missing. */
function subtractTwo(first: usize, second: usize, row: usize, a: v128, b: v128): void {
  subtractAt(first + row, total(a));
  if (second !== 0) subtractAt(second + row, total(b));
}

/** Entry j of a row, less the product of its first j entries with those of another row. */
function reduced(row: usize, other: usize, j: i32): f64 {
  const end = (<usize>j) << 3;
  let even = f64x2.splat(0);
  let odd = even;
  let k: usize = 0;
  for (; k + 32 <= end; k += 32) {
    even = plusProduct(even, v128.load(row + k), v128.load(other + k));
    odd = plusProduct(odd, v128.load(row + k, 16), v128.load(other + k, 16));
  }
  let sum = total(f64x2.add(even, odd));
  for (; k < end; k += 8) sum += load<f64>(row + k) * load<f64>(other + k);
  return load<f64>(row + end) - sum;
}

/**
 * Turns a panel, whose first rows are its diagonal block, into those columns of the Cholesky factor. The diagonal gets
 * the inverses of the factor's. A pivot that is not above its floor gets 0 there, which leaves its equation out.
 */
export function factorPanel(panel: usize, width: i32, rows: i32, columns: i32, floors: usize): void {
  const stride = (<usize>width) << 3;
  for (let j = 0; j < columns; j++) {
    const pivotRow = panel + j * stride;
    const column = (<usize>j) << 3;
    const pivot = reduced(pivotRow, pivotRow, j);
    const inverse = pivot > load<f64>(floors + column) ? 1 / sqrt(pivot) : 0;
    store<f64>(pivotRow + column, inverse);
    for (let i = j + 1; i < rows; i++) {
      const row = panel + i * stride;
      store<f64>(row + column, reduced(row, pivotRow, j) * inverse);
    }
  }
}
