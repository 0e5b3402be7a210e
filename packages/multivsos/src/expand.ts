import type { Polynomial } from '@sos/poly';
import { sumOfSquares, termProductEffort, type WeightedSquare } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';

/** `sumOfSquares`, by halves, with its effort counted. */
export async function expanded(squares: readonly WeightedSquare<Polynomial>[], work: Work): Promise<Polynomial> {
  if (squares.length <= 1) {
    for (const { base } of squares) await work.spend(10 + termProductEffort(base, base));
    return sumOfSquares(squares);
  }
  const half = squares.length >> 1;
  const [a, b] = [await expanded(squares.slice(0, half), work), await expanded(squares.slice(half), work)];
  await work.spend(a.numerators.length + b.numerators.length);
  return a.add(b);
}
