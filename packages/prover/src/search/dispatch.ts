import type { Claim } from '@sos/poly';
import { defineRole, unlessFaulty, withUnderstudy, type Work } from '@sos/runtime/internal';
import { unknownsOf } from '@sos/verify/internal';
import { gaveUp } from '../kernel/finding.js';
import { byEvidence } from '../tactics/squares/evident.js';
import * as free from '../tactics/squares/unconstrained.js';
import { countRadicals } from '../tactics/algebra/radicals.js';
import {
  goalOf,
  isBoxed,
  isHuge,
  isRefutation,
  type Goal,
  type Outcome,
  type Search,
  type Tactic,
} from '../kernel/goal.js';
import { packGoal, unpackGoal, type PortableGoal } from './portable-goal.js';
import { portfolio } from '../kernel/portfolio.js';
import type { Settings } from '../kernel/settings.js';

// A step turns a goal into smaller goals, with its piece of the proof. A strategy closes one. Each has a line here.

type State = Omit<Search, 'decide'>;
type Test = (goal: Goal, search: State) => boolean;

interface Entry {
  readonly name: string;
  readonly when: readonly Test[];
  /** Most are loaded when they are needed, so that an easy question is answered at once. */
  readonly load: () => Tactic | Promise<Tactic>;
  /** For a rival: its part of the effort, and the effort that the others get first. */
  readonly share?: number;
  readonly delay?: number;
  /** Whether its cost follows the terms. No other is tried on a huge goal. */
  readonly isSparse?: boolean;
}

const not =
  (test: Test): Test =>
  (goal, search) =>
    !test(goal, search);
const method =
  (...methods: Settings['method'][]): Test =>
  (_, search) =>
    methods.includes(search.method);
const fewerThan =
  (times: number, name: string): Test =>
  (_, { path }) =>
    path.filter((step) => step === name).length < times;
const first = (name: string): Test => fewerThan(1, name);
const has =
  (kind: string): Test =>
  ({ auxiliaries }) =>
    auxiliaries.some((each) => each.kind === kind);
/** The steps keep a table with a row for each auxiliary, and go through it without a pause. */
const isCrowded: Test = ({ f, auxiliaries }) => auxiliaries.length * f.variables.length > 1e6;
const hasChoice: Test = ({ choices }) => choices.length > 0;
const hasStatedChoice: Test = ({ choices }) => choices.some(({ defines }) => !defines);
const isFree: Test = ({ constraints, choices }) => constraints.length + choices.length === 0;
const isOnSet: Test = (goal) => goal.constraints.length > 0 && goal.choices.length + goal.auxiliaries.length === 0;
const isNearlyFree: Test = (goal) => goal.constraints.every(({ implied }) => implied);
const hasStrict: Test = ({ constraints }) => constraints.some(({ relation }) => relation === '>');
const doubts =
  (relation: string): Test =>
  (goal) =>
    isRefutation(goal) && goal.constraints.some((c) => c.doubted && c.relation === relation);
const bySquares = method('auto', 'sdp');
/** Scaling removes one variable from a goal in which all is homogeneous. */
const dimension =
  (least: number, most: number): Test =>
  (goal) => {
    const isCone = [goal.f, ...goal.constraints.map((c) => c.polynomial)].every((p) => p.isHomogeneous());
    const count = unknownsOf(goal.f, goal.constraints).length - (isCone ? 1 : 0);
    return goal.constraints.length > 0 && goal.choices.length === 0 && least <= count && count <= most;
  };

/** Fewer are soon parametrized, which needs no more than version 1. */
const hasManyCriticalPoints: Test = ({ f }) => (f.degree - 1) ** f.occurringVariables().length > 100;

/** A claim about polynomials in at least so many variables. */
const isWide =
  (least: number): Test =>
  (goal) =>
    goal.f.variables.length >= least &&
    goal.choices.length + goal.auxiliaries.length === 0 &&
    goal.f.degree > 0 &&
    unknownsOf(goal.f, goal.constraints).length >= least;

