import { boundTerms, ROOT, symmetriesOf, type ConeTerm, type TermBounds } from '@sos/multivsos/internal';
import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { freshName } from '@sos/verify/internal';
import { byEmptySet } from '../../kernel/arguments.js';
import { isMultiple, isProduct, multiplesTimes, product, times } from '../../kernel/facts.js';
import type { Cone, Identity, Multiple, Product } from '../../kernel/facts.js';
import { gaveUp, type GaveUp } from '../../kernel/finding.js';
import { concluded, noting, refutation, type Search, type Tactic } from '../../kernel/goal.js';
import { Scope } from '../../kernel/scope.js';
import { Fractions } from '../algebra/fractions.js';
import type { NamedRoot } from '../algebra/named-roots.js';
import { closeByIdentity } from '../algebra/vanishing.js';
import { link, nameRootOf } from './piece-roots.js';
import { prepare, type Prepared } from './prepare.js';
import { hasRoot } from './sum-of-pieces.js';
import { tightPoints } from './tight-points.js';

/** Bounds each quotient and root by a polynomial over one multiplier, and adds the bounds up. A polynomial is a sum of one term. */
export const boundTermByTerm: Tactic = async (goal, search, work) => {
  const scope = new Scope(goal);
  const found = await findIdentity(scope, false, search, work);
  return found && 'sum' in found ? scope.close(await closeByIdentity(scope.goal, found, search, work)) : found;
};

/** The same for a strict claim, whose opposite is the last doubted g ≥ 0. The squares that are left over show that g < 0. */
export const boundStrictly: Tactic = async (goal, search, work) => {
  const doubted = goal.constraints.findLast(({ doubted, relation }) => doubted && relation === '>=')!;
  const trusting = noting(goal, (c) => ({ doubted: false, spare: c.spare ?? c === doubted }));
  const scope = new Scope({ ...trusting, f: doubted.polynomial.neg() });
  const found = await findIdentity(scope, true, search, work);
  if (!found || !('sum' in found)) return found;
  const isLemma = ({ factors }: Product): boolean => factors.some((fact) => scope.conditionOf(fact).spare);
  const [multiplier, lemmas] = [false, true].map((wanted) =>
    found.sum.filter(isProduct).filter((term) => isLemma(term) === wanted),
  );
  if (multiplier.length === 0) return undefined;
  const sum = [...lemmas, ...times(found.multiplier!, product([doubted])), ...found.sum.filter(isMultiple)];
  const outcome = await closeByIdentity(refutation(scope.goal), { multiplier, sum }, search, work);
  return outcome.verdict === 'negative' ? undefined : concluded(scope.close(outcome), byEmptySet);
};

async function findIdentity(
  scope: Scope,
  fullRank: boolean,
  search: Search,
  work: Work,
): Promise<Identity | GaveUp | undefined> {
  const fractions = new Fractions(scope, search, work);
  const prepared = await prepare(fractions, search, work);
  if (!prepared) return undefined;
  const { sum } = prepared;
  const group = await symmetriesOf(sum, work);
  // For a polynomial with nothing special about it, the plain cone does the same and scales better.
  if (scope.goal.auxiliaries.length === 0 && group.length === 1 && !sum.unit) return undefined;
  const zeros = sum.constants.length === 0 ? await tightPoints(sum, work) : [];
  const rootName = freshName('root', scope.variables);
  const bounds = await boundTerms(sum, { group, zeros, rootName, fullRank }, work);
  return bounds.kind === 'unknown' ? gaveUp(bounds.reason) : addUp(prepared, bounds, rootName, fractions, search, work);
}

/** A lemma M·summand ≥ bound for each summand, and the identity that adds them up to M·f. */
async function addUp(
  { groups, sources, factor }: Prepared,
  bounds: TermBounds,
  rootName: string,
  fractions: Fractions,
  search: Search,
  work: Work,
): Promise<Identity | undefined> {
  const { scope } = fractions;
  const inGoal = (terms: readonly ConeTerm[], root?: NamedRoot): Cone =>
    terms.flatMap(({ factors, squares }) => {
      const weight = factors.reduce((all, k) => (k === ROOT ? all : all.mul(sources[k].weight)), Rational.ONE);
      const renamed = ({ variables, exponents, numerators }: Polynomial): Polynomial =>
        Polynomial.of(
          variables.map((name) => (name === rootName ? (root?.name ?? name) : name)),
          exponents,
          numerators,
        ).withVariables(scope.variables);
      const facts = factors.map((k) => (k === ROOT ? root!.sign : sources[k].fact));
      return squares.map((square) => product(facts, square.weight.mul(weight), renamed(square.base)));
    });
  const multiplier = inGoal(bounds.multiplier);
  const m = await fractions.valueOf(multiplier);
  const lemmas: Product[] = [];
  for (const k of [...groups.keys()].slice(1).concat(0)) {
    const [{ pieces, scale }, { bound, terms }] = [groups[k], bounds.summands[k]];
    const rooted = pieces.find(hasRoot)?.root;
    const root = rooted && (await nameRootOf(fractions, rooted, search, work));
    if (rooted && !root) return undefined;
    const links: Multiple[] = [];
    for (const piece of pieces) links.push(...(await link(fractions, piece, root)));

    const divisors = pieces[0]?.divisors ?? [];
    const own = times(inGoal(terms, root), product([], scale));
    const dividend = Polynomial.sum(pieces.map(({ numerator }) => numerator)).mul(
      root ? Polynomial.variable(root.name) : Polynomial.constant(1n),
    );
    const taken =
      k === 0
        ? Polynomial.sum(bounds.summands.map((each) => each.bound)).neg()
        : bound.mul(await fractions.valueOf([product(divisors)]));
    const rest = await fractions.vanishing(
      m
        .mul(dividend)
        .sub(taken)
        .sub(await fractions.valueOf(own)),
    );
    const sum = [...own, ...rest.multiples, ...multiplesTimes(links, m)];
    if (k === 0)
      return { multiplier: times(multiplier, product(factor ? [factor.sign] : [])), sum: [...lemmas, ...sum] };
    const polynomial = m.mul(Polynomial.sum(pieces.map(({ part }) => part))).sub(bound);
    lemmas.push(product([scope.lemma({ polynomial, relation: '>=', implied: true, spare: true }, sum, divisors)]));
  }
  return undefined;
}
