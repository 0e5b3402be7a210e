import { extentOf, F4, grevlex, primesForSystem, type Extent } from '@sos/groebner/internal';
import { withLuckyPrimes } from '@sos/modular/internal';
import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';

/** The dimension of a system and its degree, which counts finitely many solutions with multiplicity. Nothing is lifted. */
export function countSolutions(equations: readonly Polynomial[], work: Work): Promise<Extent> {
  const unknowns = equations[0]?.variables.length ?? 0;
  const primes = primesForSystem(equations, work);
  return withLuckyPrimes(async () => {
    const f4 = new F4(grevlex(unknowns), primes.next(), work);
    await f4.add(equations);
    return extentOf(f4.leadingExponents, unknowns, work);
  });
}
