import { Polynomial } from '@sos/poly';
import { termProductEffort } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Cone, type ConeOptions } from './constrained/cone.js';
import { divide } from './constrained/ideal.js';
import { prepareProblem, type Problem } from './constrained/problem.js';
import { statementOf, type Constraint, type Statement } from './constrained/statement.js';
import type { ConeTerm, Identity } from './exact/round.js';
import { expanded } from './expand.js';
import { searchAttempts, type Attempt } from './search.js';

/**
 * M·f = Σ terms + Σ multiples[k].multiplier·(that equality), where M is the sum of `multiplier`, or else 1.
 * So f ≥ 0 wherever the constraints hold and M ≠ 0. Some base of M, times its factors, is outside the ideal of the equalities.
 */
export interface ConeIdentity {
  readonly kind: 'identity';
  readonly terms: ConeTerm[];
  readonly multiples: { constraint: number; multiplier: Polynomial }[];
  readonly multiplier?: ConeTerm[];
}

export type ConeResult = ConeIdentity | { readonly kind: 'unknown'; readonly reason: string };

/** How far the degree of the identity rises above that of the problem. */
const MAX_EXTRA_DEGREE = 12;

export async function findConeIdentity(
  f: Polynomial,
  constraints: readonly Constraint[],
  work: Work,
): Promise<ConeResult> {
  const statement = await statementOf(f, constraints, work);
  const problem = await prepareProblem(statement, work);
  const finish = async (identity: Identity, work: Work): Promise<ConeIdentity | undefined> =>
    completed(await problem.coordinates.backward(identity, work), statement, work);
  const one = { weight: Rational.ONE, base: Polynomial.constant(1n, statement.f.variables) };
  if (problem.f.isZero()) {
    const identity = await finish({ multiplier: [{ factors: [], squares: [one] }], terms: [] }, work);
    if (identity) return identity;
  }
  return searchAttempts(attempts(problem), finish, 'no sum of squares under the constraints was found', work);
}

/** For each degree: the constraints alone, then their products, then with a multiplier too. */
function* attempts(problem: Problem): Generator<Attempt> {
  const cone = new Cone(problem);
  const { f, inequalities } = problem;
  const attempt = (options: ConeOptions): Attempt => ({
    stage: `looking for a sum of squares of degree ${options.degree} under the constraints`,
    relaxation: (work) => cone.relaxation(options, work),
  });
  const reach = MAX_EXTRA_DEGREE + Math.max(f.degree, ...inequalities.map(({ polynomial }) => polynomial.degree));
  if (f.variables.length > 4)
    yield attempt({ degree: f.degree + (f.degree % 2), factors: 2, multiplier: 0, sparse: true });
  for (let degree = f.degree; degree <= reach; degree++) {
    const multiplier = degree - f.degree;
    if (multiplier === 0 || !cone.isHomogeneous) {
      if (inequalities.length > 4 && degree > 2) yield attempt({ degree, factors: 1, multiplier: 0 });
      yield attempt({ degree, factors: Infinity, multiplier: 0 });
    }
    if (multiplier > 0 && !f.isConstant()) yield attempt({ degree, factors: Infinity, multiplier });
  }
}

/** Confirms the identity exactly, by finding the multiples of the equalities that complete it. */
async function completed(
  { multiplier, terms }: Identity,
  statement: Statement,
  work: Work,
): Promise<ConeIdentity | undefined> {
  const { f, polynomials, equalities, basis } = statement;
  const timesFactors = async (p: Polynomial, factors: readonly number[]): Promise<Polynomial> => {
    let product = p.withVariables(f.variables);
    for (const k of factors) {
      await work.spend(termProductEffort(product, polynomials[k]));
      product = product.mul(polynomials[k]);
    }
    return product;
  };
  const sumOf = async (list: readonly ConeTerm[]): Promise<Polynomial> => {
    const parts = [f.scale(0n)];
    for (const { factors, squares } of list) parts.push(await timesFactors(await expanded(squares, work), factors));
    return Polynomial.sum(parts);
  };
  const [left, right] = [await sumOf(multiplier), await sumOf(terms)];
  await work.spend(termProductEffort(left, f));
  const { remainder, cofactors } = await divide(left.mul(f).sub(right), basis, equalities.length, work);
  if (!remainder.isZero()) return undefined;

  const multiples = cofactors.flatMap((cofactor, j) =>
    cofactor.isZero() ? [] : { constraint: equalities[j], multiplier: cofactor },
  );
  if (left.equals(Polynomial.constant(1n))) return { kind: 'identity', terms, multiples };
  for (const { factors, squares } of multiplier) {
    for (const { base } of squares) {
      const { remainder } = await divide(await timesFactors(base, factors), basis, equalities.length, work);
      if (!remainder.isZero()) return { kind: 'identity', terms, multiples, multiplier };
    }
  }
  return undefined;
}
