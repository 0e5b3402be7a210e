import type { Arithmetic } from '../arithmetic.js';
import type { Verdict } from '../certificate.js';
import type { Field } from '../field.js';
import { polynomialsIn, type Sequent } from '../sequent.js';
import type { Translation } from '../translate.js';
import { checkActiveSets } from './active-sets.js';
import { checkCone, checkEmpty } from './cone.js';
import { checkAlgebraicPoint, checkDescent } from './counterexamples.js';
import { checkCriticalPoints } from './critical-points.js';
import type { Goal } from './goal.js';
import { checkForm, checkParts, checkSquares } from './identities.js';
import { checkPoint } from './point.js';
import { STEPS } from './steps.js';

type Rules = Record<string, (proof: Field, goal: Goal) => Promise<Verdict>>;

const ANY_CLAIM: Rules = {
  squares: checkSquares,
  form: checkForm,
  sum: checkParts,
  product: checkParts,
  'critical-points': checkCriticalPoints,
  descent: checkDescent,
};

const CONSTRAINED_CLAIM: Rules = {
  ...ANY_CLAIM,
  cone: checkCone,
  empty: checkEmpty,
  'active-sets': checkActiveSets,
  'algebraic-point': checkAlgebraicPoint,
};

const VERSION_2: Rules = {
  ...CONSTRAINED_CLAIM,
  cells: async (proof, goal) => (await import('./cells.js')).checkCells(proof, goal),
  enclosures: async (proof, goal) => (await import('./enclosures.js')).checkEnclosures(proof, goal),
};
for (const [kind, step] of Object.entries(STEPS)) {
  VERSION_2[kind] = async (proof, goal) => {
    for (const next of step(proof, goal, goal.math.expander))
      await (typeof next === 'number' ? goal.math.work.spend(next) : goal.inner(...next));
    return 'nonnegative';
  };
}

/** These never ask for a table of exponents, so their cost follows the terms and not the list of variables. */
const SPARSE_KINDS = new Set(['squares', 'form', 'sum', 'product', 'cone', 'empty', ...Object.keys(STEPS)]);

/** The verdict that a proof establishes for the statement's goal. A broken rule is thrown. */
export function checkProof(root: Field, statement: Translation, version: number, math: Arithmetic): Promise<Verdict> {
  const check = async (proof: Field, { f, constraints, choices }: Sequent, depth: number): Promise<Verdict> => {
    math.guard.depth(depth);
    await math.work.spend(1 + constraints.length / 50);
    const rules = version > 1 ? VERSION_2 : constraints.length > 0 ? CONSTRAINED_CLAIM : ANY_CLAIM;
    const kind = proof.field('kind').oneOf('point', ...Object.keys(rules));
    if (kind === 'point') {
      proof.need(depth === 1, 'inner-proof', 'an inner proof shows negative, not nonnegative');
      return checkPoint(proof, statement, math);
    }
    const inner: Goal['inner'] = async (innerProof, sequent) => {
      const verdict = await check(innerProof, sequent, depth + 1);
      innerProof.need(verdict === 'nonnegative', 'inner-proof', `an inner proof shows ${verdict}, not nonnegative`);
    };
    const goal = { f, constraints, choices, math, inner };
    const apply = (): Promise<Verdict> =>
      math.guard.during(constraints.length + choices.length, () => rules[kind](proof, goal));
    return SPARSE_KINDS.has(kind) ? apply() : math.guard.withTables([f, ...polynomialsIn(goal)], apply);
  };
  return check(root, statement.goal, 1);
}
