import { fglm, grevlex, valuesOfRelations } from '@sos/groebner/internal';
import {
  atOnce,
  imagesOf,
  Lanes,
  lift,
  pausing,
  UnivariateRing,
  type ImageTask,
  type PrimeSource,
} from '@sos/modular/internal';
import { Polynomial } from '@sos/poly';
import type { Exponents } from '@sos/poly/internal';
import { defineTask, type Work } from '@sos/runtime/internal';
import { coordinatesOf, plainPoints, type PlainPoints } from './plain-points.js';
import type { Parametrization } from './solutions.js';

interface RadicalPlan {
  readonly points: PlainPoints;
  readonly supports: readonly (readonly Exponents[])[];
}

function relationsOf(points: PlainPoints, ring: UnivariateRing): ReturnType<typeof fglm> {
  const { w, coordinates } = coordinatesOf(points, ring);
  return fglm(
    { size: w.length - 1, times: (variable, element) => ring.multiplyModulo(element, coordinates[variable], w) },
    grevlex(coordinates.length),
    ring.lanes,
  );
}

const radicalTask: ImageTask<RadicalPlan> = defineTask({
  name: 'rur/radical',
  module: import.meta.url,
  prepare({ points, supports }: RadicalPlan) {
    const ring = new UnivariateRing(new Lanes());
    return imagesOf(ring.lanes, () => valuesOfRelations(atOnce(relationsOf(points, ring)), supports));
  },
});

/** The grevlex basis of all the polynomials that vanish at the points. */
export async function radicalBasis(solutions: Parametrization, primes: PrimeSource, work: Work): Promise<Polynomial[]> {
  const points = plainPoints(solutions);
  const ring = new UnivariateRing(new Lanes().usePrimes(primes.next()));
  const [relations, effort] = await pausing(relationsOf(points, ring), ring.lanes, work);
  const supports = relations.map(({ exponents }) => exponents);
  const vectors = await lift(
    {
      task: radicalTask,
      shared: { points, supports },
      lengths: supports.map(({ length }) => length),
      primes,
      effort,
      first: { primes: ring.lanes.primes, residues: ring.lanes.read(relations.map(({ values }) => values)) },
      stage: 'finding the radical, primes used',
    },
    work,
  );
  return vectors.map(({ numerators }, i) => Polynomial.of(solutions.variables, supports[i], numerators));
}
