import type { Limits } from '@sos/poly';
import type { FindResult } from '@sos/verify/internal/results';
import type { TimedOptions } from '../deadline.js';

export interface FindOptions extends TimedOptions {
  /** The objective and its bound are to differ by less than 10^−digits. The default is 6. */
  readonly digits?: number;
  readonly limits?: Partial<Limits>;
  /** Called with the result so far, whenever that may have improved. */
  readonly onResult?: (result: FindResult) => void;
}
