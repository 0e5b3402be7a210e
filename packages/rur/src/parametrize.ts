import {
  extentOf,
  F4,
  grevlex,
  planQuotient,
  prepareAlgebra,
  primesForSystem,
  type Extent,
  type IntegerTerms,
  type QuotientPlan,
} from '@sos/groebner/internal';
import {
  Lanes,
  lift,
  pausing,
  UnivariateRing,
  UnluckyPrimes,
  withLuckyPrimes,
  type Primes,
  type PrimeSource,
  type RationalVector,
} from '@sos/modular/internal';
import { UnivariatePolynomial, type Polynomial } from '@sos/poly';
import { scaledBy } from '@sos/poly/internal';
import { lcm, Rational, SosError, type RationalLike } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { algebraOfPoints, findPoints, type ModularPoints } from './modular-points.js';
import { imageOfPoints, parametrizationTask } from './parametrization-task.js';
import { completeNumerators, dependentVariable, type Parametrization, type InfinitelyMany } from './solutions.js';

type Form = readonly Rational[];

/** A finite system solved modulo the first primes, with the plan for other primes. */
interface Learned {
  readonly quotient: QuotientPlan;
  /** The form of the points, if it is not the one that the quotient multiplies by. */
  readonly form?: RationalVector;
  readonly points: ModularPoints;
  readonly ring: UnivariateRing;
  readonly effort: number;
}

/** For each polynomial that was asked for, a V of lower degree than w: its value at the points is V/denominator. */
export interface Values {
  readonly values: readonly UnivariatePolynomial[];
}

export interface ParametrizeOptions {
  readonly form?: readonly RationalLike[] | undefined;
  /** Polynomials in the unknowns whose values at the solutions are wanted too. */
  readonly values?: readonly Polynomial[];
  readonly primes?: PrimeSource;
}

/** The dimension of a system and its degree, which counts finitely many solutions with multiplicity. Nothing is lifted. */
export function countSolutions(equations: readonly Polynomial[], work: Work): Promise<Extent> {
  const unknowns = equations[0]?.variables.length ?? 0;
  const primes = primesForSystem(equations, work);
  return withLuckyPrimes(async () => {
    const f4 = new F4(grevlex(unknowns), primes.next(), work);
    await f4.add(equations);
    return extentOf(f4.leadingExponents, unknowns, work);
  });
}

/** Solves a system modulo four primes, finds a form that separates the solutions, and lifts them to the rationals. */
export async function parametrize(
  equations: readonly Polynomial[],
  work: Work,
  options: ParametrizeOptions = {},
): Promise<(Parametrization & Values) | InfinitelyMany> {
  const variables = equations[0]?.variables ?? [];
  const given = options.form && readForm(options.form, variables.length);
  const values = options.values?.map((value) => value.withVariables(variables)) ?? [];
  const source = options.primes ?? primesForSystem([...equations, ...values], work);
  return withLuckyPrimes(async () => {
    const primes = source.next();
    let form = given ?? powersOf(0, variables.length);
    const first = await learn(equations, values, form, primes, work);
    if ('dimension' in first) {
      return first.dimension < 0
        ? { ...noSolution(variables, form), values: values.map(() => UnivariatePolynomial.of([])) }
        : { kind: 'infinite', variables, dimension: first.dimension };
    }
    let learned = first;
    if (countOf(first) < first.quotient.size) {
      const learnFinite = async (form: Form): Promise<Learned> => {
        const next = await learn(equations, values, form, primes, work);
        if ('dimension' in next || next.quotient.size !== first.quotient.size) throw new UnluckyPrimes();
        return next;
      };
      const generic = await learnFinite(variables.map(() => Rational.from(work.random.int(2 ** 52))));
      ({ form, learned } = await separate(generic, given, variables.length, work));
      // With simple solutions, a basis made for the form saves going over to it at every prime.
      const count = countOf(generic);
      if (count === generic.quotient.size) learned = await learnFinite(form);
      if (countOf(learned) !== count) throw new UnluckyPrimes();
    }
    const radical = countOf(learned) === learned.quotient.size;
    return { kind: 'finite', variables, form, ...(await liftPoints(learned, form, values, source, work)), radical };
  });
}

