import type { WrittenClaim, WrittenExpression } from '@sos/syntax';

/** One statement that the values must make true. */
export interface FindClaim {
  /** Any statement that `certify` takes. It may also use a template. */
  readonly claim: string;
  /** The conditions of this claim alone. One on the unknowns alone restricts them. */
  readonly given?: readonly string[];
}

/** An unknown polynomial. Its coefficients are unknowns, named after it and their exponents: `V_2_0`. */
export interface Template {
  readonly variables: readonly string[];
  /** The total degrees of its terms, or one number d for 0, 1 … d. */
  readonly degrees: number | readonly number[];
}

/** What `find` is asked. It is plain JSON data. */
export interface FindProblem {
  /** The names of the numbers to find. By default, the names in the objective that have no other role. */
  readonly unknowns?: readonly string[];
  /** Unknown polynomials, by name. */
  readonly templates?: Readonly<Record<string, Template>>;
  readonly claims: readonly (FindClaim | string)[];
  /** A linear expression in the unknowns. Give at most one of `maximize` and `minimize`. */
  readonly maximize?: string;
  readonly minimize?: string;
  /** All other names, in order. It settles whether `xy` is one name. */
  readonly variables?: readonly string[];
}

/** A problem as it was read, with a tree for each text. A condition on the unknowns alone has become a claim. */
export interface ReadProblem {
  /** Those that are no coefficients of a template. */
  readonly unknowns: readonly string[];
  readonly templates?: Readonly<Record<string, Template>>;
  readonly claims: readonly WrittenClaim[];
  readonly maximize?: WrittenExpression;
  readonly minimize?: WrittenExpression;
  readonly variables?: readonly string[];
}
