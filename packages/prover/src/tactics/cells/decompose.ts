import { DEFAULT_LIMITS, type Constraint } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { CellsProof } from '@sos/verify';
import { arithmeticWithin, feasibleSamples, project, type Sample } from '@sos/verify/internal';
import { coprimeFactors, factorsOfClosedCuts } from './factors.js';

export interface Decomposition {
  /** The samples that meet the constraints. */
  readonly samples: AsyncGenerator<Sample, void>;
  /** If there is none, this shows that no point does. */
  readonly proof: CellsProof;
}

/** Runs the checker's own projection, and finds the factors that it needs on the way. */
export async function decompose(
  constraints: readonly Constraint[],
  order: readonly string[],
  work: Work,
): Promise<Decomposition> {
  // A projection can outgrow the memory in one step.
  const math = arithmeticWithin(DEFAULT_LIMITS, work);
  const isCone = constraints.every(({ polynomial }) => polynomial.isHomogeneous());
  const levels: CellsProof['levels'][number][] = order.map((variable) => ({ variable }));
  const cuts = await project(
    constraints,
    order,
    async (level, wholes) => {
      if (isCone && level <= 1) return [];
      const factors = await (level > 0
        ? coprimeFactors(wholes, order[level], work)
        : factorsOfClosedCuts(wholes, work));
      if (factors.length > 0) levels[level] = { ...levels[level], factors: factors.map(String) };
      return factors;
    },
    math,
  );
  return { samples: feasibleSamples(constraints, order, cuts!, math), proof: { kind: 'cells', levels } };
}
