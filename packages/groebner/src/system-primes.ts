import { primesFor, type PrimeSource } from '@sos/modular/internal';
import type { Work } from '@sos/runtime/internal';
import type { IntegerTerms } from './recording.js';

export function primesForSystem(system: readonly IntegerTerms[], work: Work): PrimeSource {
  const coefficients = system.flatMap((polynomial) => polynomial.numerators);
  return primesFor(coefficients, work.random.int(2 ** 31));
}
