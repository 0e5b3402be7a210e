import {
  imagesOf,
  Lanes,
  lift,
  primesFor,
  UnivariateRing,
  withLuckyPrimes,
  type ImageTask,
  type RationalVector,
} from '@sos/modular/internal';
import { UnivariatePolynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { defineTask, type Work } from '@sos/runtime/internal';
import { numeratorsOver } from './modular-points.js';
import { completeNumerators, dependentVariable, type Parametrization } from './solutions.js';

interface ShapePlan {
  readonly w: RationalVector;
  readonly denominator: RationalVector;
  readonly numerators: readonly RationalVector[];
}

const shapeTask: ImageTask<ShapePlan> = defineTask({
  name: 'rur/shape',
  module: import.meta.url,
  prepare(plan: ShapePlan) {
    const lanes = new Lanes();
    const ring = new UnivariateRing(lanes);
    return imagesOf(lanes, () => {
      const w = ring.monic(lanes.residuesOfFractions(plan.w));
      const denominator = ring.remainder(lanes.residuesOfFractions(plan.denominator), w);
      const numerators = plan.numerators.map((numerator) => lanes.residuesOfFractions(numerator));
      return numeratorsOver(lanes.residuesOf([1n]), { w, denominator, numerators }, ring);
    });
  },
});

/** The same points with the denominator 1 and a monic w. Each coordinate is then a polynomial in t. */
export async function shapeBasis(points: Parametrization, work: Work): Promise<Parametrization> {
  if (points.kind === 'none') return points;
  const { form, w } = points;
  const independent = points.numerators.filter((_, i) => i !== dependentVariable(form));
  const plain = ({ numerators, denominator }: UnivariatePolynomial): RationalVector => ({ numerators, denominator });
  const primes = primesFor(w.numerators, work.random.int(2 ** 31));
  const lifting = {
    task: shapeTask,
    shared: { w: plain(w), denominator: plain(points.denominator), numerators: independent.map(plain) },
    lengths: [independent.length * w.degree],
    primes,
    effort: 20 + w.degree * (form.length + 4) * (0.5 + w.degree / 400 + maxBits(w.numerators) / 5000),
    stage: 'finding the shape basis, primes used',
  };
  const [{ numerators, denominator }] = await withLuckyPrimes(() => lift(lifting, work));
  const coordinates = independent.map((_, i) =>
    UnivariatePolynomial.of(numerators.slice(i * w.degree, (i + 1) * w.degree), denominator),
  );
  const one = UnivariatePolynomial.of([1n]);
  return { ...points, w: w.monic(), denominator: one, numerators: completeNumerators(form, coordinates, one) };
}
