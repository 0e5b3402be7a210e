import { UnivariatePolynomial } from '@sos/poly';
import { signAtRoot, type RootInterval } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';

/** The numbers p(t), for one real root t of a square-free w. w shrinks to a factor whenever one comes to light. */
export class RootField {
  constructor(
    public w: UnivariatePolynomial,
    readonly root: RootInterval,
  ) {}

  static rationals(): RootField {
    return new RootField(UnivariatePolynomial.of([0n, 1n]), { lower: Rational.ZERO, upper: Rational.ZERO });
  }

  /** Afterwards w divides p if the sign is 0, and is coprime to p if not. */
  async sign(p: UnivariatePolynomial, work: Work): Promise<number> {
    const sign = await signAtRoot(this.reduce(p), this.w, this.root, work);
    const common = this.w.gcd(p);
    this.w = sign === 0 ? common : this.w.exactQuotient(common)!;
    return sign;
  }

  reduce(p: UnivariatePolynomial): UnivariatePolynomial {
    return p.divide(this.w).remainder;
  }

  /** a/b, for a b that is coprime to w. */
  async divide(a: UnivariatePolynomial, b: UnivariatePolynomial, work: Work): Promise<UnivariatePolynomial> {
    let [r, nextR, s, nextS] = [this.w, this.reduce(b), UnivariatePolynomial.of([]), this.reduce(a)];
    while (!nextR.isZero()) {
      await work.spend(20 + this.w.degree ** 3);
      const { quotient, remainder } = r.divide(nextR);
      [r, nextR, s, nextS] = [nextR, remainder, nextS, this.reduce(s.sub(quotient.mul(nextS)))];
    }
    return s.scale(r.coefficient(0).inverse());
  }
}
