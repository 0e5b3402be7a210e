import type { Algebra } from '@sos/groebner/internal';
import { RESIDUE_BYTES, slice, type RationalVector, type UnivariateRing, type Vector } from '@sos/modular/internal';

/** Modulo four primes: some elements take the values numerators(t)/denominator(t) at the roots of a monic w. */
export interface ModularPoints {
  readonly w: Vector;
  readonly denominator: Vector;
  readonly numerators: readonly Vector[];
}

/** With so many random elements v, the sequences ℓ(v·tᵏ) give a recurrence of degree δ after δ + δ/PROBES terms, not 2δ. */
const PROBES = 5;

/**
 * The points of an algebra, by Wiedemann's method. For a random functional ℓ and an element v, Σ ℓ(v·tᵏ)/Tᵏ⁺¹ is a
 * fraction whose denominator is the minimal polynomial of t, and the numerators for v and for 1 are as v to 1
 * at its roots. That holds if t is generic, or if it has as many values as the algebra has dimensions.
 *
 * It yields after each step, so that the caller may pause.
 */
export function* findPoints(algebra: Algebra, ring: UnivariateRing): Generator<void, ModularPoints> {
  const { lanes } = ring;
  const { size, elements } = algebra;
  const count = elements.length / size;
  const terms = size + Math.ceil(size / PROBES);
  const random = lanes.random((1 + PROBES) * size);
  const functional = slice(random, 0, size);
  const probed = Array.from({ length: PROBES }, () => lanes.zeros(terms));
  const probe = lanes.linearMap(slice(random, size).address, PROBES, size);
  // These sequences are stored last term first, which makes them polynomials.
  const powers = lanes.zeros(size);
  const sequences = lanes.zeros(count * size);
  const starts = lanes.store(Array.from({ length: count }, (_, i) => i * size));
  const values = lanes.zeros(Math.max(count, PROBES));
  const evaluate = lanes.linearMap(elements.address, count, size);
  for (let k = 0; k < terms; k++) {
    probe(values.address, functional.address);
    probed.forEach((sequence, i) => lanes.move(slice(sequence, k).address, slice(values, i, i + 1)));
    if (k < size) {
      lanes.move(slice(powers, size - 1 - k).address, slice(functional, 0, 1));
      evaluate(values.address, functional.address);
      lanes.kernels.scatter(sequences.address + (size - 1 - k) * RESIDUE_BYTES, values.address, starts, count);
    }
    algebra.shift(functional);
    yield;
  }
  const minimal = ring.minimalPolynomial(probed);
  const w = ring.squareFreePart(minimal);
  const numeratorOf = (sequence: Vector): Vector => ring.remainder(ring.multiply(minimal, sequence, size), w);
  return {
    w,
    denominator: numeratorOf(powers),
    numerators: Array.from({ length: count }, (_, i) => numeratorOf(slice(sequences, i * size, (i + 1) * size))),
  };
}

/** The numerators of the same points over another denominator, reduced modulo w. */
export function numeratorsOver(denominator: Vector, points: ModularPoints, ring: UnivariateRing): Vector[] {
  const factor = ring.multiplyModulo(denominator, ring.inverseModulo(points.denominator, points.w), points.w);
  return points.numerators.map((numerator) => ring.multiplyModulo(numerator, factor, points.w));
}

/** The functions on some points, as the polynomials modulo w, with t a linear form in the first elements. */
export function algebraOfPoints(points: ModularPoints, form: RationalVector, ring: UnivariateRing): Algebra {
  const { lanes } = ring;
  const size = points.w.length - 1;
  const elements = lanes.zeros(points.numerators.length * size);
  const element = lanes.zeros(size);
  const weights = lanes.residuesOfFractions(form);
  numeratorsOver(lanes.residuesOf([1n]), points, ring).forEach((polynomial, i) => {
    lanes.move(slice(elements, i * size).address, polynomial);
    if (i < weights.length) ring.accumulate(element, 1, polynomial, slice(weights, i, i + 1));
  });
  const matrix = lanes.zeros(size * size);
  const parameter = lanes.residuesOf([0n, 1n]);
  for (let row = 0; row < size; row++) {
    lanes.move(slice(matrix, row * size).address, element);
    lanes.temporarily(() => lanes.move(element.address, ring.multiplyModulo(element, parameter, points.w)));
  }
  const product = lanes.zeros(size);
  const apply = lanes.linearMap(matrix.address, size, size);
  const shift = (functional: Vector): void => {
    apply(product.address, functional.address);
    lanes.move(functional.address, product);
  };
  return { size, elements, shift };
}