const sparse = (): Promise<typeof import('../tactics/squares/sparse.js')> => import('../tactics/squares/sparse.js');
const byCells = async (): Promise<Tactic> => (await import('../tactics/cells/by-cells.js')).byCells;
const hasNoEquality: Test = ({ constraints }) => constraints.every(({ relation }) => relation !== '=');
/** Such a condition, as a program's invariant is, leaves the steps nothing to work with. */
const hasBulkyCondition: Test = (goal, search) =>
  hasNoEquality(goal, search) &&
  goal.constraints.some(({ polynomial: g }) => g.degree >= 4 && g.numerators.length >= 12 && !g.isHomogeneous());
const mayHaveSmallTerms: Test = (goal, search) =>
  goal.f.degree >= 8 &&
  hasNoEquality(goal, search) &&
  (isBoxed(goal) || goal.constraints.some(({ polynomial: g }) => g.degree % 2 === 0 && !g.isHomogeneous()));
const byBranching = async (): Promise<Tactic> => (await import('../tactics/boxes/by-branching.js')).byBranching;
const hasFewRoots: Test = (goal) => !isRefutation(goal) && countRadicals(goal) <= 2;

const byTerms: Entry['load'] = async () => (await import('../tactics/rewrite/term-by-term.js')).boundTermByTerm;
const bySquaring: Entry['load'] = async () => (await import('../tactics/rewrite/square.js')).squareBothSides;
const onSet = (): Promise<typeof import('../tactics/squares/on-set.js')> => import('../tactics/squares/on-set.js');

/** Tried in order. The first that does not decline has the last word. */
// prettier-ignore
const AT_ONCE: readonly Entry[] = [
  { name: 'degree', when: [isFree], isSparse: true, load: () => free.byDegree },
  { name: 'terms', when: [isFree], isSparse: true, load: () => free.byTerms },
  { name: 'quadratic', when: [isFree], isSparse: true, load: () => free.byCompletingSquares },
  { name: 'univariate', when: [isFree], load: () => free.inOneVariable },
  { name: 'sparse squares', when: [bySquares, isWide(100), not(isHuge)], load: async () => (await sparse()).bySparseSquaresAtOnce },
  { name: 'quick refutation', when: [isFree], load: () => free.byQuickRefutation },
  { name: 'form', when: [isFree], load: () => free.asForm },
  { name: 'groups', when: [isFree], load: () => free.byGroups },
  { name: 'square factor', when: [isFree], load: () => free.bySquareFactor },
  { name: 'evident', when: [not(isFree)], load: () => byEvidence },
  { name: 'crowded', when: [isCrowded], load: () => () => gaveUp('there are too many quotients, roots and absolute values') },
  { name: 'small points', when: [isOnSet], load: async () => (await onSet()).atSmallPoints },
  { name: 'products', when: [not(isFree), bySquares], load: async () => (await import('../tactics/squares/products.js')).byProducts },
  { name: 'interval', when: [isOnSet], load: async () => (await onSet()).onInterval },
  { name: 'alternatives', when: [hasStatedChoice], load: async () => (await import('../tactics/rewrite/choices.js')).splitChoice },
  { name: 'direct', when: [doubts('>')], load: async () => (await import('../tactics/rewrite/direct.js')).proveDirectly },
  { name: 'extremes', when: [hasChoice], load: async () => (await import('../tactics/rewrite/choices.js')).splitChoice },
  { name: 'zeros', when: [not(first('vanishing'))], load: async () => (await import('../tactics/rewrite/zeros.js')).splitOnZeros },
];

