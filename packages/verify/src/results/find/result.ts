import type { Certificate } from '../../certificate.js';
import type { ResultFormat } from '../../result-format.js';
import type { ReadProblem } from './problem.js';

export const DEFAULT_DIGITS = 6;
export const MOST_DIGITS = 1000;

/** A rational, or for a point that moves with the unknowns a polynomial in them, or a quotient of two. */
export type Coordinate = string | readonly ['/', string, string];

/** A claim, by its place in the problem from 0, and a coordinate for each of its variables. */
export interface ClaimAtPoint {
  readonly claim: number;
  readonly point: Readonly<Record<string, Coordinate>>;
}

/** A real zero of the polynomial, which changes sign on the interval. Coordinates may use it by its name. */
export interface NamedRoot {
  readonly name: string;
  readonly polynomial: string;
  readonly interval: readonly [string, string];
}

/** Why no values satisfy the claims, or none beyond a bound. */
export type Evidence =
  /**
   * At a point, a claim is a condition on the unknowns. The certificate draws the bound, or a contradiction, from those.
   * `domain` shows that each expression is defined there, where arithmetic on rationals does not.
   */
  | {
      readonly kind: 'points';
      readonly points: readonly ClaimAtPoint[];
      readonly root?: NamedRoot;
      readonly domain: readonly Certificate[];
      readonly certificate: Certificate;
    }
  /** One unknown enters linearly, so its values form an interval. The certificate refutes a claim at the bound. */
  | { readonly kind: 'counterexample'; readonly claim: number; readonly certificate: Certificate };

/** Exact values, and for each claim an ordinary certificate of that claim with the values put in. */
export interface Found {
  readonly kind: 'found';
  readonly values: Readonly<Record<string, string>>;
  /** Each template with its coefficients. */
  readonly polynomials?: Readonly<Record<string, string>>;
  readonly certificates: readonly Certificate[];
  /** That the expressions in the unknowns alone are defined at the values, where arithmetic on rationals does not show it. */
  readonly domain?: readonly Certificate[];
  /** The objective at the values. It is absent if there is no objective, as are all the fields below. */
  readonly objective?: string;
  /** `exactly`: the bound equals the objective. `to-digits`: they differ by less than 10^−digits. */
  readonly provedBest?: 'exactly' | 'to-digits' | 'no';
  readonly digits?: number;
  /** No values give a better objective than this, by the evidence. */
  readonly bound?: string;
  readonly evidence?: Evidence;
  /** Why the search stopped, if the values are not proved best. No check covers it. */
  readonly reason?: string;
}

/** The claims hold on a curve of values, for every parameter ≥ 0, and along it the objective has no bound. */
export interface Unbounded {
  readonly kind: 'unbounded';
  readonly parameter: string;
  /** A polynomial in the parameter for each unknown. */
  readonly curve: Readonly<Record<string, string>>;
  /** One for each claim, with the curve put in. */
  readonly certificates: readonly Certificate[];
  /** That the expressions in the unknowns alone are defined on the curve. */
  readonly domain: readonly Certificate[];
}

/** What `find` has proved. It is plain JSON data, holds its problem, and `verifyResult` checks all of it again. */
export type FindResult = ResultFormat & { readonly problem: ReadProblem } & (
    | Found
    | Unbounded
    | { readonly kind: 'infeasible'; readonly evidence: Evidence }
    | { readonly kind: 'unknown'; readonly reason: string }
  );
