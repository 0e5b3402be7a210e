import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { compared } from '@sos/verify/internal';
import { bySum } from '../../kernel/arguments.js';
import { assume, product, shown, times } from '../../kernel/facts.js';
import { auxiliariesIn, shownBy, type Goal, type Outcome, type Search, type Tactic } from '../../kernel/goal.js';
import { pruned } from '../../kernel/prune.js';
import { Scope } from '../../kernel/scope.js';
import { samplesOf, signAmong } from '../../points/local/samples.js';
import { mayRefute } from '../../points/refute/counterexample.js';
import { bySign } from '../algebra/cases.js';
import { nonnegative } from '../algebra/divisors.js';
import { Fractions } from '../algebra/fractions.js';
import { byPowers, noteSigns } from '../algebra/powers.js';
import { Radicals, surdsOf, type RadicalClass } from '../algebra/radicals.js';
import { clearQuotients } from './clear.js';

/** f = left − right, to be compared by their powers. */
interface Sides {
  readonly left: Polynomial;
  readonly right: Polynomial;
  readonly power: number;
  /** How many different roots the powers have. */
  readonly cost: number;
}

const MOST_GROUPS = 7;
const POWERS = [2, 3, 4, 6, 12];

/** left ≥ right follows from left ≥ 0 and leftᵏ ≥ rightᵏ. The sides are chosen so that the powers have the fewest roots. */
export const squareBothSides: Tactic = async (goal, search, work) => {
  const radicals = new Radicals(goal);
  const groups = radicals.groupsOf(goal.f);
  if (!groups) return clearMixedQuotients(goal, radicals, search, work);
  if (groups.every((group) => radicals.orderOf(group.class) === 1)) return clearQuotients(goal, [], search, work);
  if (groups.length === 1) return withoutCommonRoot(goal, groups[0].class, search, work);
  if (groups.length > MOST_GROUPS) return undefined;

  const samples = await samplesOf(goal, work);
  const isSurd = goal.f.variables.map((name) => surdsOf(goal).includes(name));
  // Surds count for little, as they can be coefficients.
  const costOf = (classes: readonly RadicalClass[]): number => {
    const kinds = (keys: readonly RadicalClass[]): number =>
      new Set(keys.filter((key) => key.some((e) => e > 0)).map(String)).size;
    return (
      kinds(classes.map((each) => each.map((e, i) => (isSurd[i] ? 0 : e)))) +
      kinds(classes) / 10 +
      Math.max(...classes.map((each) => radicals.orderOf(each))) / 100
    );
  };
  const powerOf = (classes: readonly RadicalClass[], power: number): RadicalClass[] =>
    power === 1
      ? [...classes]
      : [
          ...new Map(
            powerOf(classes, power - 1)
              .flatMap((a) => classes.map((b) => radicals.product(a, b)))
              .map((each) => [String(each), each]),
          ).values(),
        ];

  const now = costOf(groups.map((group) => group.class));
  let best: Sides | undefined;
  for (let mask = 1; mask < 2 ** groups.length - 1; mask++) {
    const [own, others] = [1, 0].map((bit) => groups.filter((_, k) => ((mask >> k) & 1) === bit));
    const [left, right] = [own, others].map((side) => Polynomial.sum(side.map(({ part }) => part)));
    await work.spend(50 + samples.length * left.numerators.length);
    if (signAmong(left, samples) !== 1) continue;
    for (const power of POWERS.filter(
      (each) =>
        each === 2 || (own.length + others.length <= 3 && each <= 12 / Math.max(own.length, others.length) ** 2 + 1),
    )) {
      const doubt = signAmong(right.neg(), samples) === 1 ? 0 : 0.05;
      const cost =
        costOf(
          [own, others].flatMap((side) =>
            powerOf(
              side.map((group) => group.class),
              power,
            ),
          ),
        ) +
        power / 1000 +
        doubt;
      if (cost < (best?.cost ?? Infinity)) best = { left, right: right.neg(), power, cost };
    }
  }
  // Squaring that only trades the roots for as many others is worth one try, since it can remove their surds.
  const isNested = auxiliariesIn([goal.f], goal).some(
    ({ kind, operands }) => kind === 'root' && auxiliariesIn(operands, goal).some((each) => each.kind === 'root'),
  );
  if (best && (best.cost < now || (best.cost < now + 0.5 && (isNested || !search.path.includes('square')))))
    return comparePowers(goal, best, samples, search, work);
  return groups.length === 2 ? splitOnCoefficient(goal, groups, samples, search, work) : undefined;
};

