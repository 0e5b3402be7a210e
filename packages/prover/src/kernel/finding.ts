import type { Polynomial, UnivariatePolynomial } from '@sos/poly';
import type { RootInterval } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';

/** Coordinates by name. A variable that is not named is 0. */
export type Point = ReadonlyMap<string, Rational>;

export interface Proved {
  readonly verdict: 'nonnegative' | 'conditional';
  readonly proof: Proof;
}

export interface Refuted {
  readonly verdict: 'negative';
  readonly point: Point;
}

/** The curve numerators(t)/denominator(t). */
export interface Curve {
  readonly denominator: UnivariatePolynomial;
  readonly numerators: readonly UnivariatePolynomial[];
}

/** A curve's point at one real root of the square-free w. */
export interface AlgebraicPoint extends Curve {
  readonly variables: readonly string[];
  readonly w: UnivariatePolynomial;
  readonly root: RootInterval;
}

export type Witness = Refuted | { readonly verdict: 'negative'; readonly algebraic: AlgebraicPoint };

export interface GaveUp {
  readonly verdict: 'unknown';
  readonly reason: string;
}

/** What a search believes. Nothing is reported until the checker has accepted it. */
export type Finding = Proved | Refuted | GaveUp;

/** A finding with its proof written out, for a counterexample too. */
export type Decision = Proved | { readonly verdict: 'negative'; readonly proof: Proof } | GaveUp;

/** Decides a smaller problem on behalf of a reduction. */
export type Decide = (f: Polynomial, work: Work) => Promise<Finding>;

export function proved(proof: Proof): Proved {
  return { verdict: 'nonnegative', proof };
}

export function refuted(point: Point): Refuted {
  return { verdict: 'negative', point };
}

export function gaveUp(reason: string): GaveUp {
  return { verdict: 'unknown', reason };
}

export function pointOf(variables: readonly string[], coordinates: readonly Rational[]): Point {
  return new Map(variables.map((name, i) => [name, coordinates[i]]));
}

export function coordinatesOf(point: Point, variables: readonly string[]): Rational[] {
  return variables.map((name) => point.get(name) ?? Rational.ZERO);
}

export function valueAt(p: Polynomial, point: Point): Rational {
  return p.evaluate(coordinatesOf(point, p.variables));
}

export function withoutUnusedVariables(f: Polynomial): Polynomial {
  return f.withVariables(f.occurringVariables());
}
