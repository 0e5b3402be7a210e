import { diagonalMatrix } from '@sos/numeric';
import { fromDoubles, type Precision } from '@sos/numeric/reals';
import type { Work } from '@sos/runtime/internal';
import { InteriorPoint } from '../src/solver/interior-point.js';
import type { ProgramData } from '../src/solver/operator.js';

/** A symmetric matrix for each block. It stands for the equation Σ ⟨matrix, X⟩ = 0. */
export type Equation = number[][][];

/** Independent equations as a program in which each pair of symmetric entries is a class of its own. */
export function denseProgram(equations: readonly Equation[], precision: Precision): ProgramData {
  const blocks = equations[0].map(({ length: size }, b) => {
    const classOf = (i: number, j: number): number => (i < j ? classOf(j, i) : (i * (i + 1)) / 2 + j);
    const entries = equations.flatMap((equation, row) =>
      equation[b].flatMap((line, i) => line.slice(0, i + 1).map((value, j) => ({ row, column: classOf(i, j), value }))),
    );
    return {
      size,
      height: size,
      basis: fromDoubles(precision, diagonalMatrix(new Float64Array(size).fill(1))),
      classes: Int32Array.from({ length: size * size }, (_, k) => classOf(Math.floor(k / size), k % size)),
      classCount: classOf(size, 0),
      weights: {
        rows: Int32Array.from(entries, ({ row }) => row),
        columns: Int32Array.from(entries, ({ column }) => column),
        values: fromDoubles(
          precision,
          Float64Array.from(entries, ({ value }) => value),
        ),
      },
    };
  });
  return { equations: equations.length, rank: equations.length, blocks };
}

/** Whether the solver finds a positive definite solution, or the evidence that only zero solves the equations. */
export async function solve(
  equations: readonly Equation[],
  work: Work,
): Promise<{ verdict: 'feasible' | 'infeasible' | 'stuck'; bits: number }> {
  const solver = new InteriorPoint((precision) => denseProgram(equations, precision));
  for (let iteration = 0; iteration < 200; iteration++) {
    const prediction = await solver.predict(work);
    if (prediction?.primalInterior) return { verdict: 'feasible', bits: solver.precision.bits };
    if (prediction?.dualInterior) return { verdict: 'infeasible', bits: solver.precision.bits };
    if (!prediction || !(await solver.correct(prediction, work))) break;
  }
  return { verdict: 'stuck', bits: solver.precision.bits };
}
