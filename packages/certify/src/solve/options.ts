import type { ParseOptions } from '@sos/poly';
import type { TimedOptions } from '../deadline.js';

export interface SolveOptions extends TimedOptions, ParseOptions {
  /** Conditions, such as `'x, y > 0'`, which select among the real solutions. */
  readonly given?: readonly string[];
  /** The significant digits of each coordinate. The default is 10. */
  readonly digits?: number;
  /** Lists every solution, with its multiplicity, in `complex`. */
  readonly complex?: boolean;
  /** Adds the parametrization of polynomial equations. It can take far longer than the solutions. */
  readonly parametrization?: boolean;
  /** Where there are infinitely many complex solutions, examines the real ones with no bound on the effort. */
  readonly thorough?: boolean;
}
