import { Polynomial, type Claim, type Constraint } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { unknownsOf, type Auxiliary } from '@sos/verify/internal';
import type { Decide, Finding, Witness } from './finding.js';
import type { Settings } from './settings.js';

/** A constraint, with what the search knows of it. The checker needs none of that. */
export interface Condition extends Constraint {
  /** The auxiliary whose definition it is part of. */
  readonly defines?: string;
  /** The quotient whose divisor it keeps from 0. */
  readonly divisorOf?: string;
  /** Whether the others imply it, but for its strictness. Then it would only enlarge a semidefinite program. */
  readonly implied?: boolean;
  /** Whether it comes from supposing that the claim is false. */
  readonly doubted?: boolean;
  /** Whether the goal is the same without it, so that it is dropped at the first chance. */
  readonly spare?: boolean;
}

export interface Alternative {
  readonly constraints: readonly Condition[];
  readonly choices: readonly Choice[];
}

export interface Choice {
  readonly alternatives: readonly Alternative[];
  /** The minimum or maximum whose definition it is part of. */
  readonly defines?: string;
}

/** f ≥ 0 under the conditions. It has the checker's numbering, and all of it is over the checker's list of variables. */
export interface Goal extends Alternative {
  readonly f: Polynomial;
  /** The variables that are functions of those before them. */
  readonly auxiliaries: readonly Auxiliary[];
}

/** A witness need not give the auxiliaries, since the other variables determine them. */
export type Outcome = Finding | Witness;

/** The search as one goal sees it. */
export interface Search extends Settings {
  /** The names of the steps that led to this goal. */
  readonly path: readonly string[];
  /** `step` takes the place of the tactic's own name in the path. */
  readonly decide: (goal: Goal, work: Work, settings?: Partial<Settings>, step?: string) => Promise<Outcome>;
}

/** A step or a strategy. With `undefined` it declines, or gives up with no reason worth reporting. */
export type Tactic = (goal: Goal, search: Search, work: Work) => Outcome | undefined | Promise<Outcome | undefined>;

export function goalOf({ polynomial, constraints }: Omit<Claim, 'variables'>): Goal {
  return { f: polynomial, constraints, choices: [], auxiliaries: [] };
}

/** The goal's polynomial part, over just the variables that occur in it. */
export function claimOf({
  f,
  constraints,
}: Pick<Goal, 'f' | 'constraints'>): Omit<Claim, 'constraints'> & Pick<Goal, 'constraints'> {
  const variables = unknownsOf(f, constraints);
  return {
    variables,
    polynomial: f.withVariables(variables),
    constraints: constraints.map((c) => ({ ...c, polynomial: c.polynomial.withVariables(variables) })),
  };
}

/** Decides polynomials with no conditions, on behalf of a goal. Their counterexamples are rational. */
export function deciderFor(goal: Goal, search: Search, method = search.method): Decide {
  return (f, work) => {
    const free = goalOf({ polynomial: f.withVariables(goal.f.variables), constraints: [] });
    return search.decide(free, work, { method }) as Promise<Finding>;
  };
}

/** The goal that no point meets the conditions. */
export function refutation(goal: Goal): Goal {
  return { ...goal, f: Polynomial.constant(-1n, goal.f.variables) };
}

export function isRefutation({ f }: Goal): boolean {
  return f.degree === 0 && f.numerators[0] < 0n;
}

/** Whether the conditions give each variable that occurs a lower and an upper bound, in so many words. */
export function isBoxed({ f, constraints, auxiliaries }: Goal): boolean {
  const ends = new Set<string>();
  for (const { polynomial: g, relation } of constraints) {
    const names = g.degree === 1 && g.numerators.length <= 2 ? g.occurringVariables() : [];
    if (names.length !== 1) continue;
    for (const sign of relation === '=' ? '+-' : g.numerators[0] > 0n ? '+' : '-') ends.add(sign + names[0]);
  }
  return auxiliaries.length === 0 && ends.size > 0 && ends.size === 2 * unknownsOf(f, constraints).length;
}

export function termCount({ f, constraints }: Pick<Goal, 'f' | 'constraints'>): number {
  return constraints.reduce((count, { polynomial }) => count + polynomial.numerators.length, f.numerators.length);
}

/** Whether an exponent for every variable in every term would fill the memory. Most methods need that table. */
export function isHuge(goal: Goal): boolean {
  const { f, choices, auxiliaries } = goal;
  if (f.variables.length <= 100 || choices.length + auxiliaries.length > 0) return false;
  return termCount(goal) * unknownsOf(f, goal.constraints).length > 1e7;
}

export function withConditions(goal: Goal, ...more: Condition[]): Goal {
  return { ...goal, constraints: [...goal.constraints, ...more] };
}

export function mapGoal(goal: Goal, change: (p: Polynomial) => Polynomial): Goal {
  const mapped = ({ constraints, choices }: Alternative): Alternative => ({
    constraints: constraints.map((c) => ({ ...c, polynomial: change(c.polynomial) })),
    choices: choices.map((choice) => ({ ...choice, alternatives: choice.alternatives.map(mapped) })),
  });
  const auxiliaries = goal.auxiliaries.map((each) => ({ ...each, operands: each.operands.map(change) }));
  return { f: change(goal.f), ...mapped(goal), auxiliaries };
}

/** The auxiliaries that occur in the polynomials, and those that these are functions of, in order. */
export function auxiliariesIn(polynomials: readonly Polynomial[], { auxiliaries }: Goal): Auxiliary[] {
  if (auxiliaries.length === 0) return [];
  const needed = new Set(polynomials.flatMap((p) => p.occurringVariables()));
  for (const { name, operands } of auxiliaries.toReversed()) {
    if (needed.has(name)) for (const used of operands.flatMap((p) => p.occurringVariables())) needed.add(used);
  }
  return auxiliaries.filter(({ name }) => needed.has(name));
}
