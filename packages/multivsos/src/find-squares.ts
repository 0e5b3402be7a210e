import { Polynomial } from '@sos/poly';
import { type Exponents, type WeightedSquare } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Coordinates, shorteningUnits } from './coordinates.js';
import { expanded } from './expand.js';
import type { ConeTerm, Identity } from './exact/round.js';
import { chordalCliques, isMuchSmaller, signSymmetry, termCliques, variablesOf } from './program/blocks.js';
import { monomialsIn, multiplyMonomials } from './program/monomials.js';
import { halfNewtonPolytope, mediatedBasis } from './program/newton-polytope.js';
import type { Relaxation, Shape } from './program/program.js';
import { balancingScales } from './program/scaling.js';
import { searchAttempts, type Attempt } from './search.js';

/** @inline */
type Squares = WeightedSquare<Polynomial>[];

/** multiplier·f = squares, where a missing multiplier is 1. Or the reason why none was found. */
export type SquaresResult =
  | { readonly kind: 'squares'; readonly squares: Squares; readonly multiplier?: Squares }
  | { readonly kind: 'unknown'; readonly reason: string };

/** Half the greatest degree of a multiplier. */
const MAX_ORDER = 8;
const MAX_MULTIPLIER_MONOMIALS = 300;
/** Up to this many monomials, a dense Gram matrix costs too little for sparsity to matter. */
const SMALL_BASIS = 24;

export async function findSquares(
  f: Polynomial,
  work: Work,
  options: { multipliers?: boolean } = {},
): Promise<SquaresResult> {
  if (f.isZero()) return { kind: 'squares', squares: [] };
  if (f.degree % 2 === 1) return { kind: 'unknown', reason: 'a sum of squares has even degree' };
  const withMultipliers = options.multipliers ?? true;
  const { variables } = f;
  const centres = variables.map(() => Rational.ZERO);
  const coordinates = new Coordinates(variables, centres, await shorteningUnits([f], variables.length, work));
  const scaled = await coordinates.forward(f, work);
  const confirm = async (found: Identity, work: Work): Promise<SquaresResult | undefined> => {
    const identity = await coordinates.backward(found, work);
    const [multiplier, squares] = [squaresOf(identity.multiplier), squaresOf(identity.terms)];
    const factor = await expanded(multiplier, work);
    if (!factor.mul(f).equals(await expanded(squares, work))) return undefined;
    return factor.equals(Polynomial.constant(1n))
      ? { kind: 'squares', squares }
      : { kind: 'squares', squares, multiplier };
  };
  const scales = await balancingScales([scaled], variables.length, work);
  const cliques = await chordalCliques(variables.length, f.exponents.map(variablesOf), work);
  const failure = `no sum of squares was found${withMultipliers ? ', even with a multiplier' : ''}`;
  return searchAttempts(attempts(scaled, scales, cliques, withMultipliers), confirm, failure, work);
}

function squaresOf(terms: readonly ConeTerm[]): Squares {
  return terms.flatMap(({ squares }) => squares);
}

/** Sparse Gram matrices first, where they are much smaller; then the full one; then multipliers of rising degree. */
function* attempts(
  f: Polynomial,
  scales: readonly number[],
  cliques: readonly number[][],
  withMultipliers: boolean,
): Generator<Attempt> {
  const split = signSymmetry(f.exponents);
  const one = Polynomial.constant(1n, f.variables);
  const relaxation = (multiplier: readonly Exponents[], groups: readonly Exponents[][]): Relaxation => {
    const shapes = (factor: Polynomial, isMultiplier: boolean, monomials: readonly Exponents[]): Shape[] =>
      split(monomials).map((monomials) => ({ factor, monomials, isMultiplier, constraints: [] }));
    return {
      scales,
      shapes: [...shapes(f.neg(), true, multiplier), ...groups.flatMap((group) => shapes(one, false, group))],
    };
  };

  const stage = 'looking for a sum of squares';

  const within = (clique: readonly number[]) => (monomial: Exponents) =>
    monomial.every((e, i) => e === 0 || clique.includes(i));
  let sparseBasis: Exponents[] | undefined;
  const sparse = (group: (basis: Exponents[], work: Work) => Promise<Exponents[][]> | Exponents[][]): Attempt => ({
    stage,
    relaxation: async (work) => {
      const basis = (sparseBasis ??= await halfNewtonPolytope(f.exponents, work, cliques));
      if (!basis) return undefined;
      const groups = basis.length > SMALL_BASIS ? await group(basis, work) : [basis];
      return isMuchSmaller(groups.flatMap(split), split(basis))
        ? relaxation(one.exponents, groups)
        : { scales, shapes: [] };
    },
  });
  yield sparse(async (basis, work) => termCliques(await mediatedBasis(basis, f, work), f, work));
  yield sparse((basis, work) => termCliques(basis, f, work));
  if (cliques.length > 1) yield sparse((basis) => cliques.map((clique) => basis.filter(within(clique))));

  const occurring = new Set(f.occurringVariables());
  for (let order = 0; order <= (withMultipliers && !f.isConstant() ? MAX_ORDER : 0); order++) {
    const powers = f.variables.map((name) => (occurring.has(name) ? order : 0));
    const multiplier = monomialsIn(
      { powers, lowestDegree: f.isHomogeneous() ? order : 0, highestDegree: order },
      MAX_MULTIPLIER_MONOMIALS,
    );
    yield {
      stage: order === 0 ? stage : `${stage}, with a multiplier of degree ${2 * order}`,
      relaxation: async (work) => {
        if (!multiplier || multiplier.length ** 2 * f.exponents.length > 1e6) return undefined;
        const products = split(multiplier).flatMap((part) =>
          part.flatMap((a, i) => part.slice(i).map((b) => multiplyMonomials(a, b))),
        );
        await work.spend(products.length * f.exponents.length * (0.3 + f.variables.length / 50));
        const basis = await halfNewtonPolytope(
          products.flatMap((a) => f.exponents.map((b) => multiplyMonomials(a, b))),
          work,
        );
        return basis && relaxation(multiplier, [basis]);
      },
    };
  }
}
