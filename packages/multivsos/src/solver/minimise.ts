import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { InteriorPoint } from './interior-point.js';
import type { ProgramData } from './operator.js';
import { toDoubles, type Precision } from './reals.js';

/** The method converges well when it starts beyond the solution, whose size is unknown. */
const START = 1e5;
const MAX_ITERATIONS = 150;
/** On an infeasible program, μ stops falling. It has to halve within this many iterations. */
const PATIENCE = 8;

export interface Optimum {
  readonly value: Rational;
  /** The dual solution: C − Aᵀ(y) ⪰ 0, and y·right is the value. */
  readonly y: Float64Array;
}

/** The least ⟨C, X⟩, to about the tolerance, or `undefined` if the program seems infeasible or unbounded. */
export async function minimise(
  programIn: (precision: Precision) => ProgramData,
  tolerance: number,
  work: Work,
): Promise<Optimum | undefined> {
  const solver = new InteriorPoint(programIn, START);
  const size = solver.pairs.reduce((sum, { spectrum }) => sum + spectrum.length, 0);
  const history: number[] = [];
  let previous: Rational | undefined;
  while (history.push(solver.mu) <= MAX_ITERATIONS && solver.mu < (history.at(-PATIENCE) ?? Infinity) / 2) {
    const value = dualValue(solver);
    const settled = previous !== undefined && value.sub(previous).abs().toNumber() < 10 * tolerance;
    if (settled && size * solver.mu < tolerance) return { value, y: toDoubles(solver.y) };
    const prediction = await solver.predict(work);
    const mu = solver.mu;
    if (!prediction || !(await solver.correct(prediction, work))) return undefined;
    previous = solver.mu < mu / 2 ? value : undefined;
  }
  return undefined;
}

function dualValue({ y, precision, program: { right } }: InteriorPoint): Rational {
  const value = precision.zeros(1);
  if (right) value.addDot(0, 1, y, 0, right, 0, y.length);
  return Rational.of(value.integerAt(0, 2 * precision.bits), 1n << BigInt(2 * precision.bits));
}
