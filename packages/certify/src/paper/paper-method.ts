import type { Polynomial } from '@sos/poly';
import { proveAttainment, proveCompleteness } from '@sos/prover/critical';
import {
  decideByDegree,
  deciderFor,
  gaveUp,
  pointOf,
  refuted,
  searchFor,
  wholeClaimOf,
  withoutUnusedVariables,
  writePoints,
  writeSquares,
  writeWitness,
  type Decide,
  type Decision,
  type Finding,
  type Problem,
  type Settings,
} from '@sos/prover';
import type { Work } from '@sos/runtime/internal';
import { squaresOnCurve } from './curve-squares.js';

/** The paper's output, with the two things that it assumes: that no point is missing, and that f has a minimum. */
export async function decideAsInPaper({ goal }: Problem, settings: Settings, work: Work): Promise<Decision> {
  const f = withoutUnusedVariables(goal.f);
  const decide = deciderFor(goal, searchFor('paper', { ...settings, path: [] }), 'auto');
  const finding = decideByDegree(f) ?? (await decideModuloGradient(f, settings, decide, work));
  if (finding.verdict !== 'negative') return finding;
  return { verdict: 'negative', proof: await writeWitness(wholeClaimOf(goal), finding, work) };
}

async function decideModuloGradient(f: Polynomial, settings: Settings, decide: Decide, work: Work): Promise<Finding> {
  const result = await squaresOnCurve(f, settings, work);
  if (result.kind === 'negative') return refuted(pointOf(f.variables, result.point));
  if (result.kind === 'infinite') {
    return gaveUp(
      `the gradient ideal is not zero-dimensional (its dimension is ${result.dimension}); the method "critical" handles that`,
    );
  }
  const completeness = await proveCompleteness(f.gradient(), result.points, work);
  const attainment = await proveAttainment(f, decide, work);
  return {
    verdict: attainment ? 'nonnegative' : 'conditional',
    proof: {
      kind: 'critical-points',
      system: { kind: 'gradient', ...(attainment && { attainment }) },
      points: writePoints(result.points),
      completeness,
      sign: { kind: 'curve', squares: writeSquares(result.squares) },
    },
  };
}
