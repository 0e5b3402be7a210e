import { boundTerms, ROOT, symmetriesOf, type ConeTerm, type TermBounds } from '@sos/multivsos/internal';
import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { freshName } from '@sos/verify/internal';
import { gaveUp, type GaveUp } from '../../kernel/finding.js';
import { product, times, writeCone, type Cone, type Identity, type Multiples } from '../../kernel/cones.js';
import { Fractions } from '../algebra/fractions.js';
import { Ledger } from '../../kernel/ledger.js';
import { closeByCone } from '../algebra/vanishing.js';
import { refutation, type Search, type Tactic } from '../../kernel/goal.js';
import { link, nameRootOf, type NamedRoot } from '../sums/named-roots.js';
import { prepare, type Prepared } from '../sums/prepare.js';
import { hasRoot } from '../sums/sum-of-pieces.js';
import { tightPoints } from '../sums/tight-points.js';

/** Bounds each quotient and root by a polynomial over one multiplier, and adds the bounds up. A polynomial is a sum of one term. */
export const boundTermByTerm: Tactic = async (goal, search, work) => {
  const ledger = new Ledger(goal);
  const found = await findIdentity(ledger, false, search, work);
  return found && 'terms' in found ? ledger.close(await closeByCone(ledger.goal, found, search, work)) : found;
};

/** The same for a strict claim, whose opposite is the last doubted g ≥ 0. The squares that are left over show that g < 0. */
export const boundStrictly: Tactic = async (goal, search, work) => {
  const item = goal.constraints.findLastIndex(({ doubted, relation }) => doubted && relation === '>=');
  const constraints = goal.constraints.map((c, k) => ({ ...c, doubted: false, spare: c.spare ?? k === item }));
  const ledger = new Ledger({ ...goal, f: constraints[item].polynomial.neg(), constraints });
  if (!goal.f.equals(-1n)) ledger.wrap((proof) => ({ kind: 'empty', proof }));
  const found = await findIdentity(ledger, true, search, work);
  if (!found || !('terms' in found)) return found;
  const isLemma = ({ factors }: Cone[number]): boolean => factors.some((k) => ledger.goal.constraints[k].spare);
  const [multiplier, lemmas] = [false, true].map((wanted) => found.terms.filter((term) => isLemma(term) === wanted));
  if (multiplier.length === 0) return undefined;
  const turned = { multiplier, terms: [...lemmas, ...times(found.multiplier!, [item])], multiples: found.multiples };
  const outcome = await closeByCone(refutation(ledger.goal), turned, search, work);
  return outcome.verdict === 'negative' ? undefined : ledger.close(outcome);
};

async function findIdentity(
  ledger: Ledger,
  fullRank: boolean,
  search: Search,
  work: Work,
): Promise<Identity | GaveUp | undefined> {
  const fractions = new Fractions(ledger, search, work);
  const prepared = await prepare(fractions, search, work);
  if (!prepared) return undefined;
  const { sum } = prepared;
  const group = await symmetriesOf(sum, work);
  // For a polynomial with nothing special about it, the plain cone does the same and scales better.
  if (ledger.goal.auxiliaries.length === 0 && group.length === 1 && !sum.unit) return undefined;
  const zeros = sum.constants.length === 0 ? await tightPoints(sum, work) : [];
  const rootName = freshName('root', ledger.variables);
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
  const { ledger } = fractions;
  const inGoal = (terms: readonly ConeTerm[], root?: NamedRoot): Cone =>
    terms.map(({ factors, squares }) => {
      const weight = factors.reduce((all, k) => (k === ROOT ? all : all.mul(sources[k].weight)), Rational.ONE);
      const renamed = ({ variables, exponents, numerators }: Polynomial): Polynomial =>
        Polynomial.of(
          variables.map((name) => (name === rootName ? (root?.name ?? name) : name)),
          exponents,
          numerators,
        ).withVariables(ledger.variables);
      return {
        factors: factors.map((k) => (k === ROOT ? root!.item : sources[k].item)),
        squares: squares.map((square) => ({ weight: square.weight.mul(weight), base: renamed(square.base) })),
      };
    });
  const multiplier = inGoal(bounds.multiplier);
  const m = await fractions.valueOf(multiplier);
  const lemmas: Cone[number][] = [];
  for (const k of [...groups.keys()].slice(1).concat(0)) {
    const [{ pieces, scale }, { bound, terms }] = [groups[k], bounds.summands[k]];
    const rooted = pieces.find(hasRoot)?.root;
    const root = rooted && (await nameRootOf(fractions, rooted, search, work));
    if (rooted && !root) return undefined;
    const links: Multiples[number][] = [];
    for (const piece of pieces) links.push(...(await link(fractions, piece, root)));

    const divisors = pieces[0]?.divisors ?? [];
    const own = times(inGoal(terms, root), [], scale);
    const dividend = Polynomial.sum(pieces.map(({ numerator }) => numerator)).mul(
      root ? Polynomial.variable(root.name) : Polynomial.constant(1n),
    );
    const taken =
      k === 0
        ? Polynomial.sum(bounds.summands.map((each) => each.bound)).neg()
        : bound.mul(await fractions.valueOf(product(divisors)));
    const rest = await fractions.vanishing(
      m
        .mul(dividend)
        .sub(taken)
        .sub(await fractions.valueOf(own)),
    );
    const multiples = [...rest.multiples, ...links.map(({ item, cofactor }) => ({ item, cofactor: cofactor.mul(m) }))];
    if (k === 0)
      return { multiplier: times(multiplier, factor ? [factor.item] : []), terms: [...lemmas, ...own], multiples };
    const polynomial = m.mul(Polynomial.sum(pieces.map(({ part }) => part))).sub(bound);
    const item = ledger.lemma(
      { polynomial, relation: '>=', implied: true, spare: true },
      writeCone({ multiplier: product(divisors), terms: own, multiples }),
    );
    lemmas.push(...product([item]));
  }
  return undefined;
}
