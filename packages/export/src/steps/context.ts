import type { Claim, Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';
import type { Letters } from '../letters.js';
import type { Block } from '../formula/formula.js';

/** What a computation is about. Its polynomials are written out as they are, with the auxiliaries by name. */
export interface Context extends Claim {
  /** `f` is the name of this node's polynomial. */
  readonly letters: Letters;
  /** Whether to compute the multipliers in the paper's identities, which are far larger than the rest. */
  readonly quotients: boolean;
  readonly work: Work;
  /** The name of the constraint with this number. */
  readonly nameOf: (item: number) => string;
  /** A new name for the polynomial of an inner proof. */
  readonly nextName: () => string;
  /** The steps of an inner proof, that the polynomial called `name` is nowhere negative. */
  readonly inner: (proof: Proof, name: string, polynomial: Polynomial) => Promise<Block>;
}
