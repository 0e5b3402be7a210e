import type { RationalVector, UnivariateRing, Vector } from '@sos/modular/internal';
import type { UnivariatePolynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { numeratorsOver } from './modular-points.js';
import type { Parametrization } from './solutions.js';

/** A parametrization as data that a task can take. */
export interface PlainPoints {
  readonly w: RationalVector;
  readonly denominator: RationalVector;
  readonly numerators: readonly RationalVector[];
}

export function plainPoints(points: Pick<Parametrization, 'w' | 'denominator' | 'numerators'>): PlainPoints {
  const plain = ({ numerators, denominator }: UnivariatePolynomial): RationalVector => ({ numerators, denominator });
  return { w: plain(points.w), denominator: plain(points.denominator), numerators: points.numerators.map(plain) };
}

/** Modulo the current primes: the monic w, and each coordinate as a polynomial modulo w. */
export function coordinatesOf(points: PlainPoints, ring: UnivariateRing): { w: Vector; coordinates: Vector[] } {
  const { lanes } = ring;
  const w = ring.monic(lanes.residuesOfFractions(points.w));
  const denominator = ring.remainder(lanes.residuesOfFractions(points.denominator), w);
  const numerators = points.numerators.map((numerator) => lanes.residuesOfFractions(numerator));
  return { w, coordinates: numeratorsOver(lanes.residuesOf([1n]), { w, denominator, numerators }, ring) };
}

export function coordinatesEffort({ w: { numerators: w }, numerators }: PlainPoints): number {
  return 20 + w.length * (numerators.length + 5) * (0.5 + w.length / 400 + maxBits(w) / 5000);
}
