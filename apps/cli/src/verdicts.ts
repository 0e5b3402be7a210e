import type { Verdict } from '@sos/certify';
import { STATUS } from './exit.js';

/** What each verdict says of the claim. Every exit status comes from this table. */
export const TRUTH_OF: Readonly<Record<Verdict, 'proved' | 'refuted' | 'undecided'>> = {
  nonnegative: 'proved',
  holds: 'proved',
  negative: 'refuted',
  fails: 'refuted',
  unbounded: 'refuted',
  conditional: 'undecided',
  unknown: 'undecided',
};

/** The status of `sos verify` for a valid certificate. */
export const STATUS_OF_CHECKED = {
  proved: STATUS.success,
  refuted: STATUS.counterexample,
  undecided: STATUS.undecided,
};
