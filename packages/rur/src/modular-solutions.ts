import { groebner } from '@sos/groebner';
import type { Polynomial } from '@sos/poly';
import type { WorkOptions } from '@sos/runtime';
import { withWork } from '@sos/runtime/internal';
import { pointsModulo } from './points-modulo.js';
import type { InfinitelyMany } from './solutions.js';
import { withoutRepeatedFactors } from './square-free.js';

export interface ModularListing {
  /** Over the algebraic closure. */
  readonly kind: 'finite' | 'none';
  readonly points: readonly (readonly number[])[];
}

/** The solutions in the field of `characteristic` elements. */
export function listModularSolutions(
  equations: readonly Polynomial[],
  characteristic: number,
  options: WorkOptions,
): Promise<ModularListing | InfinitelyMany> {
  return withWork<ModularListing | InfinitelyMany>(options, async (work) => {
    const { variables } = equations[0];
    const settings = { ...options, variables, characteristic };
    // A lex basis is cheap only where there are finitely many solutions.
    const { basis, dimension } = await groebner(await withoutRepeatedFactors(equations, work), settings);
    if (dimension > 0) return { kind: 'infinite', variables, dimension };
    if (dimension < 0) return { kind: 'none', points: [] };
    const lex = await groebner(basis, { ...settings, order: 'lex' });
    return { kind: 'finite', points: await pointsModulo(lex.basis, characteristic, work) };
  });
}
