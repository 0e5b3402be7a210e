import type { Limits } from '@sos/poly';
import type { WorkOptions } from '@sos/runtime';

export interface VerifyResultOptions extends WorkOptions {
  readonly limits?: Partial<Limits>;
  /** Give each certificate to the reference checker too. */
  readonly reference?: boolean;
}

/** All that a valid result says of its problem is proved. An invalid one proves nothing. */
export type ResultVerification = { readonly valid: true } | { readonly valid: false; readonly reason: string };
