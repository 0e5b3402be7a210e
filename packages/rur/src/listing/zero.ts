import type { Polynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Disc } from './discs.js';

/** One solution, however it was found. One that is not real stands for its conjugate too. */
export interface Zero {
  readonly isReal: boolean;
  /** The coordinates, if they are known to be these. */
  readonly exact?: readonly Rational[];
  /** A disc around each coordinate, of radius at most 2^logRadius. */
  around(logRadius: number, work: Work): Promise<Disc[]>;
  /** Whether the polynomials are all exactly 0 here. */
  vanishes(polynomials: readonly Polynomial[], work: Work): Promise<boolean>;
  multiplicity(work: Work): Promise<number>;
}
