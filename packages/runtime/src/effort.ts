/**
 * The effort of one `bigint` product, in the units of `Work.spend` (about a microsecond).
 * V8 goes from schoolbook through Karatsuba to an FFT, and the cheapest of three estimates follows that.
 */
export function productEffort(bitsA: number, bitsB: number): number {
  const short = Math.max(1, Math.min(bitsA, bitsB) / 64);
  const long = Math.max(1, Math.max(bitsA, bitsB) / 64);
  const perWord = Math.min(0.001 * short, 0.005 * short ** 0.585, 0.04 * Math.log2(2 * short));
  return 0.03 + long * perWord;
}
