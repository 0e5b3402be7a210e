import type { Algebra } from '@sos/groebner/internal';
import {
  mix,
  RESIDUE_BYTES,
  slice,
  type Lanes,
  type RationalVector,
  type UnivariateRing,
  type Vector,
} from '@sos/modular/internal';

/** The points numerators(t)/denominator(t) at the roots of the monic, square-free w, modulo four primes. */
export interface ModularPoints {
  readonly w: Vector;
  readonly denominator: Vector;
  readonly numerators: readonly Vector[];
}

/**
 * The points of an algebra, by Wiedemann's method. For a random functional ℓ and an element v, Σ ℓ(v·tᵏ)/Tᵏ⁺¹ is a
 * fraction whose denominator is the minimal polynomial of t, and the numerators for v = xᵢ and v = 1 are as xᵢ to 1
 * at its roots. That holds if t is generic, or if it has as many values as the algebra has dimensions.
 *
 * It yields after each step, so that the caller may pause.
 */
export function* findPoints(algebra: Algebra, ring: UnivariateRing): Generator<void, ModularPoints> {
  const { lanes } = ring;
  const { size, variables } = algebra;
  const functional = randomVector(lanes, size);
  // Each sequence is stored last term first, which makes it a polynomial.
  const powers = lanes.zeros(2 * size);
  const coordinates = lanes.zeros(variables * size);
  const starts = lanes.store(Array.from({ length: variables }, (_, i) => i * size));
  const values = lanes.zeros(variables).address;
  for (let k = 0; k < 2 * size; k++) {
    lanes.move(powers.address + (2 * size - 1 - k) * RESIDUE_BYTES, slice(functional, 0, 1));
    if (k < size) {
      algebra.coordinates(values, functional);
      lanes.kernels.scatter(coordinates.address + (size - 1 - k) * RESIDUE_BYTES, values, starts, variables);
    }
    algebra.products[0](functional.address, functional);
    yield;
  }
  const minimal = ring.minimalPolynomial(powers);
  const w = ring.squareFreePart(minimal);
  const numeratorOf = (sequence: Vector): Vector => ring.remainder(ring.multiply(minimal, sequence, size), w);
  return {
    w,
    denominator: numeratorOf(slice(powers, size)),
    numerators: Array.from({ length: variables }, (_, i) => numeratorOf(slice(coordinates, i * size, (i + 1) * size))),
  };
}

/** The numerators of the same points over another denominator, reduced modulo w. */
export function numeratorsOver(denominator: Vector, points: ModularPoints, ring: UnivariateRing): Vector[] {
  const factor = ring.multiplyModulo(denominator, ring.inverseModulo(points.denominator, points.w), points.w);
  return points.numerators.map((numerator) => ring.multiplyModulo(numerator, factor, points.w));
}

/** The functions on some points, as the polynomials modulo w, with the product by a linear form. */
export function algebraOfPoints(points: ModularPoints, form: RationalVector, ring: UnivariateRing): Algebra {
  const { lanes } = ring;
  const size = points.w.length - 1;
  const variables = form.numerators.length;
  const coordinates = lanes.zeros(variables * size);
  const element = lanes.zeros(size);
  const weights = lanes.residuesOfFractions(form);
  const numerators = points.numerators.slice(0, variables);
  numeratorsOver(lanes.residuesOf([1n]), { ...points, numerators }, ring).forEach((coordinate, i) => {
    lanes.move(slice(coordinates, i * size).address, coordinate);
    ring.accumulate(element, 1, coordinate, slice(weights, i, i + 1));
  });
  const matrix = lanes.zeros(size * size);
  const parameter = lanes.residuesOf([0n, 1n]);
  for (let row = 0; row < size; row++) {
    lanes.move(slice(matrix, row * size).address, element);
    lanes.temporarily(() => lanes.move(element.address, ring.multiplyModulo(element, parameter, points.w)));
  }
  const product = lanes.zeros(size);
  return {
    size,
    variables,
    coordinates: (target, functional) => lanes.applyMatrix(target, coordinates.address, variables, functional),
    products: [
      (target, functional) => {
        lanes.applyMatrix(product.address, matrix.address, size, functional);
        lanes.move(target, product);
      },
    ],
  };
}

/** It depends on the primes alone, so every thread draws the same. */
function randomVector(lanes: Lanes, length: number): Vector {
  const vector = lanes.zeros(length);
  const words = lanes.view(vector);
  let state = lanes.primes[0];
  for (let i = 0; i < words.length; i++) words[i] = ((state = mix(state, i)) >>> 0) % lanes.primes[i & 3];
  return vector;
}
