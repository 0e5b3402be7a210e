import { Polynomial, type Claim } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';
import { checked } from '../checked.js';
import type { Witness } from '../constrained/algebraic-point.js';
import { isCounterexample, writeAlgebraicPoint } from '../constrained/witness.js';
import { coordinatesOf } from '../finding.js';
import { simplestPoint } from '../refute/simplest-point.js';
import type { LowerBound, Minimum, UpperBound } from './result.js';

const LONG_COORDINATE = 30;

/** The claim f ≥ level. */
export function atLeast(problem: Claim, level: Rational): Claim {
  return { ...problem, polynomial: problem.polynomial.sub(Polynomial.constant(level)) };
}

/** The best bounds on the infimum so far. Each has passed the checker. */
export class Bounds {
  lower: Rational | undefined;
  upper: Rational | undefined;
  #below: LowerBound | undefined;
  #above: UpperBound | undefined;

  constructor(
    private readonly problem: Claim,
    /** The width that the bounds are to get under. */
    readonly gap: Rational,
    private readonly onChange?: (bounds: Minimum) => void,
  ) {}

  get closed(): boolean {
    return this.lower !== undefined && this.upper !== undefined && this.upper.sub(this.lower).compare(this.gap) < 0;
  }

  async raise(level: Rational, proof: Proof, work: Work): Promise<void> {
    if (this.lower && level.compare(this.lower) <= 0) return;
    const certificate = await checked(atLeast(this.problem, level), 'nonnegative', proof, work);
    [this.lower, this.#below] = [level, { lower: String(level), certificate }];
    this.onChange?.(this.result('still searching'));
  }

  /** Takes a point of the set at which f < level. */
  async reduce(level: Rational, witness: Witness, work: Work): Promise<void> {
    const claim = atLeast(this.problem, level);
    if ('point' in witness) {
      const coordinates = coordinatesOf(witness.point, claim.variables);
      if (this.upper && this.problem.polynomial.evaluate(coordinates).compare(this.upper) >= 0) return;
      await this.#setPoint(level, coordinates, work);
    } else {
      if (this.upper && level.compare(this.upper) >= 0) return;
      const proof = await writeAlgebraicPoint(claim, witness.algebraic, work);
      await checked(claim, 'negative', proof, work);
      const { w, interval, denominator, numerators } = proof;
      [this.upper, this.#above] = [level, { upper: String(level), point: { w, interval, denominator, numerators } }];
    }
    this.onChange?.(this.result('still searching'));
  }

  /** Trades a long rational point for a shorter one that still closes the bounds. */
  async simplifyPoint(work: Work): Promise<void> {
    const point = this.#above?.point;
    if (!this.lower || !point || 'w' in point || point.every((x) => x.length <= LONG_COORDINATE)) return;
    const level = this.lower.add(this.gap);
    const simpler = await simplestPoint(point.map(Rational.from), isCounterexample(atLeast(this.problem, level)), work);
    await this.#setPoint(level, simpler, work);
  }

  async #setPoint(level: Rational, coordinates: readonly Rational[], work: Work): Promise<void> {
    const [upper, point] = [this.problem.polynomial.evaluate(coordinates), coordinates.map(String)];
    await checked(atLeast(this.problem, level), 'negative', { kind: 'point', point }, work);
    [this.upper, this.#above] = [upper, { upper: String(upper), point }];
  }

  /** `reason` says why the search stopped, if the bounds are still apart. */
  result(reason: string): Minimum {
    const [variables, below, above] = [[...this.problem.variables], this.#below, this.#above];
    if (!below || !above || !this.closed) return { kind: 'partial', reason, variables, ...above, ...below };
    return { kind: 'bounded', variables, lower: below.lower, ...above, certificate: below.certificate };
  }
}
