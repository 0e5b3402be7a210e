import type { Expression } from '@sos/syntax';
import type { Proof } from '@sos/verify';
import type { Goal } from '../origins/facts.js';
import { groupsOn } from '../short/groups.js';
import type { Group } from '../short/tree.js';
import { Signs } from '../statement/signs.js';
import type { Block } from '../formula/formula.js';
import type { Notation } from './notation.js';

/** What one node of a proof is about, and how it is being told. */
export interface Scope {
  readonly goal: Goal;
  /** How the goal's polynomial is written: a name, or itself. */
  readonly subject: Expression;
  readonly notation: Notation;
  /** A summary leaves out the reasons that are the same in every proof, and describes what is long. */
  readonly isSummary: boolean;
}

/** An inner proof is worked out only when it is read, so a summary pays for no more than it shows. */
export type Passage = Exclude<Block, { kind: 'steps' }> | { readonly kind: 'inner'; readonly moves: Iterable<Move> };

/** A step in words, or a long computation, which a summary sketches and an export carries out. */
export type Move =
  | { readonly title: string; readonly passages: readonly Passage[]; readonly isAbridged?: boolean }
  | { readonly computation: Computation; readonly scope: Scope };

export type Computation = Extract<
  Proof,
  { kind: 'critical-points' | 'enclosures' | 'active-sets' | 'cells' | 'descent' | 'algebraic-point' }
>;

export function inFull({ isSummary }: Scope, ...passages: Passage[]): Passage[] {
  return isSummary ? [] : passages;
}

export function signsIn({ constraints }: Goal, { aliases }: Notation): Signs {
  return new Signs(
    constraints,
    constraints.flatMap(({ nonzero }) => nonzero ?? []),
    aliases,
  );
}

/** The groups on the user's variables, and on those that occur, if these are others. */
export function groupsFor(occurring: ReadonlySet<string>, { goal, notation }: Scope): Group[] {
  const { variables, aliases } = notation;
  if (goal.f.variables.some((name) => name === 'cyc' || name === 'sym')) return [];
  const free = goal.f.variables.filter((name) => occurring.has(name) && !aliases.some((alias) => alias.name === name));
  const others = String(free) === String(variables) ? [] : groupsOn(free, variables, aliases);
  return [...groupsOn(variables, [], aliases), ...others];
}
