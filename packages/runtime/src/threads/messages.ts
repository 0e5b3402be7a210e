import type { SosError } from '@sos/rational';

export interface Request {
  readonly session: number;
  readonly name: string;
  readonly module: string;
  /** The shared data, serialised once: every request points at the same memory. */
  readonly shared: SharedArrayBuffer;
  /** One shared flag, set when the session's outputs are no longer wanted. */
  readonly closed: Int32Array;
  readonly input: unknown;
}

export type Reply =
  | { readonly kind: 'output'; readonly output: unknown }
  // Cloning an error would drop its code.
  | { readonly kind: 'error'; readonly code: SosError['code']; readonly message: string }
  | { readonly kind: 'task-not-found' };