async function comparePowers(
  goal: Goal,
  { left, right, power }: Sides,
  samples: readonly Float64Array[],
  search: Search,
  work: Work,
): Promise<Outcome | undefined> {
  work.stage('raising both sides to a power');
  const scope = new Scope(goal);
  const fractions = new Fractions(scope, search, work);
  await noteSigns(fractions, left, search, work);
  const low = await nonnegative(scope, left, search, work);
  if (!low) return undefined;

  const negative = scope.add(assume(compared(goal.f, '<')), { implied: true, spare: true });
  await work.spend(10 * (left.numerators.length + right.numerators.length) ** power);
  const { numerator: gap } = await fractions.clear(
    left.pow(power).sub(right.pow(power)),
    ({ kind }) => kind === 'root',
  );
  // Only points where the right side is the greater one matter, and there it is positive.
  if (signAmong(gap, samples) !== 1) scope.lemma({ polynomial: right, relation: '>=' }, [...low, product([negative])]);

  const outcome = await search.decide(pruned({ ...scope.goal, f: gap }), work);
  if (outcome.verdict === 'negative') return (await mayRefute(goal, outcome, work)) ? outcome : undefined;
  if (outcome.verdict !== 'nonnegative') return outcome;
  return shownBy(await byPowers(fractions, low, right, power, [product([shown(gap, outcome.argument)])], negative));
}

/** f = root·g has the sign of g. */
async function withoutCommonRoot(
  goal: Goal,
  radical: RadicalClass,
  search: Search,
  work: Work,
): Promise<Outcome | undefined> {
  const root = Polynomial.of(goal.f.variables, [radical], [1n]);
  const rest = goal.f.exactQuotient(root);
  if (!rest) return clearMixedQuotients(goal, undefined, search, work);
  const scope = new Scope(goal);
  await noteSigns(new Fractions(scope, search, work), root, search, work);
  const ofRoot = await nonnegative(scope, root, search, work, 0);
  const ofRest = ofRoot && (await nonnegative(scope, rest, search, work));
  return ofRest && shownBy(bySum(ofRoot.flatMap((each) => times(ofRest, each))));
}

/** A side can be squared only once its sign is known. */
function splitOnCoefficient(
  goal: Goal,
  groups: readonly { class: RadicalClass; part: Polynomial }[],
  samples: readonly Float64Array[],
  search: Search,
  work: Work,
): Promise<Outcome> | undefined {
  const coefficients = groups.flatMap(
    (group) => group.part.exactQuotient(Polynomial.of(goal.f.variables, [group.class], [1n])) ?? [],
  );
  const unsigned = coefficients.filter((p) => signAmong(p, samples) === 0).sort((a, b) => a.degree - b.degree)[0] as
    Polynomial | undefined;
  return unsigned && bySign(goal, unsigned, ['>=', '<='], (inner) => search.decide(inner, work));
}

/** Clears the quotients with sums of different roots in them, or with no classes given, those with any root. */
function clearMixedQuotients(
  goal: Goal,
  radicals: Radicals | undefined,
  search: Search,
  work: Work,
): Promise<Outcome> | undefined {
  const underRoots = auxiliariesIn(
    goal.auxiliaries.flatMap(({ kind, operands }) => (kind === 'root' ? operands : [])),
    goal,
  );
  const kept = goal.auxiliaries.filter((each) => {
    if (each.kind !== 'quotient' || underRoots.includes(each)) return true;
    return radicals
      ? radicals.ofPolynomial(Polynomial.variable(each.name, goal.f.variables)) !== undefined
      : auxiliariesIn(each.operands, goal).every(({ kind }) => kind !== 'root');
  });
  const needed = auxiliariesIn(
    kept.map(({ name }) => Polynomial.variable(name, goal.f.variables)),
    goal,
  );
  return needed.length < goal.auxiliaries.length ? clearQuotients(goal, needed, search, work) : undefined;
}
