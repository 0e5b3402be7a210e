/** How to evaluate the second derivatives of a form in z₀ … zₙ. It is plain data, so that it can go to a thread. */
export interface HessianPlan {
  /** n */
  readonly unknowns: number;
  readonly degree: number;
  /** The slots hold monomials: the n + 1 variables, then 1, and then each of these products of two earlier slots. */
  readonly products: readonly (readonly [number, number])[];
  /** The upper triangle, each entry as Σ coefficient·slot. Those that are 0 are left out. */
  readonly entries: readonly {
    readonly row: number;
    readonly column: number;
    readonly slots: readonly number[];
    readonly coefficients: readonly bigint[];
  }[];
}

/**
 * The homotopy (1 − s)·F + s·γ·(zᵢᴰ − zₙᴰ) in projective space, where F is a gradient of degree D. For almost every γ,
 * the Dⁿ roots of unity at s = 1 lead along paths that never meet to all simple solutions at s = 0.
 */
export interface Homotopy {
  /** F is the gradient of this form without its last entry, over 2 to the power `height`. */
  readonly scaled: HessianPlan;
  readonly height: number;
  readonly gamma: readonly [re: number, im: number];
}
