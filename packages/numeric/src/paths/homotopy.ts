/** How to evaluate the derivatives of n forms in z₀ … zₙ. It is plain data, so that it can go to a thread. */
export interface JacobianPlan {
  /** n */
  readonly unknowns: number;
  readonly degrees: readonly number[];
  /** For a gradient. It has one more row, which is no equation, and only the upper triangle is listed. */
  readonly isSymmetric: boolean;
  /** The slots hold monomials: the n + 1 variables, then 1, and then each of these products of two earlier slots. */
  readonly products: readonly (readonly [number, number])[];
  /** Each derivative as Σ coefficient·slot. Those that are 0 are left out. */
  readonly entries: readonly {
    readonly row: number;
    readonly column: number;
    readonly slots: readonly number[];
    readonly coefficients: readonly bigint[];
  }[];
}

/**
 * The homotopy (1 − s)·F + s·γ·(zᵢᴰ − zₙᴰ) in projective space, where D is the degree of Fᵢ. For almost every γ, the roots
 * of unity at s = 1 lead along paths that never meet to all simple solutions at s = 0.
 */
export interface Homotopy {
  /** F is these forms, over 2 to the power `height`. */
  readonly scaled: JacobianPlan;
  readonly height: number;
  readonly gamma: readonly [re: number, im: number];
}

/** Another homotopy, (1 − s)·(F − to) + s·e^(i·angle)·(F − from). The angle chooses an arc between the two right sides. */
export interface Arc {
  /** The real and imaginary part of each entry in turn. */
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly angle: number;
}

/** Of one call of the kernel. */
export function solvingEffort({ unknowns, products, entries }: JacobianPlan): number {
  const terms = entries.reduce((sum, { slots }) => sum + slots.length, 0);
  return 0.25 + (2 * products.length + terms + 3 * unknowns ** 2 + unknowns ** 3 / 2) / 1000;
}
