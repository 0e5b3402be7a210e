import { primesForSystem } from '@sos/groebner/internal';
import { lift, withLuckyPrimes, type PrimeSource } from '@sos/modular/internal';
import { UnivariatePolynomial, type Polynomial } from '@sos/poly';
import { scaledBy } from '@sos/poly/internal';
import { Rational, type RationalLike } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { dependentVariable, powersOf, readForm, type Form } from './form.js';
import { learn, type Learned } from './learn.js';
import { imageOfPoints, parametrizationTask } from './parametrization-task.js';
import { completeNumerators, type InfinitelyMany, type Parametrization } from './solutions.js';
import { valueAtPoints } from './values.js';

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

/** Setting up the kernels, which is most of the time for a tiny system. */
const EFFORT_TO_BEGIN = 2000;

/** Solves a system modulo four primes, finds a form that separates the solutions, and lifts them to the rationals. */
export async function parametrize(
  equations: readonly Polynomial[],
  work: Work,
  options: ParametrizeOptions = {},
): Promise<(Parametrization & Values) | InfinitelyMany> {
  const variables = equations[0]?.variables ?? [];
  const given = options.form && readForm(options.form, variables.length);
  const values = options.values?.map((value) => value.withVariables(variables)) ?? [];
  const source = options.primes ?? primesForSystem(equations, work);
  return withLuckyPrimes(async () => {
    await work.spend(EFFORT_TO_BEGIN);
    const learned = await learn(equations, given, source.next(), work.leadingTo(parametrizationTask));
    if ('dimension' in learned) {
      if (learned.dimension > 0) return { kind: 'infinite', variables, dimension: learned.dimension };
      const form = given ?? powersOf(0, variables.length);
      return { ...noSolution(variables, form), values: values.map(() => UnivariatePolynomial.of([])) };
    }
    const { form, count, quotient } = learned;
    const points = await liftPoints(learned, source, work);
    const found: UnivariatePolynomial[] = [];
    for (const p of values) found.push(await valueAtPoints(p, points, source, work));
    return { kind: 'finite', variables, form, ...points, values: found, radical: count === quotient.size };
  });
}

async function liftPoints(
  learned: Learned,
  primes: PrimeSource,
  work: Work,
): Promise<Pick<Parametrization, 'w' | 'denominator' | 'numerators'>> {
  const { form, count, quotient, conversion, points, ring, effort } = learned;
  const wanted = [...form.keys()].filter((i) => i !== dependentVariable(form));
  const residues = ring.lanes.read(imageOfPoints(points, wanted, ring));
  const [coordinates] = await lift(
    {
      task: parametrizationTask,
      shared: { quotient, count, wanted, ...(conversion && { form: conversion }) },
      lengths: [1 + count + wanted.length * count],
      primes,
      effort: effort + ring.lanes.takeEffort(),
      first: { primes: ring.lanes.primes, residues },
      stage: `finding ${count} points, primes used`,
    },
    work,
  );
  const integers = coordinates.numerators;
  const w = UnivariatePolynomial.of(integers.slice(0, count + 1).reverse()).primitive();
  // The images were for the monic w.
  const scale = Rational.of(w.numerators[count], coordinates.denominator);
  const lifted = wanted.map((_, i) => {
    const falling = integers.slice((i + 1) * count + 1, (i + 2) * count + 1);
    return UnivariatePolynomial.of(scaledBy(falling, scale.numerator).toReversed(), scale.denominator);
  });
  const denominator = w.derivative();
  return { w, denominator, numerators: completeNumerators(form, lifted, denominator) };
}

function noSolution(variables: readonly string[], form: Form): Parametrization {
  const one = UnivariatePolynomial.of([1n]);
  const zeros = form.slice(1).map(() => UnivariatePolynomial.of([]));
  const numerators = completeNumerators(form, zeros, one);
  return { kind: 'none', variables, form, w: one, denominator: one, numerators, radical: true };
}