/** These take turns, and the first answer wins. Those by squares start first, since their proofs are the shorter ones. */
// prettier-ignore
const RIVALS: readonly Entry[] = [
  { name: 'descents', when: [isFree], share: 0.4, delay: 20_000, load: () => free.byDescents },
  { name: 'squares', when: [isFree, bySquares], share: 2, load: () => free.bySquares },
  { name: 'critical', when: [isFree, method('auto')], share: 1, delay: 400_000, load: () => free.byCriticalPoints },
  { name: 'critical', when: [isFree, method('critical')], share: 2, delay: 100_000, load: () => free.byCriticalPoints },
  { name: 'homotopy', when: [isFree, method('auto'), hasManyCriticalPoints], share: 1.5, delay: 400_000, load: () => free.byHomotopy },
  { name: 'homotopy', when: [isFree, method('homotopy')], share: 8, delay: 40_000, load: () => free.byHomotopy },

  { name: 'sparse squares', when: [bySquares, isWide(12)], share: 2, delay: 400_000, isSparse: true, load: async () => (await sparse()).bySparseSquares },

  { name: 'descents', when: [isOnSet], share: 0.5, load: async () => (await onSet()).byDescents },
  { name: 'everywhere', when: [isOnSet, not(isRefutation)], share: 0.5, load: async () => (await onSet()).everywhere },
  { name: 'cone', when: [isOnSet, bySquares, not(isNearlyFree), not(hasBulkyCondition)], share: 1.5, delay: 80_000, load: async () => (await onSet()).byCone },
  { name: 'cone', when: [isOnSet, bySquares, not(isNearlyFree), hasBulkyCondition], share: 20, delay: 80_000, load: async () => (await onSet()).byCone },
  { name: 'trim', when: [isOnSet, bySquares, mayHaveSmallTerms], share: 20, delay: 100_000, load: async () => (await import('../tactics/squares/trim.js')).trimHighTerms },
  { name: 'empty', when: [isOnSet, bySquares, not(isRefutation)], share: 0.1, delay: 200_000, load: async () => (await onSet()).byEmptySet },
  { name: 'strict cone', when: [isOnSet, bySquares, hasStrict, isRefutation], share: 1.5, load: async () => (await onSet()).byStrictCone },
  { name: 'strict cone', when: [isOnSet, bySquares, hasStrict, not(isRefutation)], share: 0.2, delay: 500_000, load: async () => (await onSet()).byStrictCone },
  { name: 'strictly', when: [isOnSet, doubts('>=')], share: 2, load: async () => (await import('../tactics/rewrite/direct.js')).proveStrictly },
  { name: 'active sets', when: [isOnSet, method('auto')], share: 1, delay: 400_000, load: async () => (await onSet()).byActiveSets },
  { name: 'active sets', when: [isOnSet, method('critical')], share: 2, load: async () => (await onSet()).byActiveSets },
  { name: 'cells', when: [dimension(0, 3), method('auto')], share: 2, delay: 250_000, load: byCells },
  { name: 'cells', when: [dimension(0, 3), method('critical')], share: 4, delay: 50_000, load: byCells },
  { name: 'cells', when: [dimension(4, 6), method('auto', 'critical')], share: 0.5, delay: 500_000, load: byCells },
  { name: 'branching', when: [isOnSet, method('auto'), dimension(0, 3), isBoxed], share: 1, delay: 600_000, load: byBranching },
  { name: 'branching', when: [isOnSet, method('auto'), dimension(4, Infinity), isBoxed], share: 3, delay: 150_000, load: byBranching },

  { name: 'term by term', when: [isOnSet, bySquares, not(isNearlyFree), not(isRefutation)], share: 4, load: byTerms },
  { name: 'homogeneous powers', when: [isOnSet, method('auto'), not(isRefutation)], share: 2, delay: 100_000, load: async () => (await import('../tactics/rewrite/homogeneous-powers.js')).compareHomogeneousPowers },
  { name: 'in squares', when: [isOnSet, method('auto'), not(isRefutation), first('in squares')], share: 3, delay: 100_000, load: async () => (await import('../tactics/rewrite/lower-degrees.js')).inSquares },
  { name: 'reciprocals', when: [isOnSet, method('auto'), not(isRefutation), first('reciprocals')], share: 3, delay: 100_000, load: async () => (await import('../tactics/rewrite/lower-degrees.js')).inReciprocals },
  { name: 'parameter', when: [isOnSet, method('auto'), not(isRefutation)], share: 4, delay: 100_000, load: async () => (await import('../tactics/rewrite/parameter.js')).removeParameter },
  { name: 'differences', when: [isOnSet, bySquares, not(isNearlyFree), not(isRefutation)], share: 1, delay: 100_000, load: async () => (await import('../tactics/rewrite/differences.js')).byDifferences },

  { name: 'clear', when: [has('quotient'), not(has('root'))], share: 2, load: async () => (await import('../tactics/rewrite/clear.js')).clearAll },
  { name: 'term by term', when: [has('quotient'), not(has('root')), bySquares, not(isRefutation)], share: 1.5, delay: 100_000, load: byTerms },
  { name: 'square', when: [has('root'), hasFewRoots, fewerThan(5, 'square')], share: 3, load: bySquaring },
  { name: 'square', when: [has('root'), not(hasFewRoots), not(isRefutation), fewerThan(3, 'square')], share: 0.8, delay: 30_000, load: bySquaring },
  { name: 'term by term', when: [has('root'), bySquares, not(isRefutation)], share: 2, load: byTerms },
  { name: 'strict bounds', when: [has('root'), bySquares, doubts('>=')], share: 2, load: async () => (await import('../tactics/rewrite/term-by-term.js')).boundStrictly },
  { name: 'powers', when: [has('root'), first('powers')], share: 2, load: async () => (await import('../tactics/rewrite/variables-as-powers.js')).variablesAsPowers },
  { name: 'rescale', when: [has('root'), first('rescale'), first('square')], share: 4, load: async () => (await import('../tactics/rewrite/rescale.js')).rescaleBySurd },
  { name: 'roots as variables', when: [has('root')], share: 0.3, delay: 300_000, load: async () => (await import('../tactics/rewrite/clear.js')).clearAll },
];

