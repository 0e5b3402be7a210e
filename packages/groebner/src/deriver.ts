import { UnluckyPrimes, type Primes } from '@sos/modular/internal';
import { dividesMonomial, totalDegree, type Exponents } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { F4 } from './f4.js';
import { grevlex } from './order.js';
import type { IntegerTerms, ModularPolynomial, Recording } from './recording.js';

/**
 * Records a way from some generators to a grevlex basis that is fit to be lifted to the rationals.
 *
 * When degrees fall, the coefficients of F4's intermediate polynomials can grow exponentially. So the recorded run is
 * on the homogenized generators, where every polynomial belongs to a reduced basis. A plain run shows when to stop.
 */
export class Deriver {
  readonly #plain: F4;
  readonly #recorded: F4;

  constructor(variables: number, primes: Primes, work: Work) {
    this.#plain = new F4(grevlex(variables), primes, work);
    this.#recorded = new F4(grevlex(variables + 1), primes, work);
  }

  /** Its polynomials have a last variable that stands for 1. */
  get recording(): Recording {
    return this.#recorded.recording;
  }

  get leadingExponents(): Exponents[] {
    return this.#plain.leadingExponents;
  }

  /** For each leading monomial of the ideal, the first recorded polynomial that has it. */
  get leaders(): ModularPolynomial[] {
    const first = new Map<string, ModularPolynomial>();
    for (const member of this.#recorded.members.toReversed()) first.set(this.#leadingOf(member).join(), member);
    return this.leadingExponents.map((monomial) => first.get(monomial.join())!);
  }

  /** Enlarges the ideal, and returns the generators as they were recorded. */
  async add(generators: readonly IntegerTerms[]): Promise<ModularPolynomial[]> {
    await this.#plain.add(generators);
    let missing = this.leadingExponents;
    const inputs = generators.map((generator) => this.recording.addInput(homogenize(generator)));
    await this.#recorded.complete(inputs, () => {
      const reached = this.#recorded.basis.map((g) => this.#leadingOf(g));
      missing = missing.filter((monomial) => !reached.some((other) => dividesMonomial(other, monomial)));
      return missing.length === 0;
    });
    if (missing.length > 0) throw new UnluckyPrimes();
    return inputs;
  }

  /** If p is in the ideal, records its reduction to zero and returns that zero. */
  async reduceToZero(p: IntegerTerms): Promise<ModularPolynomial | undefined> {
    if ((await this.#plain.normalForm(p)).monomials.length > 0) return undefined;
    const leading = this.#recorded.leadingExponents;
    const padding = leading.reduce((most, monomial) => Math.max(most, monomial.at(-1)!), 0);
    const zero = await this.#recorded.normalForm(homogenize(p, padding));
    if (zero.monomials.length > 0) throw new UnluckyPrimes();
    return zero;
  }

  #leadingOf({ leading }: ModularPolynomial): Exponents {
    return this.recording.table.exponents(leading).slice(0, -1);
  }
}

function homogenize({ exponents, numerators }: IntegerTerms, padding = 0): IntegerTerms {
  const degree = exponents.reduce((most, monomial) => Math.max(most, totalDegree(monomial)), 0);
  return { exponents: exponents.map((m) => [...m, padding + degree - totalDegree(m)]), numerators };
}
