import { prepareAlgebra, primesForSystem, type Algebra, type QuotientPlan } from '@sos/groebner/internal';
import {
  Eliminator,
  imagesOf,
  Lanes,
  lift,
  slice,
  UnivariateRing,
  UnluckyPrimes,
  withLuckyPrimes,
} from '@sos/modular/internal';
import type { ImageTask, Vector } from '@sos/modular/internal';
import { UnivariatePolynomial, type Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { defineTask, type Work } from '@sos/runtime/internal';
import { quotientFor } from './learn.js';
import type { Parametrization } from './solutions.js';

/** A solution's multiplicity is that of its t in the characteristic polynomial χ, and so the value of (w·χ′/χ)/w′ there. */
const multiplicityTask: ImageTask<{ quotient: QuotientPlan; count: number }> = defineTask({
  name: 'rur/multiplicities',
  module: import.meta.url,
  prepare({ quotient, count }) {
    const ring = new UnivariateRing(new Lanes());
    const buildAlgebra = prepareAlgebra(quotient, ring.lanes);
    return imagesOf(ring.lanes, () => {
      const chi = characteristicPolynomial(buildAlgebra(), ring);
      const w = ring.squareFreePart(chi);
      if (w.length !== count + 1) throw new UnluckyPrimes();
      return [ring.quotient(ring.multiply(w, ring.derivative(chi)), chi)];
    });
  },
});

/** The polynomial that gives each solution's multiplicity, over the denominator w′. */
export function multiplicitiesOf(
  equations: readonly Polynomial[],
  { form, w }: Parametrization,
  work: Work,
): Promise<UnivariatePolynomial> {
  const primes = primesForSystem(equations, work);
  return withLuckyPrimes(async () => {
    const quotient = await quotientFor(equations, form, primes.next(), work);
    if ('dimension' in quotient) throw new UnluckyPrimes();
    const effort = quotient.trace.effort + 20 * quotient.size + quotient.size ** 3 / 1000;
    const lifting = {
      task: multiplicityTask,
      shared: { quotient, count: w.degree },
      lengths: [w.degree],
      primes,
      effort,
    };
    const [{ numerators, denominator }] = await lift(
      { ...lifting, stage: 'finding the multiplicities, primes used' },
      work,
    );
    return UnivariatePolynomial.of(numerators, denominator).scale(Rational.from(w.numerators[w.degree]));
  });
}

/** By Krylov's method: a vector is shifted until it depends on those before. Each such run gives a factor. */
function characteristicPolynomial({ size, shift }: Algebra, ring: UnivariateRing): Vector {
  const { lanes } = ring;
  // A row is a vector, and then its expression in the vectors so far.
  const eliminator = new Eliminator(lanes, 2 * size + 1);
  const [row, columns] = [lanes.zeros(size + 1), lanes.store(new Int32Array(size + 1).map((_, i) => i))];
  lanes.view(slice(row, size)).fill(1);
  let chi = lanes.residuesOf([1n]);
  for (let start = 0, rank = 0; rank < size; start++) {
    const first = rank;
    lanes
      .view(slice(row, 0, size))
      .fill(0)
      .fill(1, 4 * start, 4 * start + 4);
    for (; ; rank++, shift(slice(row, 0, size))) {
      lanes.words[columns / 4 + size] = size + rank;
      const rest = eliminator.reduce(row, columns);
      const support = eliminator.columnsOf(rest);
      if (support[0] < size) {
        eliminator.setPivot(eliminator.monic(rest), lanes.store(support));
        continue;
      }
      const factor = lanes.zeros(rank - first + 1);
      support.forEach((column, k) => {
        if (column >= size + first) lanes.move(slice(factor, column - size - first).address, slice(rest, k, k + 1));
      });
      if (rank > first) chi = ring.multiply(chi, factor);
      break;
    }
  }
  return chi;
}
