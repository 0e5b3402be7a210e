import { withLuckyPrimes } from '@sos/modular/internal';
import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { reducedBasis } from './basis.js';
import { cofactorsOf } from './cofactors.js';
import { Division } from './division.js';
import { primesForSystem, rationals } from './field.js';
import { grevlex } from './order.js';

/** Polynomials over the rationals, modulo an ideal. */
export interface QuotientRing {
  /** The grevlex normal form, by a basis that holds with high probability. */
  readonly reduce: (p: Polynomial) => Promise<Polynomial>;
  /** The cᵢ with p = Σ cᵢ·generatorᵢ, checked by expansion, or `undefined` if p's normal form is not 0. */
  readonly cofactorsOf: (p: Polynomial) => Promise<Polynomial[] | undefined>;
}

/** There must be a generator. All polynomials are over its variables. */
export async function quotientRing(generators: readonly Polynomial[], work: Work): Promise<QuotientRing> {
  const { variables } = generators[0];
  const ideal = { generators, variables, field: rationals(primesForSystem(generators, work)) };
  const order = grevlex(variables.length);
  const { basis } = await withLuckyPrimes(() => reducedBasis(ideal, order, work));
  const reduce = (p: Polynomial): Promise<Polynomial> => Division.once(p, basis, order, 0, work);
  return {
    reduce,
    async cofactorsOf(p) {
      if (p.isZero()) return generators.map(() => p);
      if (!(await reduce(p)).isZero()) return undefined;
      return (await withLuckyPrimes(() => cofactorsOf([p], ideal, work)))[0];
    },
  };
}
