import { diagonalPlus, dot, plusMultiple, transpose } from '@sos/numeric';
import { congruence, product, symmetricPart } from '@sos/numeric/sparse';
import type { Work } from '@sos/runtime/internal';
import { addImage, adjoint, type BlockMap, type Weight } from './block-map.js';
import { dampingOf, type Pair } from './pair.js';
import type { SchurComplement } from './schur.js';

const MOST_ROUNDS = 12;

/** A change of (X, S, y). The matrices are in the scaled coordinates, where X and S are both Λ. */
export interface Direction {
  readonly primal: Float64Array[];
  readonly dual: Float64Array[];
  readonly y: Float64Array;
  /** How many solutions of the Schur complement it took. */
  readonly rounds: number;
}

/**
 * The linearised optimality conditions at one iterate.
 *
 * Where X has a low rank, the Schur complement has eigenvalues from μ to 1/μ, and doubles lose the small ones. A finite
 * `cap` makes it a proximal step: the large part of X answers to a change of S as if W were no larger than the cap.
 * That leaves the equations for X exact, and a dual residual of about dX/cap².
 */
export class Step {
  readonly #transposed: readonly Float64Array[];
  readonly #dampings: readonly (Float64Array | undefined)[];
  /** Aᵀ(y) − S, scaled. */
  readonly #dualResiduals: readonly Float64Array[];
  /** Of one pass over all blocks. */
  readonly #effort: number;

  constructor(
    private readonly blocks: readonly BlockMap[],
    private readonly pairs: readonly Pair[],
    y: Float64Array,
    private readonly primalResidual: Float64Array,
    private readonly schur: SchurComplement,
    cap: number,
  ) {
    this.#effort = blocks.reduce((sum, { size, rows }) => sum + 1 + 0.0005 * size ** 3 + 0.02 * rows.length, 0);
    this.#transposed = pairs.map(({ scaling }, b) => transpose(scaling, blocks[b].size));
    this.#dampings = pairs.map((pair) =>
      dot(pair.scaling, 0, pair.scaling, 0, pair.scaling.length) > cap ? dampingOf(pair, cap) : undefined,
    );
    this.#dualResiduals = this.#adjoint(y).map((z, b) =>
      diagonalPlus(
        pairs[b].spectrum.map((x) => -x),
        1,
        z,
      ),
    );
  }

  /** Factors the Schur complement, as `direction` needs. */
  async prepare(work: Work): Promise<void> {
    await work.spend(4 * this.#effort);
    const weights = this.pairs.map(({ scaling, spectrum: { length: n } }, b): Weight => {
      const [w, damping] = [product(scaling, this.#transposed[b], n), this.#dampings[b]];
      if (!damping) return [w, w];
      const small = congruence(scaling, damping, n);
      return [small, w.map((entry, k) => 2 * entry - small[k])];
    });
    await this.schur.factor(weights, work);
  }

  /**
   * The direction with dX + dS = target that removes both residuals. Near the optimum the factor is far from exact,
   * so conjugate gradients mend the equations, until none is off by more than `accuracy`.
   */
  async direction(target: readonly Float64Array[], accuracy: number, work: Work): Promise<Direction> {
    let primal = this.#damped(target.map((matrix, b) => plusMultiple(matrix, -1, this.#dualResiduals[b])));
    let excess = plusMultiple(this.#image(primal), -1, this.primalResidual);
    let y: Float64Array = new Float64Array(excess.length);
    let [search, previous, rounds] = [y, Infinity, 0];
    let best = { primal, y, error: Infinity };
    while (rounds < MOST_ROUNDS && best.error > accuracy) {
      await work.spend(3 * this.#effort);
      const solved = await this.schur.solve(excess, work);
      const size = dot(solved, 0, excess, 0, excess.length);
      search = plusMultiple(solved, size / previous, search);
      const pushes = this.#adjoint(search);
      const changes = this.#damped(pushes);
      // The first solution is taken whole. Any other length would spoil it where the factor is exact.
      const length =
        rounds === 0
          ? 1
          : size / changes.reduce((sum, change, b) => sum + dot(change, 0, pushes[b], 0, change.length), 0);
      previous = rounds++ === 0 ? Infinity : size;
      if (!(length > 0)) break;
      y = plusMultiple(y, length, search);
      primal = primal.map((matrix, b) => plusMultiple(matrix, -length, changes[b]));
      if (accuracy < Number.MAX_VALUE) excess = plusMultiple(excess, -length, this.#image(changes));
      const error = largest(excess);
      if (error < best.error) best = { primal, y, error };
    }
    const dual = target.map((matrix, b) => plusMultiple(matrix, -1, best.primal[b]));
    return { primal: best.primal, dual, y: best.y, rounds };
  }

  /** Z − (I − Q)·Z·(I − Q), in a form that cancels nothing. */
  #damped(matrices: readonly Float64Array[]): Float64Array[] {
    return matrices.map((z, b) => {
      const [q, n] = [this.#dampings[b], this.blocks[b].size];
      if (!q) return z;
      const half = product(q, z, n);
      const result = product(half, q, n);
      for (let k = 0; k < result.length; k++) result[k] = 2 * half[k] - result[k];
      return symmetricPart(result, n);
    });
  }

  #image(matrices: readonly Float64Array[]): Float64Array {
    const image = new Float64Array(this.primalResidual.length);
    this.blocks.forEach((block, b) =>
      addImage(image, block, congruence(this.pairs[b].scaling, matrices[b], block.size)),
    );
    return image.fill(0, 0, 1);
  }

  #adjoint(y: Float64Array): Float64Array[] {
    return this.blocks.map((block, b) => congruence(this.#transposed[b], adjoint(block, y), block.size));
  }
}

export function largest(values: Float64Array): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}
