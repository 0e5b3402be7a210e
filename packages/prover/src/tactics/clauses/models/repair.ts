import { Polynomial } from '@sos/poly';
import {
  constantTerm,
  indexOfKey,
  variableKeysOf,
  withValues,
  type MonomialKey,
  type VariableKey,
} from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { assume, isAbsurd, type Fact } from '../../../kernel/facts.js';
import { monomialsOf, sizeOf, variablesOf } from '../../linear/monomials.js';
import { Relaxation } from '../../linear/relaxation.js';
import { LocalSearch } from './local-search.js';
import { Model } from './model.js';

type Point = Map<VariableKey, Rational>;

/** How far inside the inequalities a point is sought, in turn. At last the weak ones may be tight. */
const MARGINS = [
  [0.1, 0.1],
  [0.01, 0.01],
  [1e-3, 1e-3],
  [1e-6, 1e-6],
  [1e-2, 0],
  [1e-5, 0],
  [1e-10, 0],
];
const TOLERANCES = [0.3, 0.03, 1e-3, 1e-5, 1e-8, 1e-12];
const EFFORT_TO_SETTLE = 1e6;
/** A system in more variables is not solved for an algebraic point. */
const MOST_TO_SETTLE = 24;

/** A model near a point that local search finds, from this many random starts. */
export async function searchLocally(
  facts: readonly Fact[],
  names: readonly string[],
  starts: number,
  work: Work,
): Promise<Model | undefined> {
  const variables = variablesOf(facts);
  const search = new LocalSearch(facts, variables);
  for (let start = 0; start < starts; start++) {
    const spread = [1, 1, 0.1, 10, 1, 300][start % 6];
    const x = Float64Array.from(
      variables,
      () => spread * (start % 2 ? Math.abs(work.random.normal()) : work.random.normal()),
    );
    let isMet = false;
    for (const [margin, weakMargin] of MARGINS) isMet ||= await search.descend(x, margin, weakMargin, work);
    if (!isMet || !x.every(Number.isFinite)) continue;
    for (const tolerance of TOLERANCES) {
      await work.spend(30 * variables.length);
      const rounded = new Map(
        variables.map((variable, i) => [variable, Rational.simplestBetween(x[i] - tolerance, x[i] + tolerance)]),
      );
      const model = await completeLinearly(facts, ontoQuadrics(facts, rounded), work);
      if (model) return model;
    }
    if (variables.length > MOST_TO_SETTLE) continue;
    const distances = search.distances(x);
    const tight = facts.filter(
      ({ relation }, i) => relation === '=' || (relation === '>=' && Math.abs(distances[i]) < 1e-9),
    );
    const model = await withinEffort(work, EFFORT_TO_SETTLE * (1 + start), (part) =>
      settleAlgebraically(facts, tight, [...x], names, part),
    );
    if (model) return model;
  }
  return undefined;
}

/** Keeps enough of the point to make the facts linear, and solves for the rest. */
export async function completeLinearly(
  facts: readonly Fact[],
  point: ReadonlyMap<MonomialKey, Rational>,
  work: Work,
): Promise<Model | undefined> {
  const cover = await coverOf(monomialsOf(facts), () => 1 + work.random.float(), work);
  const fixed = new Map(cover.map((variable) => [variable, point.get(variable) ?? Rational.ZERO]));
  const linear: Fact[] = [];
  await work.spend(2 * sizeOf(facts));
  for (const { polynomial: p, relation } of facts) {
    await work.spend(2 + p.numerators.length * p.degree);
    linear.push(assume({ polynomial: withValues(p, fixed), relation }));
    if (isAbsurd(linear.at(-1)!)) return undefined;
  }
  const relaxation = new Relaxation();
  return (await relaxation.refute(linear, work)) ? undefined : Model.rational([...fixed, ...relaxation.point()]);
}

/** Variables without which the monomials are linear. One that stands in many, or has a great merit, is taken first. */
export async function coverOf(
  monomials: readonly MonomialKey[],
  meritOf: (variable: VariableKey) => number,
  work: Work,
): Promise<VariableKey[]> {
  const cover = new Set(monomials.flatMap((monomial) => monomial.split('').filter((x, i) => x === monomial[i + 1])));
  const merits = new Map<VariableKey, number>();
  for (let open = monomials.map((monomial) => monomial.split('')); ;) {
    open = open.map((factors) => factors.filter((x) => !cover.has(x))).filter((factors) => factors.length > 1);
    if (open.length === 0) return [...cover];
    await work.spend(0);
    const scores = new Map<VariableKey, number>();
    for (const x of open.flat()) {
      if (!merits.has(x)) merits.set(x, meritOf(x));
      scores.set(x, (scores.get(x) ?? 0) + merits.get(x)!);
    }
    cover.add([...scores].reduce((best, each) => (each[1] > best[1] ? each : best))[0]);
  }
}

/** A line through a rational point of a quadric meets it in another. Aimed at a point nearby, it ends near that. */
function ontoQuadrics(facts: readonly Fact[], point: Point): Point {
  for (const { polynomial: p } of facts.filter((fact) => fact.relation === '=' && fact.polynomial.degree === 2)) {
    const miss = constantTerm(withValues(p, point));
    if (miss.isZero()) continue;
    const top = p.homogeneousPart(2);
    const origins = variableKeysOf(p).flatMap((axis) =>
      [1n, -1n, 0n].map(
        (end): Point => new Map(variableKeysOf(p).map((x) => [x, Rational.from(x === axis ? end : 0n)])),
      ),
    );
    const [chord] = origins
      .filter((origin) => withValues(p, origin).isZero())
      .map((origin) => new Map([...origin].map(([x, value]) => [x, point.get(x)!.sub(value)])))
      .map((direction) => ({ direction, curvature: constantTerm(withValues(top, direction)) }))
      .sort((a, b) => b.curvature.abs().compare(a.curvature.abs()));
    if (!chord || chord.curvature.isZero()) continue;
    for (const [x, step] of chord.direction) point.set(x, point.get(x)!.sub(step.mul(miss).div(chord.curvature)));
  }
  return point;
}

async function settleAlgebraically(
  facts: readonly Fact[],
  tight: readonly Fact[],
  near: readonly number[],
  names: readonly string[],
  work: Work,
): Promise<Model | undefined> {
  if (tight.length === 0) return undefined;
  const variables = variablesOf(facts);
  const own = variables.map((variable) => names[indexOfKey(variable)]);
  const constraints = facts.map(({ polynomial: p, relation }) => ({ polynomial: p.withVariables(own), relation }));
  const claim = { variables: own, polynomial: Polynomial.constant(-1n, own), constraints };
  const active = tight.map((fact) => constraints[facts.indexOf(fact)].polynomial);
  const { settle } = await import('../../../points/exact/settle.js');
  const witness = await settle(
    claim,
    near.map((x) => Rational.from(x)),
    active,
    work,
  );
  return witness && Model.of(witness, names, work);
}
