import {
  imagesOf,
  Lanes,
  lift,
  primesFor,
  UnivariateRing,
  withLuckyPrimes,
  type ImageTask,
} from '@sos/modular/internal';
import { UnivariatePolynomial } from '@sos/poly';
import { defineTask, type Work } from '@sos/runtime/internal';
import { dependentVariable } from './form.js';
import { coordinatesEffort, coordinatesOf, plainPoints, type PlainPoints } from './plain-points.js';
import { completeNumerators, type Parametrization } from './solutions.js';

const shapeTask: ImageTask<PlainPoints> = defineTask({
  name: 'rur/shape',
  module: import.meta.url,
  prepare(points: PlainPoints) {
    const ring = new UnivariateRing(new Lanes());
    return imagesOf(ring.lanes, () => coordinatesOf(points, ring).coordinates);
  },
});

/** The same points with the denominator 1 and a monic w. Each coordinate is then a polynomial in t. */
export async function shapeBasis(points: Parametrization, work: Work): Promise<Parametrization> {
  if (points.kind === 'none') return points;
  const { form, w } = points;
  const independent = points.numerators.filter((_, i) => i !== dependentVariable(form));
  const shared = plainPoints({ ...points, numerators: independent });
  const lifting = {
    task: shapeTask,
    shared,
    lengths: [independent.length * w.degree],
    primes: primesFor(w.numerators, work.random.int(2 ** 31)),
    effort: coordinatesEffort(shared),
    stage: 'finding the shape basis, primes used',
  };
  const [{ numerators, denominator }] = await withLuckyPrimes(() => lift(lifting, work));
  const coordinates = independent.map((_, i) =>
    UnivariatePolynomial.of(numerators.slice(i * w.degree, (i + 1) * w.degree), denominator),
  );
  const one = UnivariatePolynomial.of([1n]);
  return { ...points, w: w.monic(), denominator: one, numerators: completeNumerators(form, coordinates, one) };
}
