import { Polynomial, type WeightedSquare } from '@sos/poly';
import { homogenise } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { freshName } from '@sos/verify/internal';
import { estimateLeastRatio } from './attainment.js';

/** Tiny d-th powers of n random affine forms that f seems to stay above, or nothing if f seems to have a zero. */
export async function genericSquares(f: Polynomial, work: Work): Promise<WeightedSquare<Polynomial>[] | undefined> {
  const n = f.variables.length;
  const ratio = await estimateRoom(f, work);
  if (ratio.sign() <= 0) return undefined;

  const monomials = Array.from({ length: n + 1 }, (_, k) => f.variables.map((_, i) => (i === k ? 1 : 0)));
  const forms = f.variables.map(() => monomials.map(() => BigInt(work.random.int(7) - 3)));
  // |form(y)| ≤ Σ |coefficient|·max |yᵢ|, so the powers add up to at most this times Σ yᵢᵈ.
  const growth = forms.reduce(
    (sum, form) => sum + form.reduce((norm, c) => norm + (c < 0n ? -c : c), 0n) ** BigInt(f.degree),
    1n,
  );
  const weight = Rational.simplestBetween(ratio.div(8n * growth), ratio.div(4n * growth));
  return forms.map((form) => ({ weight, base: Polynomial.of(f.variables, monomials, form).pow(f.degree / 2) }));
}

/**
 * The same with the forms xᵢ − aᵢ. Their numbers are longer, which doubles do not mind. They can be far heavier, which
 * takes the critical points further from where they collide.
 */
export async function shiftedPowers(f: Polynomial, work: Work): Promise<WeightedSquare<Polynomial>[] | undefined> {
  const ratio = await estimateRoom(f, work);
  if (ratio.sign() <= 0) return undefined;
  // With |a| ≤ 1/d, (x − a)ᵈ is at most 3·(xᵈ + |a|).
  const most = ratio.div(6 * Math.ceil(f.variables.length / f.degree));
  const unit = Rational.simplestBetween(most.div(2n), most).div(100n);
  return f.variables.map((name) => {
    const shift = Rational.of((20 + work.random.int(81)) * (2 * work.random.int(2) - 1), 100 * f.degree);
    const base = Polynomial.variable(name, f.variables)
      .sub(shift)
      .pow(f.degree / 2);
    return { weight: unit.mul(50 + work.random.int(51)), base };
  });
}

/** A guess at the least value of f/(1 + Σ xᵢᵈ). */
function estimateRoom(f: Polynomial, work: Work): Promise<Rational> {
  const z = freshName('z', f.variables);
  return estimateLeastRatio(homogenise(f.withVariables([...f.variables, z]), z, f.degree), work);
}
