import {
  extentOf,
  F4,
  grevlex,
  planQuotient,
  prepareAlgebra,
  type Extent,
  type IntegerTerms,
  type QuotientPlan,
} from '@sos/groebner/internal';
import { Lanes, pausing, UnivariateRing, UnluckyPrimes, type Primes, type RationalVector } from '@sos/modular/internal';
import type { Polynomial } from '@sos/poly';
import { Rational, SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { overOneDenominator, powersOf, type Form } from './form.js';
import { algebraOfPoints, findPoints, type ModularPoints } from './modular-points.js';

/** A finite system solved modulo the first primes, with the plan for other primes. */
export interface Learned {
  readonly form: Form;
  /** The number of values that the form takes at the solutions. */
  readonly count: number;
  readonly quotient: QuotientPlan;
  /** The form again, if it is not the one that the quotient multiplies by. */
  readonly conversion?: RationalVector;
  readonly points: ModularPoints;
  readonly ring: UnivariateRing;
  readonly effort: number;
}

/**
 * Solves a system modulo four primes, for the given form or the first of (1, j, j², …) that separates the solutions.
 * A form does so if it has as many values as there are solutions with multiplicity, or as a random form has.
 */
export async function learn(
  equations: readonly Polynomial[],
  given: Form | undefined,
  primes: Primes,
  work: Work,
): Promise<Learned | Extent> {
  const variables = equations[0]?.variables ?? [];
  const first = await learnForm(equations, given ?? powersOf(0, variables.length), primes, work);
  if ('dimension' in first || first.count === first.quotient.size) return first;

  const { size } = first.quotient;
  const learnAgain = async (form: Form): Promise<Learned> => {
    const learned = await learnForm(equations, form, primes, work);
    if ('dimension' in learned || learned.quotient.size !== size) throw new UnluckyPrimes();
    return learned;
  };
  const generic = await learnAgain(variables.map(() => Rational.from(work.random.int(2 ** 52))));
  let candidate = first;
  for (let j = 1; candidate.count < generic.count; j++) {
    if (given) throw new SosError('invalid-argument', 'the form takes the same value at two solutions');
    candidate = await learnAgain(powersOf(j, variables.length));
  }
  if (candidate.count > generic.count) throw new UnluckyPrimes();
  return candidate.count === size ? candidate : convert(generic, candidate.form, work);
}

/** At a multiple solution only a generic form gives the right coordinates, so the wanted form is reached from one. */
async function convert(generic: Learned, form: Form, work: Work): Promise<Learned> {
  const { ring } = generic;
  const conversion = overOneDenominator(form);
  const algebra = algebraOfPoints(generic.points, conversion, ring);
  const [points, effort] = await pausing(findPoints(algebra, ring), ring.lanes, work);
  if (points.w.length !== generic.points.w.length) throw new UnluckyPrimes();
  return { ...generic, form, conversion, points, effort: generic.effort + effort };
}

/** With t = form as a last unknown, the basis holds nearly all the products by t, and few of them are dense. */
export async function quotientFor(
  equations: readonly Polynomial[],
  form: Form,
  primes: Primes,
  work: Work,
): Promise<QuotientPlan | Extent> {
  const unknowns = form.length + 1;
  const withT = ({ exponents, numerators }: Polynomial): IntegerTerms => ({
    exponents: exponents.map((m) => [...m, 0]),
    numerators,
  });
  const linear = Array.from({ length: unknowns }, (_, i) => new Array<number>(unknowns).fill(0).with(i, 1));
  const { numerators, denominator } = overOneDenominator(form);
  const f4 = new F4(grevlex(unknowns), primes, work);
  await f4.add([{ exponents: linear, numerators: [...numerators, -denominator] }, ...equations.map(withT)]);
  const extent = await extentOf(f4.leadingExponents, unknowns, work);
  if (extent.dimension !== 0) return extent;

  const elements = form.map((_, i) => ({ exponents: [linear[i]], numerators: [1n] }));
  return planQuotient(f4, extent.degree, { elements, factors: [unknowns - 1] });
}

async function learnForm(
  equations: readonly Polynomial[],
  form: Form,
  primes: Primes,
  work: Work,
): Promise<Learned | Extent> {
  const quotient = await quotientFor(equations, form, primes, work);
  if ('dimension' in quotient) return quotient;
  const ring = new UnivariateRing(new Lanes().usePrimes(primes));
  await work.spend(quotient.trace.effort);
  const algebra = prepareAlgebra(quotient, ring.lanes)();
  ring.lanes.takeEffort();
  const [points, effort] = await pausing(findPoints(algebra, ring), ring.lanes, work);
  return { form, count: points.w.length - 1, quotient, points, ring, effort: quotient.trace.effort + effort };
}
