import type { UnivariatePolynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { CoverPiece } from '@sos/verify';
import { signOnInterval, unlimitedArithmetic } from '@sos/verify/internal';

type End = Rational | undefined;

/** Halves the line until each piece has an evident reason. At each real root of w, f > 0 or some constraint < 0. */
export async function coverLine(
  w: UnivariatePolynomial,
  [f, ...constraints]: readonly UnivariatePolynomial[],
  work: Work,
): Promise<CoverPiece[]> {
  const math = unlimitedArithmetic(work);
  const reasons: { piece: CoverPiece; positive: UnivariatePolynomial }[] = [
    { piece: { kind: 'no-root' }, positive: w },
    { piece: { kind: 'no-root' }, positive: w.neg() },
    { piece: { kind: 'positive' }, positive: f },
    ...constraints.map((g, item) => ({ piece: { kind: 'violates', item } as const, positive: g.neg() })),
  ];
  const reasonOn = async (lower: End, upper: End): Promise<CoverPiece | undefined> => {
    for (const { piece, positive } of reasons) {
      if ([lower, upper].some((end) => end && positive.signAt(end) <= 0)) continue;
      if ((await signOnInterval(positive, lower, upper, math)) > 0) return piece;
    }
    return undefined;
  };

  const pieces: CoverPiece[] = [];
  let lower: End;
  for (const ends: End[] = [undefined]; ends.length > 0;) {
    await work.spend(20 * reasons.length);
    const upper = ends[ends.length - 1];
    const piece = await reasonOn(lower, upper);
    if (piece) {
      pieces.push({ ...piece, ...(upper && { upper: String(upper) }) });
      lower = ends.pop();
    } else ends.push(between(lower, upper));
  }
  return pieces;
}

function between(lower: End, upper: End): Rational {
  if (lower && upper) return lower.add(upper).div(2n);
  const end = lower ?? upper;
  return end ? (end.isZero() ? Rational.from(lower ? 1n : -1n) : end.mul(4n)) : Rational.ZERO;
}