/** A multiplier's zeros may need a multiplier of their own, but not without end. */
const isShallow = fewerThan(4, 'vanishing');

const titleOf = ({ name }: Entry): string => `the tactic "${name}"`;

/** The search as the tactic of that name sees it. */
export function searchFor(name: string, state: State): Search {
  return {
    ...state,
    decide: (inner, innerWork, changes, step = name) =>
      decide(inner, { ...state, ...changes }, innerWork, [...state.path, step]),
  };
}

async function run({ name, load }: Entry, goal: Goal, state: State, work: Work): Promise<Outcome | undefined> {
  return (await load())(goal, searchFor(name, state), work);
}

const RIVAL = defineRole(
  { name: 'rival', module: import.meta.url },
  async ({ index, goal, state }: { index: number; goal: PortableGoal; state: State }, work) => {
    const outcome = await run(RIVALS[index], unpackGoal(goal), state, work);
    if (outcome?.verdict === 'negative') throw new Error('a point is made of objects that cannot be sent');
    return outcome as Outcome | undefined;
  },
);

/** Is f ≥ 0 wherever the goal's conditions hold? */
export async function decide(
  goal: Goal,
  settings: Settings,
  work: Work,
  path: readonly string[] = [],
): Promise<Outcome> {
  const state = { ...settings, path };
  if (!isShallow(goal, state)) return gaveUp('the multipliers found vanish on too much of the set');
  const allowsTables = !isHuge(goal);
  const applies = ({ when, isSparse }: Entry): boolean =>
    (isSparse === true || allowsTables) && when.every((test) => test(goal, state));
  for (const entry of AT_ONCE) {
    const outcome = applies(entry) && (await unlessFaulty(work, titleOf(entry), () => run(entry, goal, state, work)));
    if (outcome) return outcome;
  }
  const rivals = RIVALS.filter(applies);
  const start = Math.min(...rivals.map(({ delay = 0 }) => delay));
  return portfolio(
    rivals.map((entry) => ({
      name: titleOf(entry),
      share: entry.share ?? 1,
      delay: (entry.delay ?? 0) - start,
      run: (part) =>
        withUnderstudy(
          part,
          RIVAL,
          () => ({ index: RIVALS.indexOf(entry), goal: packGoal(goal), state }),
          (own) => run(entry, goal, state, own),
        ),
    })),
    work,
  );
}

export function decideClaim(claim: Omit<Claim, 'variables'>, settings: Settings, work: Work): Promise<Outcome> {
  return decide(goalOf(claim), settings, work);
}
