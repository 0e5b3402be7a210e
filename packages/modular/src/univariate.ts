import { RESIDUE_BYTES, slice, UnluckyPrimes, type Lanes, type Vector } from './lanes.js';

/** Polynomials in one variable modulo four primes, lowest degree first. Results are newly allocated. */
export class UnivariateRing {
  constructor(readonly lanes: Lanes) {}

  trim({ address, length }: Vector): Vector {
    return { address, length: this.lanes.kernels.trimmedLength(address, length) };
  }

  monic(a: Vector): Vector {
    const result = this.lanes.zeros(a.length);
    this.lanes.scale(result.address, a, this.#inverseOfLeading(a));
    return result;
  }

  reverse(a: Vector): Vector {
    const result = this.lanes.zeros(a.length);
    const indices = this.lanes.store(new Int32Array(a.length).map((_, i) => a.length - 1 - i));
    this.lanes.kernels.gather(result.address, a.address, indices, a.length);
    return result;
  }

  derivative(a: Vector): Vector {
    const result = this.lanes.zeros(Math.max(a.length - 1, 0));
    this.lanes.kernels.derivative(result.address, a.address, a.length);
    return result;
  }

  /** The coefficients of a·b from degree `from` on. */
  multiply(a: Vector, b: Vector, from = 0): Vector {
    const product = this.lanes.zeros(Math.max(a.length + b.length - 1 - from, 0));
    this.accumulate(product, 1, a, b, from);
    return product;
  }

  /** Adds ±a·b, from degree `from` on and as far as it fits, to `target` in place. */
  accumulate(target: Vector, sign: 1 | -1, a: Vector, b: Vector, from = 0): void {
    const { lanes } = this;
    lanes.kernels.accumulateProduct(
      target.address,
      sign,
      a.address,
      a.length,
      b.address,
      b.length,
      from,
      target.length,
    );
    lanes.products += Math.min(target.length * Math.min(a.length, b.length), a.length * b.length) + 8 * target.length;
  }

  quotient(a: Vector, b: Vector): Vector {
    const result = this.lanes.zeros(Math.max(a.length - b.length + 1, 0));
    this.lanes.kernels.quotient(result.address, a.address, a.length, b.address, b.length, this.#inverseOfLeading(b));
    this.lanes.products += result.length * (Math.min(result.length, b.length) / 2 + 20);
    return result;
  }

  /** a modulo b, padded to the length deg b. */
  remainder(a: Vector, b: Vector): Vector {
    const rest = this.lanes.copy(slice(a, 0, Math.min(a.length, b.length - 1)), b.length - 1);
    this.accumulate(rest, -1, this.quotient(a, b), b);
    return rest;
  }

  multiplyModulo(a: Vector, b: Vector, modulus: Vector): Vector {
    const result = this.lanes.zeros(modulus.length - 1);
    this.lanes.temporarily(() => this.lanes.move(result.address, this.remainder(this.multiply(a, b), modulus)));
    return result;
  }

  /** The monic product of the distinct irreducible factors of a. The primes must exceed its degree. */
  squareFreePart(a: Vector): Vector {
    const { previous: gcd } = this.#euclid(a, this.derivative(a), 0, false);
    return this.monic(this.quotient(a, gcd));
  }

  /** The inverse of a, which has a lower degree than the modulus, and over the rationals is coprime to it. */
  inverseModulo(a: Vector, modulus: Vector): Vector {
    const { current, cofactor } = this.#euclid(modulus, a, 1, true);
    if (current.length === 0) throw new UnluckyPrimes();
    return this.quotient(cofactor, current);
  }

  /**
   * The monic polynomial of the shortest linear recurrence that all the sequences follow, by Schmidt and Sidorenko's
   * form of Berlekamp and Massey's algorithm. They are equally long.
   */
  minimalPolynomial(sequences: readonly Vector[]): Vector {
    const { lanes } = this;
    const terms = sequences[0].length;
    const connection = lanes.copy(lanes.residuesOf([1n]), terms + 1);
    const [error, inverse] = [lanes.zeros(1), lanes.zeros(1)];
    let spare = lanes.zeros(terms + 1);
    // For each sequence: the last recurrence that had to grow for it, over its error at that term.
    const failed = sequences.map(() => ({ term: -1, degree: 0, multiple: lanes.zeros(terms + 1) }));
    let degree = 0;
    for (let term = 0; term < terms; term++) {
      for (let k = 0; k < sequences.length && degree <= term; k++) {
        const [current, last] = [slice(connection, 0, degree + 1), failed[k]];
        lanes.view(error).fill(0);
        this.accumulate(error, 1, current, sequences[k], term);
        if (this.trim(error).length === 0) continue;
        const shift = term - last.term;
        if (last.degree + shift > degree) {
          lanes.invert(inverse.address, error.address);
          lanes.view(slice(spare, 0, degree + 1)).fill(0);
          this.accumulate(slice(spare, 0, degree + 1), 1, inverse, current);
          failed[k] = { term, degree, multiple: spare };
          [degree, spare] = [last.degree + shift, last.multiple];
        }
        this.accumulate(slice(connection, shift, shift + last.degree + 1), -1, error, last.multiple);
      }
    }
    return this.reverse(slice(connection, 0, degree + 1));
  }

  #inverseOfLeading(a: Vector): number {
    if (a.length === 0) throw new UnluckyPrimes();
    const inverse = this.lanes.allocate(RESIDUE_BYTES);
    this.lanes.invert(inverse, slice(a, a.length - 1).address);
    return inverse;
  }

  /** Euclid's algorithm, until `current` has at most `length` coefficients. Then current ≡ cofactor·b modulo a. */
  #euclid(
    a: Vector,
    b: Vector,
    length: number,
    withCofactor: boolean,
  ): Record<'previous' | 'current' | 'cofactor', Vector> {
    const { lanes } = this;
    let previous = lanes.copy(a);
    let current = this.trim(lanes.copy(b));
    let previousCofactor = slice(lanes.zeros(a.length), 0, 0);
    let cofactor = slice(lanes.zeros(a.length), 0, 1);
    lanes.view(cofactor).fill(1);
    while (current.length > length) {
      const rest = slice(previous, 0, current.length - 1);
      const nextCofactor = slice(previousCofactor, 0, a.length - current.length + 1);
      const quotient = this.quotient(previous, current);
      this.accumulate(rest, -1, quotient, current);
      if (withCofactor) this.accumulate(nextCofactor, -1, quotient, cofactor);
      [previous, current, previousCofactor, cofactor] = [current, this.trim(rest), cofactor, nextCofactor];
    }
    return { previous, current, cofactor };
  }
}
