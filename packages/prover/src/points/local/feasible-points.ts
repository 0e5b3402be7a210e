import { Approach, FloatPolynomial, innerProduct } from '@sos/numeric';
import type { Constraint, Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';

/** A point in doubles that nearly meets the constraints. */
export interface FeasiblePoint {
  readonly x: Float64Array;
  /** The equalities, and the weak inequalities on whose boundary it lies. */
  readonly tight: readonly Polynomial[];
}

/** How far inside the strict and the weak inequalities a point is sought, in turn. At last the weak ones may be tight. */
const MARGINS = [
  [0.1, 0.1],
  [0.01, 0.01],
  [1e-3, 1e-3],
  [1e-6, 1e-6],
  [1e-2, 0],
  [1e-5, 0],
  [1e-10, 0],
];
const SPREADS = [1, 1, 0.1, 10, 1, 300];
const TIGHT = 1e-9;

/** What each of so many random starts leads to. The constraints are over one list of variables. */
export async function* feasiblePoints(
  constraints: readonly Constraint[],
  starts: number,
  work: Work,
): AsyncGenerator<FeasiblePoint | undefined, void> {
  const { length } = constraints[0].polynomial.variables;
  const conditions = constraints.map((c) => ({ g: FloatPolynomial.of(c.polynomial), isEquality: c.relation === '=' }));
  const approach = new Approach(conditions, length);
  for (let start = 0; start < starts; start++) {
    const fold = start % 2 === 1 ? Math.abs : (t: number): number => t;
    const x = Float64Array.from({ length }, () => SPREADS[start % SPREADS.length] * fold(work.random.normal()));
    let isMet = false;
    for (const [strict, weak] of MARGINS) {
      const margins = { '>': strict, '>=': weak, '=': 0 };
      isMet ||= await approach.from(
        x,
        constraints.map(({ relation }) => margins[relation]),
        work,
      );
    }
    const isTight = ({ relation }: Constraint, i: number): boolean => {
      const { g } = conditions[i];
      if (relation !== '>=') return relation === '=';
      return Math.abs(g.evaluate(x)) <= TIGHT * Math.sqrt(innerProduct(g.partials, g.partials));
    };
    yield isMet && x.every(Number.isFinite)
      ? { x, tight: constraints.filter(isTight).map((c) => c.polynomial) }
      : undefined;
  }
}
