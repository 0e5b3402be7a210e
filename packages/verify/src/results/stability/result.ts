import type { Motion } from '@sos/syntax';
import type { Certificate } from '../../certificate.js';
import type { ResultFormat } from '../../result-format.js';

/** The origin is stable, by Lyapunov's theorem. */
export interface Stable {
  readonly kind: 'stable';
  /** Whether every path from the region also tends to the origin. */
  readonly asymptotic: boolean;
  /** A polynomial that is 0 at the origin. */
  readonly V: string;
  /** The region is V < level, and with no level all of space. It is proved that no path leaves it. */
  readonly level?: string;
  /** If V is not positive everywhere: the region, and all below, is confined to the open ball of this radius. */
  readonly radius?: string;
  /** V is at least this sum of even powers, which has a term for each variable. */
  readonly floor: string;
  /** On the region, V′ times the common denominator is at most minus this sum of even powers. */
  readonly decay: string;
  /** If `decay` lacks a variable: on the region, so many derivatives of V along the paths vanish together only at the origin. */
  readonly derivatives?: number;
  /** Of the floor, V on the ball's sphere, the sign of each divisor, the decay, and the derivatives, in that order. */
  readonly certificates: readonly Certificate[];
  /** Present if the search was cut short, so that more might be proved. No check covers it. */
  readonly reason?: string;
}

/** The origin is unstable, by Chetaev's theorem. */
export interface Unstable {
  readonly kind: 'unstable';
  /** A polynomial that is 0 at the origin. */
  readonly W: string;
  /** The terms of W of the lowest degree are positive here, so W is at points as near to the origin as one likes. */
  readonly point: readonly string[];
  readonly radius: string;
  /** In the ball, where W ≥ 0, W′ times the common denominator is at least this sum of even powers. W is 0 where that is. */
  readonly growth: string;
  /** Of the sign of each divisor in the ball, and of the growth. */
  readonly certificates: readonly Certificate[];
}

/** What `lyapunov` has proved of the origin. It is plain JSON data, and `verifyResult` checks all of it again. */
export type Stability = ResultFormat & { readonly system: readonly Motion[] } & (
    | Stable
    | Unstable
    /** The origin is no equilibrium. `velocity` has the right sides there, or is absent if one is undefined. */
    | { readonly kind: 'no-equilibrium'; readonly velocity?: readonly string[] }
    | { readonly kind: 'unknown'; readonly reason: string }
  );
