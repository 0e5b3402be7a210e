// The proofs that a person sees at once: squares are not negative, and bounds carry through sums, products and roots.
import type { Expression, Polynomial, Proposition } from '@sos/poly';
import { variableKeysOf } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { cite } from '../../kernel/arguments.js';
import { isProduct, scaled, type Argument } from '../../kernel/facts.js';
import { isRefutation, withConditions, type Alternative, type Goal } from '../../kernel/goal.js';
import { squaresProof } from '../../kernel/write-parts.js';
import { givenIn, Glance } from './glance.js';
import { refutationBy } from './operations.js';
import { byFloor, opposite, type Part } from './parts.js';

/** Roots are enclosed to the fewest of these bits that will do. */
const COARSE = [2, 6, 14];
/** Up to this degree the cone is quick, and its proofs are neater than those that narrow the ranges. */
const LOW_DEGREE = 6;
const EFFORT_TO_NARROW = 30_000;

/** An argument for the goal. `claim` is what it was made from, if that says more than its polynomials. */
export async function atAGlance(goal: Goal, claim: Proposition | undefined, work: Work): Promise<Argument | undefined> {
  const isHigh = [goal.f, ...goal.constraints.flatMap((c) => (c.doubted ? c.polynomial : []))].some(
    ({ degree }) => degree > LOW_DEGREE,
  );
  const narrowed = isHigh ? await withRanges(goal, work) : goal;
  const fine = new Glance(narrowed, work);
  const argument = await argue(goal, claim, fine);
  for (const bits of argument && fine.hasRoots ? COARSE : []) {
    const shorter = await argue(goal, claim, new Glance(narrowed, work, bits));
    if (shorter) return shorter;
  }
  return argument;
}

/** What a glance shows of the least value of f. */
export interface Estimate {
  /** f ≥ level, by the argument. */
  readonly level: Rational;
  readonly argument: Argument;
  /** Each variable as near to 0 as its range allows. */
  readonly guess: readonly Rational[];
}

/** `written` is f as its author wrote it. */
export async function estimateAtAGlance(goal: Goal, written: Expression, work: Work): Promise<Estimate | undefined> {
  const glance = new Glance(await withRanges(goal, work), work);
  const { lower } = await glance.expression(written);
  if (!lower) return undefined;
  const guess: Rational[] = [];
  for (const name of goal.f.variables) {
    const { lower: least, upper: most } = await glance.expression(name);
    guess.push(
      least && least.value.sign() > 0 ? least.value : most && most.value.sign() > 0 ? most.value.neg() : Rational.ZERO,
    );
  }
  return { level: lower.value, argument: plainest(byFloor(lower, lower.value), goal), guess };
}

async function argue(goal: Goal, claim: Proposition | undefined, glance: Glance): Promise<Argument | undefined> {
  const written: Part[] = [];
  for (const [left, right] of claim ? sidesIn(claim) : []) {
    const difference = await glance.expression(['+', left, ['-', right]]);
    written.push(difference, opposite(difference));
  }
  const partOf = async (p: Polynomial): Promise<Part | undefined> =>
    claim ? written.find(({ value }) => value.equals(p)) : glance.polynomial(p);
  const lower = goal.f.degree > 0 ? (await partOf(goal.f))?.lower : undefined;
  if (lower && lower.value.sign() >= 0) return plainest(byFloor(lower, Rational.ZERO), goal);
  return isRefutation(goal) ? refute(goal, partOf) : undefined;
}

/** A doubted condition is out of range, or every alternative of a choice has one. */
async function refute(
  { constraints, choices }: Alternative,
  partOf: (p: Polynomial) => Promise<Part | undefined>,
): Promise<Argument | undefined> {
  for (const fact of constraints.filter(({ doubted }) => doubted)) {
    const part = await partOf(fact.polynomial);
    for (const [sign, floor] of [
      [1n, part?.upper],
      [-1n, fact.relation === '=' && part?.lower],
    ] as const) {
      const argument = floor && refutationBy([...floor.sum, scaled(fact, sign)], floor.value);
      if (argument) return argument;
    }
  }
  for (const choice of choices.filter(({ defines }) => !defines)) {
    const cases = [];
    for (const alternative of choice.alternatives) {
      const argument = await refute(alternative, partOf);
      if (!argument) break;
      cases.push({ hypotheses: alternative.constraints, choices: alternative.choices, argument });
    }
    if (cases.length === choice.alternatives.length) return { kind: 'either', choice, cases };
  }
  return undefined;
}

function sidesIn(claim: Proposition): (readonly [Expression, Expression])[] {
  const [operator, ...operands] = claim;
  const isConnective = ['and', 'or', 'not', 'implies'].includes(operator);
  return isConnective ? (operands as Proposition[]).flatMap(sidesIn) : [operands as [Expression, Expression]];
}

/** The goal with the bounds on its variables that conditions such as x² + y² ≤ 1 imply. */
async function withRanges(goal: Goal, work: Work): Promise<Goal> {
  const stated = givenIn(goal);
  const isBound = (g: Polynomial): boolean => g.degree <= 1 && variableKeysOf(g).length <= 1;
  if (stated.every(({ polynomial }) => isBound(polynomial))) return goal;
  const ranges = new (await import('../algebra/ranges.js')).Ranges(goal.f.variables);
  if (await withinEffort(work, EFFORT_TO_NARROW, (part) => ranges.narrow(stated, part))) return goal;
  return withConditions(
    goal,
    ...ranges.endsOf([...new Set(stated.flatMap((each) => variableKeysOf(each.polynomial)))]),
  );
}

/** A sum that needs no condition is written as squares. */
function plainest(argument: Argument, { f }: Goal): Argument {
  const sum = argument.kind === 'identity' ? argument.sum : [];
  const squares = sum.filter(isProduct).filter(({ factors }) => factors.length === 0);
  if (squares.length < sum.length) return argument;
  return cite([], squaresProof(squares.map(({ weight, base }) => ({ weight, base: base ?? f.pow(0) }))));
}
