export { F4 } from './f4.js';
export { extentOf, type Extent } from './hilbert.js';
export { grevlex } from './order.js';
export { planQuotient, prepareQuotient, type Algebra, type QuotientPlan } from './quotient.js';
export type { IntegerTerms, ModularPolynomial } from './recording.js';
export { primesForSystem } from './system-primes.js';
export { liftDerivation, type Identity } from './derivation.js';
export { fglm, valuesOfRelations } from './fglm.js';
