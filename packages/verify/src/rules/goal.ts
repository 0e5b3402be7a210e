import type { Constraint, Polynomial } from '@sos/poly';
import type { Arithmetic } from '../arithmetic.js';
import type { Field } from '../field.js';

/** What a proof is about. f and the constraints are all over the certificate's `variables`. */
export interface Goal {
  readonly f: Polynomial;
  readonly constraints: readonly Constraint[];
  readonly math: Arithmetic;
  /** Confirms an inner proof that its f ≥ 0 wherever its constraints hold. */
  readonly inner: (proof: Field, f: Polynomial, constraints: readonly Constraint[]) => Promise<void>;
}
