import type { ConeProof, ConeTerms, Proof } from '@sos/verify';
import { itemsOf } from '../origins/leaves-no-point.js';
import { isRefutation, type Fact } from '../origins/facts.js';
import { toTight } from '../formula/plain.js';
import type { Group } from '../short/tree.js';
import { layExpression } from '../formula/layout.js';
import { count, identity, joined, lengthOf, say, show, type Formula } from '../formula/formula.js';
import { isIdle, layIdentity, type Identity } from './lay-identity.js';
import { inFull, type Move, type Passage, type Scope } from './scope.js';

/** In a summary, a longer identity is described. */
const LONGEST_IDENTITY = 500;
/** With more than this, a summary leaves out the multiples of equalities. */
const LONGEST_WITH_MULTIPLES = 200;

export function explainSquares({ squares, multiplier }: Extract<Proof, { kind: 'squares' }>, scope: Scope): Move {
  const f = layExpression(scope.subject);
  const [terms, by] = [squares, multiplier].map((list) => list && [{ factors: [], squares: list }]);
  const sum = count(squares.length, 'square');
  const reason = multiplier
    ? say`The factor on the left is a sum of squares, and not the zero polynomial. So $${f} >= 0$ wherever it is positive.
        Every point is a limit of such points, so by continuity $${f} >= 0$ everywhere.`
    : say`No square is negative, and every weight is positive. So $${f} >= 0$.`;
  const sketch = multiplier ? say`$${f}$ times a sum of squares is a sum of ${sum}.` : say`$${f}$ is a sum of ${sum}.`;
  const parts = { multiplier: by, terms: terms!, subject: scope.subject };
  return told('A sum of squares', parts, inFull(scope, reason), sketch, scope);
}

export function explainCone(proof: ConeProof, scope: Scope): Move {
  const { multiplier, terms, vanishing } = proof;
  const f = layExpression(scope.subject);
  const sum = count(squaresIn(terms), 'term');
  if (isRefutation(scope.goal) && !vanishing) {
    const parts = multiplier
      ? { ...proof, multiplier: undefined, terms: [...multiplier, ...terms] }
      : { ...proof, subject: '-1' };
    const absurd = say`But the conditions make the right side ${multiplier ? 'positive' : 'non-negative'}.`;
    const sketch = say`The conditions make a sum of ${count(squaresIn(parts.terms), 'term')} positive, yet it is 0.`;
    return told('A contradiction', parts, [absurd], sketch, scope);
  }
  const reason =
    squaresIn(terms) === 0 && !vanishing
      ? say`The right side is 0${multiplier ? ', and the multiplier on the left is positive' : ''}. So $${f} = 0$.`
      : !multiplier
        ? say`No factor on the right is negative, so $${f} >= 0$.`
        : vanishing
          ? say`No factor on either side is negative, so $${f} >= 0$ wherever its multiplier is not 0.`
          : say`No factor on the right is negative, and the multiplier on the left is positive. So $${f} >= 0$.`;
  const sketch = multiplier
    ? say`A ${vanishing ? 'non-negative' : 'positive'} multiple of $${f}$ is a sum of ${sum}, and the conditions make each non-negative.`
    : say`$${f}$ is a sum of ${sum}, and the conditions make each non-negative.`;
  return told('An identity', { ...proof, subject: scope.subject }, inFull(scope, reason), sketch, scope);
}

/**
 * A refutation of p ≤ 0, read as a proof of p > 0. With h = −p, it says 0 = A + B·h for some A > 0 and B ≥ 0. That
 * is B·p = A. There is no such reading if h is not used.
 */
export function explainPositive(proof: ConeProof, opposite: Fact, scope: Scope): Move | undefined {
  const all = [...(proof.multiplier ?? [{ factors: [], squares: [{ weight: '1', base: '1' }] }]), ...proof.terms];
  const placesOf = (factors: readonly number[]): number[] =>
    factors.flatMap((item, i) => (scope.goal.constraints[item] === opposite ? i : []));
  const terms = all.filter(({ factors }) => placesOf(factors).length % 2 === 0);
  const multiplier = all
    .filter((term) => !terms.includes(term))
    .map(({ factors, squares }) => ({ factors: factors.toSpliced(placesOf(factors)[0], 1), squares }));
  if (proof.vanishing || squaresIn(multiplier) === 0) return undefined;
  const p = layExpression(scope.subject);
  const reason = say`No factor but $${p}$ could be negative, and a term on the right is positive. So $${p} > 0$.`;
  const sketch = say`A non-negative multiple of $${p}$ is a positive sum of ${count(squaresIn(terms), 'term')}.`;
  const parts = { multiplier, terms, multiples: proof.multiples, subject: scope.subject };
  return told('An identity', parts, inFull(scope, reason), sketch, scope, [' > 0']);
}

function squaresIn(terms: ConeTerms): number {
  return terms.reduce((sum, { squares }) => sum + squares.length, 0);
}

function told(
  title: string,
  parts: Identity,
  reasons: Passage[],
  sketch: Passage,
  scope: Scope,
  end: Formula = [],
): Move {
  const { goal, notation, isSummary } = scope;
  const equalities = [...new Set(itemsOf({ ...parts, kind: 'cone' }))]
    .map((item) => goal.constraints[item])
    .filter((fact) => fact.relation === '=' && !isIdle(fact));
  const used = joined(
    equalities.map((fact) => notation.comparison(fact)),
    ' and ',
  );
  const uses = equalities.length > 0 ? [say`This uses $${used}$.`] : [];
  const abridged = { title, passages: [sketch, ...uses], isAbridged: true };
  if (isSummary && !mayBeShort(parts, scope)) return abridged;
  const { left, terms, multiples, groups } = layIdentity(parts, scope);
  const hidesMultiples = isSummary && lengthOf([left, ...terms, ...multiples].flat()) > LONGEST_WITH_MULTIPLES;
  const right = hidesMultiples ? terms : [...terms, ...multiples];
  const rows = identity(left, right);
  const line = isSummary ? toTight(rows.flat()) : '';
  if (line.length > LONGEST_IDENTITY || /\d{60}/.test(line)) return abridged;
  const saysNothing = equalities.length === 0 && right.length === 1 && toTight(left) === toTight(right[0]);
  if (isSummary && saysNothing && !isRefutation(goal)) return { title, passages: [] };
  const passages = [
    ...inFull(
      scope,
      say`${goal.f.variables.length > notation.variables.length ? 'Simplifying' : 'Multiplying out'} confirms that`,
    ),
    show(rows.with(-1, [...rows.at(-1)!, ...end])),
    ...groups.flatMap((group) => explainGroup(group, scope)),
    ...uses,
    ...reasons,
  ];
  return { title, passages, isAbridged: hidesMultiples && multiples.length > 0 };
}

/** A short form seldom saves more than its sums over a group do, so a far longer identity is not even read. */
function mayBeShort({ multiplier = [], terms }: Identity, { notation }: Scope): boolean {
  const squares = [...multiplier, ...terms].flatMap((term) => term.squares);
  const length = squares.reduce((sum, { weight, base }) => sum + weight.length + base.length + 4, 0);
  return length <= LONGEST_IDENTITY * (notation.variables.length > 3 ? 12 : 4);
}

function explainGroup({ name, variables }: Group, { notation, isSummary }: Scope): Passage[] {
  if (isSummary && name === 'cyc' && variables === notation.variables) return [];
  const kind = name === 'cyc' ? 'rotations' : 'permutations';
  return [say`Here ${name} is the sum over all ${kind} of $${joined(variables, ', ')}$.`];
}
