/** Below 2^20, so that 8192 products of two residues add up exactly in a double. */
export const PRIME = 1_048_573;

const BIG_PRIME = BigInt(PRIME);

export function residueOf(integer: bigint): number {
  return reduced(Number(integer % BIG_PRIME));
}

export function reduced(x: number): number {
  return x - Math.floor(x / PRIME) * PRIME;
}

interface Sparse {
  readonly places: Int32Array;
  readonly values: Float64Array;
}

/** A vector that was added is lead·echelon + Σ earlier[k]·(echelon vector k), and echelon is 1 at the pivot. */
interface Member {
  readonly pivot: number;
  readonly echelon: Sparse;
  readonly earlier: Sparse;
  readonly inverseLead: number;
}

/** The span of some vectors modulo a prime, kept as a sparse LU factorisation. */
export class ModularSpan {
  readonly #members: Member[] = [];
  readonly #coefficients: Float64Array;
  #operations = 0;

  constructor(dimension: number) {
    this.#coefficients = new Float64Array(dimension);
  }

  get rank(): number {
    return this.#members.length;
  }

  /** The effort used since this was last called. */
  takeEffort(): number {
    const effort = this.#operations * 0.002;
    this.#operations = 0;
    return effort;
  }

  /** Adds the vector if it is outside the span, and says whether it was. The vector is overwritten. */
  add(vector: Float64Array): boolean {
    const pivot = this.#eliminate(vector);
    if (pivot < 0) return false;
    const inverseLead = inverse(vector[pivot]);
    for (let i = 0; i < vector.length; i++) if (vector[i] !== 0) vector[i] = reduced(vector[i] * inverseLead);
    this.#members.push({
      pivot,
      echelon: sparse(vector),
      earlier: sparse(this.#coefficients.subarray(0, this.rank)),
      inverseLead,
    });
    return true;
  }

  /** The vector's coefficients on those that were added, if it is in their span. The vector is overwritten. */
  solve(vector: Float64Array): Float64Array | undefined {
    if (this.#eliminate(vector) >= 0) return undefined;
    const solution = this.#coefficients.slice(0, this.rank);
    for (let k = this.rank - 1; k >= 0; k--) {
      solution[k] = reduced(reduced(solution[k]) * this.#members[k].inverseLead);
      this.#subtract(solution, solution[k], this.#members[k].earlier);
    }
    return solution;
  }

  /** What is left of the vector modulo the span. This depends on the span alone, not on how it was built. */
  remainder(vector: Float64Array): Float64Array {
    this.#eliminate(vector);
    return vector;
  }

  /** Leaves the remainder in the vector, and gives the place of its first entry that is not zero, or −1. */
  #eliminate(vector: Float64Array): number {
    this.#operations += 2 * (vector.length + this.rank);
    for (let k = 0; k < this.#members.length; k++) {
      const { pivot, echelon } = this.#members[k];
      const factor = vector[pivot] === 0 ? 0 : reduced(vector[pivot]);
      this.#coefficients[k] = factor;
      this.#subtract(vector, factor, echelon);
    }
    let first = -1;
    for (let i = vector.length - 1; i >= 0; i--) {
      if (vector[i] !== 0 && (vector[i] = reduced(vector[i])) !== 0) first = i;
    }
    return first;
  }

  #subtract(vector: Float64Array, factor: number, { places, values }: Sparse): void {
    if (factor === 0) return;
    this.#operations += places.length;
    for (let k = 0; k < places.length; k++) vector[places[k]] -= factor * values[k];
  }
}

function sparse(vector: Float64Array): Sparse {
  const places: number[] = [];
  for (let i = 0; i < vector.length; i++) if (vector[i] !== 0) places.push(i);
  return { places: new Int32Array(places), values: new Float64Array(places.map((i) => vector[i])) };
}

function inverse(x: number): number {
  let result = 1;
  for (let power = x, exponent = PRIME - 2; exponent > 0; exponent >>= 1, power = reduced(power * power)) {
    if (exponent & 1) result = reduced(result * power);
  }
  return result;
}
