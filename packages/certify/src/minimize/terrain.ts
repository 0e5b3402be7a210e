import type { Claim, Polynomial } from '@sos/poly';
import { claimOf, coordinatesOf, pointOf, type Goal } from '@sos/prover';
import { LocalSearch, settle, sharpen, type LocalMinimum, type Witness } from '@sos/prover/points';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';

/** Local search on a goal's set. Its minima are approximate, with a coordinate for each variable of its `f`. */
export interface Terrain {
  readonly f: Polynomial;
  fromRandomStart(work: Work): Promise<LocalMinimum | undefined>;
  /** `start` has a coordinate for each of the goal's variables. */
  from(start: readonly Rational[], work: Work): Promise<LocalMinimum | undefined>;
  /** The same minimum to about half of `bits`. */
  sharpen(minimum: LocalMinimum, bits: number, work: Work): Promise<readonly Rational[]>;
  /** An exact point near the minimum that refutes `raised`, which is the goal with a level taken from f. */
  settle(raised: Goal, minimum: LocalMinimum, work: Work): Promise<Witness | undefined>;
}

export class PolynomialTerrain implements Terrain {
  readonly f: Polynomial;
  readonly #claim: Claim;
  readonly #search: LocalSearch;

  constructor(private readonly goal: Goal) {
    this.#claim = claimOf(goal);
    this.#search = new LocalSearch(this.#claim);
    this.f = this.#claim.polynomial;
  }

  fromRandomStart(work: Work): Promise<LocalMinimum | undefined> {
    return this.#search.fromRandomStart(work);
  }

  async from(start: readonly Rational[], work: Work): Promise<LocalMinimum | undefined> {
    const point = coordinatesOf(pointOf(this.goal.f.variables, start), this.f.variables);
    // Doubles would lose a start that lies far out in a narrow valley.
    return this.goal.constraints.length === 0 ? { point, depth: 0, active: [] } : this.#search.from(point, work);
  }

  sharpen(minimum: LocalMinimum, bits: number, work: Work): Promise<readonly Rational[]> {
    return sharpen(this.f, minimum, bits, work);
  }

  settle(raised: Goal, { point, active }: LocalMinimum, work: Work): Promise<Witness | undefined> {
    return settle({ ...this.#claim, polynomial: raised.f.withVariables(this.f.variables) }, point, active, work);
  }
}
