import type { Limits } from '@sos/poly';
import type { SosError } from '@sos/rational';
import type { Certificate } from '@sos/verify';
import type { TimedOptions } from '../../deadline.js';

/** `timeoutSeconds` holds for each response, with the reading that leads up to it. */
export interface SmtOptions extends TimedOptions {
  readonly limits?: Partial<Limits>;
}

/** What a solver prints for one command. A check's certificate has passed the checker, and an `error` is bad input. */
export type SmtResponse =
  | { readonly kind: 'check'; readonly text: 'sat' | 'unsat' | 'unknown'; readonly certificate: Certificate }
  | { readonly kind: 'reply'; readonly text: string }
  | { readonly kind: 'error'; readonly text: string; readonly error: SosError };
