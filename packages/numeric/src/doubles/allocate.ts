const SLAB_LENGTH = 1 << 14;

let slab = new ArrayBuffer(0);
let used = 0;

/** An array of zeros. Short ones share a buffer, since making a buffer costs more than the arithmetic on a small block. */
export function allocate(length: number): Float64Array {
  if (length <= 8 || length > SLAB_LENGTH / 4) return new Float64Array(length);
  if (8 * (used + length) > slab.byteLength) [slab, used] = [new ArrayBuffer(8 * SLAB_LENGTH), 0];
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}