/** With t = form as a last unknown, the basis holds nearly all the products by t, and few of them are dense. */
async function learn(
  equations: readonly Polynomial[],
  values: readonly Polynomial[],
  form: Form,
  primes: Primes,
  work: Work,
): Promise<Learned | Extent> {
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

  const coordinates = form.map((_, i) => ({ exponents: [linear[i]], numerators: [1n] }));
  const elements = [...coordinates, ...values.map(withT)];
  const quotient = await planQuotient(f4, extent.degree, { elements, factors: [unknowns - 1] });
  const ring = new UnivariateRing(new Lanes().usePrimes(primes));
  await work.spend(quotient.trace.effort);
  const algebra = prepareAlgebra(quotient, ring.lanes)();
  ring.lanes.takeEffort();
  const [points, effort] = await pausing(findPoints(algebra, ring), ring.lanes, work);
  return { quotient, points, ring, effort: quotient.trace.effort + effort };
}

/** The given form, or the first of (1, j, j², …) for j = 0, 1, … that has as many values as a generic one. */
async function separate(
  generic: Learned,
  given: Form | undefined,
  unknowns: number,
  work: Work,
): Promise<{ form: Form; learned: Learned }> {
  const { ring } = generic;
  for (let j = 0; ; j++) {
    work.stage('looking for a separating form', j);
    const form = given ?? powersOf(j, unknowns);
    const integers = overOneDenominator(form);
    const algebra = algebraOfPoints(generic.points, integers, ring);
    const [points, effort] = await pausing(findPoints(algebra, ring), ring.lanes, work);
    if (points.w.length === generic.points.w.length) {
      return { form, learned: { ...generic, form: integers, points, effort: generic.effort + effort } };
    }
    if (given) throw new SosError('invalid-argument', 'the form takes the same value at two solutions');
  }
}

async function liftPoints(
  learned: Learned,
  form: Form,
  values: readonly Polynomial[],
  primes: PrimeSource,
  work: Work,
): Promise<Pick<Parametrization, 'w' | 'denominator' | 'numerators'> & Values> {
  const { quotient, points, ring, effort } = learned;
  const count = countOf(learned);
  const independent = [...form.keys()].filter((i) => i !== dependentVariable(form));
  const wanted = [...independent, ...values.map((_, i) => form.length + i)];
  const residues = ring.lanes.read(imageOfPoints(points, wanted, ring));
  const [coordinates, ...others] = await lift(
    {
      task: parametrizationTask,
      shared: { quotient, count, wanted, ...(learned.form && { form: learned.form }) },
      lengths: [1 + count + independent.length * count, ...values.map(() => count)],
      primes,
      effort: effort + ring.lanes.takeEffort(),
      first: { primes: ring.lanes.primes, residues },
      stage: `finding ${count} points, primes used`,
    },
    work,
  );
  const integers = coordinates.numerators;
  const w = UnivariatePolynomial.of(integers.slice(0, count + 1).reverse()).primitive();
  // The images were for the monic w, and for the values without their denominators.
  const overDerivative = (falling: readonly bigint[], denominator: bigint): UnivariatePolynomial => {
    const scale = Rational.of(w.numerators[count], denominator);
    return UnivariatePolynomial.of(scaledBy(falling, scale.numerator).toReversed(), scale.denominator);
  };
  const lifted = independent.map((_, i) =>
    overDerivative(integers.slice((i + 1) * count + 1, (i + 2) * count + 1), coordinates.denominator),
  );
  const denominator = w.derivative();
  return {
    w,
    denominator,
    numerators: completeNumerators(form, lifted, denominator),
    values: others.map((other, i) => overDerivative(other.numerators, other.denominator * values[i].denominator)),
  };
}

function countOf({ points }: Learned): number {
  return points.w.length - 1;
}

function noSolution(variables: readonly string[], form: Form): Parametrization {
  const one = UnivariatePolynomial.of([1n]);
  const zeros = form.slice(1).map(() => UnivariatePolynomial.of([]));
  const numerators = completeNumerators(form, zeros, one);
  return { kind: 'none', variables, form, w: one, denominator: one, numerators, radical: true };
}

function powersOf(j: number, length: number): Form {
  return Array.from({ length }, (_, i) => Rational.from(BigInt(j) ** BigInt(i)));
}

function overOneDenominator(form: Form): RationalVector {
  const denominator = form.reduce((multiple, c) => lcm(multiple, c.denominator), 1n);
  return { numerators: form.map((c) => c.numerator * (denominator / c.denominator)), denominator };
}

function readForm(coefficients: readonly RationalLike[], unknowns: number): Form {
  if (!Array.isArray(coefficients) || coefficients.length !== unknowns) {
    throw new SosError('invalid-argument', `the form needs ${unknowns} coefficients, one for each variable`);
  }
  const form = coefficients.map((c: RationalLike) => Rational.from(c));
  if (unknowns > 0 && dependentVariable(form) < 0) throw new SosError('invalid-argument', 'the form is zero');
  return form;
}
