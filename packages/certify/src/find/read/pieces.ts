import { Polynomial } from '@sos/poly';
import { mapGoal, problemOf, type Goal } from '@sos/prover';
import type { Work } from '@sos/runtime/internal';
import { inequalitiesOf, NotLinear, partsIn, type Claims } from '@sos/verify/internal/results';

/** parts[0] + Σ uⱼ·parts[j] ≥ 0 on the goal's set, in which no unknown occurs. A claim is true just if all its pieces are. */
export interface Piece {
  readonly claim: number;
  readonly parts: readonly Polynomial[];
  readonly isStrict: boolean;
  /** Its `f` only has the monomials of the parts. */
  readonly goal: Goal;
}

/** The claims as inequalities that are linear in the unknowns, or the reason why they are not. */
export async function piecesOf({ claims, unknowns, limits }: Claims, work: Work): Promise<Piece[] | NotLinear> {
  const pieces: Piece[] = [];
  for (const [index, claim] of claims.entries()) {
    try {
      for (const { assertion, isStrict } of inequalitiesOf(claim, unknowns)) {
        const { goal } = await problemOf(assertion, limits, work);
        const others = goal.f.variables.filter((name) => !unknowns.includes(name));
        const parts = partsIn(goal.f, unknowns, others);
        const monomials = parts.flatMap((part) => part.exponents);
        const f = Polynomial.of(others, monomials, new Array<bigint>(monomials.length).fill(1n));
        pieces.push({ claim: index, parts, isStrict, goal: mapGoal({ ...goal, f }, (p) => p.withVariables(others)) });
      }
    } catch (error) {
      if (error instanceof NotLinear) return new NotLinear(`claim ${index + 1}: ${error.message}`);
      throw error;
    }
  }
  return pieces;
}
