import type { Polynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { meets } from '@sos/verify/internal';
import { BOUNDED, Box, HALF_LINE, type Fact } from '../../tactics/boxes/box.js';
import { logCoefficients } from './float-polynomial.js';
import type { Goal } from '../../kernel/goal.js';
import { Sparse, variableAt } from '../../tactics/clauses/theory/sparse.js';
import { LocalSolver, type Solution } from './local-solver.js';
import { repair } from '../exact/repair.js';

export interface ExactPoint {
  readonly point: readonly Rational[];
  readonly value: Rational;
}

const ROUGH = 1e-7;
const FINE = 1e-14;
/** A slack below this counts as 0. */
const ACTIVE = 1e-8;
const PRECISIONS = [1e-5, 1e-8, 1e-11, 1e-15];
/** Points with equal coordinates come first: in many variables, a random one meets a different local minimum in each stretch. */
const DIAGONAL = [0.5, 0, -0.5, 1, -1];
/** Beyond these, doubles overflow. */
const HIGHEST_DEGREE = 200;
const LONGEST_COEFFICIENT = 400;

/** Local minima of a polynomial on a set, in any number of variables, and rational points of the set near them. */
export class GoodPoints {
  readonly #f: Sparse;
  readonly #facts: readonly Fact[];
  readonly #solver: LocalSolver;
  #starts = 0;
  #best: Solution | undefined;

  private constructor(private readonly goal: Pick<Goal, 'f' | 'constraints'>) {
    this.#f = Sparse.from(goal.f);
    this.#facts = goal.constraints.map((c) => ({ p: Sparse.from(c.polynomial), isEquality: c.relation === '=' }));
    this.#solver = new LocalSolver(this.#f, this.#facts, Box.of(this.#facts, goal.f.variables.length));
  }

  /** Nothing if the goal does not fit in doubles. */
  static of(goal: Pick<Goal, 'f' | 'constraints'>): GoodPoints | undefined {
    const polynomials = [goal.f, ...goal.constraints.map(({ polynomial }) => polynomial)];
    const fits = (p: Polynomial): boolean =>
      p.degree <= HIGHEST_DEGREE && logCoefficients(p).every((log) => Math.abs(log) <= LONGEST_COEFFICIENT);
    return polynomials.every(fits) ? new GoodPoints(goal) : undefined;
  }

  /** A rough local minimum, from the given start or from a new one. */
  async descend(start: Float64Array | undefined, work: Work): Promise<Solution | undefined> {
    const penalty = 10 ** (1 + work.random.int(start ? 4 : 3));
    const solution = await this.#solver.solve(start ?? this.#nextStart(work), { tolerance: ROUGH, penalty }, work);
    if (solution && !(this.#best && this.#best.value <= solution.value)) this.#best = solution;
    return solution;
  }

  async sharpen(rough: Solution, work: Work): Promise<Solution> {
    return (await this.#solver.solve(rough, { tolerance: FINE, penalty: 1e4 }, work)) ?? rough;
  }

  /**
   * The lowest point found that meets every condition exactly. The search ends at one within `allowance` of the local
   * minimum. It first keeps all the conditions that are tight, and then steps inside more and more of them.
   */
  async exactNear(sharp: Solution, allowance: number, work: Work): Promise<ExactPoint | undefined> {
    const price = sharp.multipliers.reduce((sum, each, i) => sum + (this.#facts[i].isEquality ? 0 : each), 0);
    const margin = Math.max(Math.min(allowance / (2 * price), 1e-6), 3 * FINE);
    let best: ExactPoint | undefined;
    for (const inside of this.#waysInside(sharp)) {
      const margins = inside.map((is) => (is ? margin : 0));
      const solution = inside.includes(true)
        ? await this.#solver.solve(sharp, { tolerance: Math.max(FINE, margin / 1e4), penalty: 1e4, margins }, work)
        : sharp;
      if (!solution) continue;
      const tight = this.#facts.filter((fact, i) => !fact.isEquality && !inside[i] && solution.slacks[i] < ACTIVE);
      const equations = [...this.#facts.filter(({ isEquality }) => isEquality), ...tight].map(({ p }) => p);
      for (const precision of PRECISIONS) {
        const found = await this.#repaired(equations, solution, precision, work);
        if (found && !(best && best.value.compare(found.value) <= 0)) best = found;
        if (best && best.value.toNumber() <= sharp.value + allowance) return best;
      }
    }
    return best;
  }

  /** Which inequalities to keep a margin from: the strict, then the curved too, then all but the box's ends, then all. */
  #waysInside({ slacks }: Solution): boolean[][] {
    const isEnd = ({ p }: Fact): boolean => p.degree === 1 && p.variables.length === 1;
    const pinned = new Set(
      this.#facts.flatMap((fact, i) => (isEnd(fact) && slacks[i] < ACTIVE ? fact.p.variables : [])),
    );
    const rankOf = (fact: Fact, i: number): number => {
      if (fact.isEquality) return Infinity;
      if (this.goal.constraints[i].relation === '>') return 0;
      return fact.p.variables.every((x) => pinned.has(x)) || isEnd(fact) ? 3 : fact.p.degree > 1 ? 1 : 2;
    };
    const ranks = this.#facts.map(rankOf);
    const used = [0, 1, 2, 3].filter(
      (rank) => rank === 0 || ranks.some((own, i) => own === rank && slacks[i] < ACTIVE),
    );
    return used.map((rank) => ranks.map((own) => own <= rank));
  }

  /** An inequality that the repair breaks becomes an equation for the next try. */
  async #repaired(
    equations: readonly Sparse[],
    solution: Solution,
    precision: number,
    work: Work,
  ): Promise<ExactPoint | undefined> {
    for (let round = 0; round < 3; round++) {
      const point = await repair(equations, solution, precision, work);
      const values = new Map(point.map((x, i) => [variableAt(i), x]));
      await work.spend(this.#facts.reduce((sum, { p }) => sum + 1 + 2 * p.size * p.degree, this.#f.size));
      const broken = this.#facts.flatMap(({ p }, i) =>
        meets(p.at(values).constant.sign(), this.goal.constraints[i].relation) ? [] : p,
      );
      if (broken.length === 0) return { point, value: this.goal.f.evaluate(point) };
      if (broken.some((p) => equations.includes(p))) break;
      equations = [...equations, ...broken];
    }
    return undefined;
  }

  #nextStart({ random }: Work): Float64Array {
    const [{ box }, count, best] = [this.#solver, this.#starts++, this.#best];
    const spread = 10 ** (random.int(4) - 0.5) / 2;
    const fresh = box.pointAt(
      Array.from(box.extent, (extent) => {
        const t = DIAGONAL[count] ?? (extent === BOUNDED ? random.float() : spread * random.normal());
        return extent === BOUNDED ? (t < 0 ? -t / 4 : t) : extent === HALF_LINE ? Math.abs(t) : t;
      }),
    );
    if (!best || count < DIAGONAL.length || count % 3 > 0) return fresh;
    const share = Math.max(0.3 * random.float(), 2 / fresh.length);
    return best.x.map((x, i) => (random.float() < share ? fresh[i] : x));
  }
}
