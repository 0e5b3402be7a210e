import type { ReadSystem } from '@sos/poly/internal';
import type { Certainty, Interval, ListedSolution } from '@sos/rur';
import type { Proposition } from '@sos/syntax';
import type { Certificate } from '@sos/verify';
import { RESULT_FORMAT, type ResultFormat } from '@sos/verify/internal';

/** A real number, all as text. The bounds are rounded outwards. */
export interface Decimals {
  readonly decimal: string;
  readonly lower: string;
  readonly upper: string;
  /** Present if it was found to be rational. */
  readonly exact?: string;
}

export interface ComplexSolution {
  readonly real: readonly Decimals[];
  /** It is absent for a real solution. */
  readonly imaginary?: readonly Decimals[];
  readonly multiplicity: number;
}

/** Polynomials that are 0, or else the statements as trees. */
export type SystemProblem = { readonly variables: readonly string[] } & (
  { readonly equations: readonly string[] } | { readonly conditions: readonly Proposition[] }
);

interface Listed {
  /** Whether all of the answer is certain. */
  readonly proved: boolean;
  readonly certainty: Certainty;
  /** The real ones that meet the conditions, in lexicographic order. */
  readonly solutions: readonly (readonly Decimals[])[];
  /** If it was asked for. */
  readonly complex?: readonly ComplexSolution[];
}

export type SolveAnswer =
  | (Listed & {
      readonly kind: 'finite' | 'none';
      /** Of the distinct complex solutions of the equations, where that has a meaning. */
      readonly count?: number;
      /** If it was asked for: the solutions are numerators(t)/denominator(t) at the roots of w, where t is the form's value. */
      readonly parametrization?: {
        readonly form: readonly string[];
        readonly w: string;
        readonly denominator: string;
        readonly numerators: readonly string[];
      };
    })
  | (Listed & {
      readonly kind: 'infinite';
      readonly dimension: number;
      /** How many real solutions there are. Unless that is `none` or `finite`, only isolated ones are listed. */
      readonly real: 'none' | 'finite' | 'infinite' | 'some' | 'unknown';
      /** A real solution that is not listed. If there are infinitely many, it is among them. */
      readonly point?: readonly Decimals[];
      /** That there is no real solution, or that each coordinate of one is a root of a given polynomial. */
      readonly certificate?: Certificate;
    })
  | { readonly kind: 'unknown'; readonly reason: string };

/** It is plain JSON data. */
export type SolveResult = ResultFormat & {
  readonly problem: SystemProblem;
  readonly variables: readonly string[];
  readonly characteristic: number;
} & SolveAnswer;

export function problemOfSystem(system: ReadSystem): SystemProblem {
  const { variables } = system;
  return 'equations' in system
    ? { variables, equations: system.equations.map(String) }
    : { variables, conditions: system.conditions };
}

export function resultOf(system: ReadSystem, answer: SolveAnswer): SolveResult {
  const [{ variables }, { kind }] = [system, answer];
  return { ...RESULT_FORMAT, problem: problemOfSystem(system), ...{ kind }, variables, characteristic: 0, ...answer };
}

/** Beyond those shown, so that the last one shown is nearly always the nearest. */
export const GUARD_DIGITS = 5;

export function decimalsOf({ lower, upper }: Interval, digits: number): Decimals {
  const isExact = lower.equals(upper);
  const holdsZero = lower.sign() !== upper.sign();
  return {
    decimal: holdsZero ? '0' : (isExact ? lower : lower.add(upper).div(2n)).toPrecision(digits),
    lower: lower.toPrecision(digits, 'floor'),
    upper: upper.toPrecision(digits, 'ceil'),
    ...(isExact && { exact: String(lower) }),
  };
}

/** Only the first `unknowns` coordinates are the user's. */
export function complexOf(
  { real, imaginary, multiplicity = 1 }: ListedSolution,
  unknowns: number,
  digits: number,
): ComplexSolution {
  const written = (parts: readonly Interval[]): Decimals[] =>
    parts.slice(0, unknowns).map((part) => decimalsOf(part, digits));
  return { real: written(real), ...(imaginary && { imaginary: written(imaginary) }), multiplicity };
}
