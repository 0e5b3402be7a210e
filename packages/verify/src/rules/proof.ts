import type { Constraint, Polynomial } from '@sos/poly';
import type { Arithmetic } from '../arithmetic.js';
import type { Verdict } from '../certificate.js';
import type { Field } from '../field.js';
import { checkActiveSets } from './active-sets.js';
import { checkCone, checkEmpty } from './cone.js';
import { checkAlgebraicPoint, checkDescent, checkPoint } from './counterexamples.js';
import { checkCriticalPoints } from './critical-points.js';
import type { Goal } from './goal.js';
import { checkForm, checkParts, checkSquares } from './identities.js';

const ANY_CLAIM = {
  point: checkPoint,
  squares: checkSquares,
  form: checkForm,
  sum: checkParts,
  product: checkParts,
  'critical-points': checkCriticalPoints,
  descent: checkDescent,
};

const CONSTRAINED_CLAIM = {
  ...ANY_CLAIM,
  cone: checkCone,
  empty: checkEmpty,
  'active-sets': checkActiveSets,
  'algebraic-point': checkAlgebraicPoint,
};

/** The verdict that a proof establishes. A broken rule is thrown. */
export async function checkProof(
  proof: Field,
  f: Polynomial,
  constraints: readonly Constraint[],
  math: Arithmetic,
  depth = 1,
): Promise<Verdict> {
  math.guard.depth(depth);
  const rules: Record<string, (proof: Field, goal: Goal) => Verdict | Promise<Verdict>> =
    constraints.length > 0 ? CONSTRAINED_CLAIM : ANY_CLAIM;
  const inner: Goal['inner'] = async (innerProof, part, partConstraints) => {
    const verdict = await checkProof(innerProof, part.withVariables(f.variables), partConstraints, math, depth + 1);
    innerProof.need(verdict === 'nonnegative', 'inner-proof', `an inner proof shows ${verdict}, not nonnegative`);
  };
  return rules[proof.field('kind').oneOf(...Object.keys(rules))](proof, { f, constraints, math, inner });
}
