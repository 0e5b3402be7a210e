import type { Parametrization } from '../solutions.js';
import type { Zero } from './zero.js';

/** `probable` rests on random primes. */
export interface Certainty {
  /** That each listed solution is one, with the digits and the multiplicity that it is given. */
  readonly each: 'proved' | 'probable';
  /** That none is missing. */
  readonly all: 'proved' | 'probable' | 'unknown';
}

export interface Wanted {
  /** Whether the solutions that are not real are wanted too. */
  readonly complex: boolean;
  readonly multiplicities?: boolean;
  /** Whether a parametrization must be checked, whatever that costs. */
  readonly needsProof?: boolean;
}

/** Finitely many solutions. */
export interface Found {
  readonly kind: 'finite' | 'none';
  /** Of the distinct complex ones. */
  readonly count: number;
  readonly zeros: readonly Zero[];
  readonly certainty: Certainty;
  /** If they were found by one. */
  readonly parametrization?: Parametrization;
}
