import type { AlgebraicPointProof, Certificate } from '@sos/verify';

/** A rational for each variable or, where the set has no suitable rational point, an algebraic point. */
export type FeasiblePoint = readonly string[] | Omit<AlgebraicPointProof, 'kind'>;

/** f ≥ lower on the set. The certificate is that of f − lower ≥ 0. */
export interface LowerBound {
  readonly lower: string;
  readonly certificate: Certificate;
}

/** The point meets the conditions, and f ≤ upper there. At a rational point, f = upper. */
export interface UpperBound {
  readonly upper: string;
  readonly point: FeasiblePoint;
}

/** What `minimize` has proved. It is plain JSON data, and every number in it is an exact rational. */
export type Minimum = { readonly variables: readonly string[] } & (
  | ({ readonly kind: 'bounded' } & LowerBound & UpperBound)
  /** `evidence` has the verdict `unbounded`, and `verify` checks it. */
  | { readonly kind: 'unbounded'; readonly evidence: Certificate }
  /** The certificate proves −1 ≥ 0 under the conditions, so no point meets them. */
  | { readonly kind: 'infeasible'; readonly certificate: Certificate }
  | ({ readonly kind: 'partial'; readonly reason: string } & Partial<LowerBound & UpperBound>)
);
