export { liftDerivation, type Identity } from './derivation.js';
export { Deriver } from './deriver.js';
export { F4 } from './f4.js';
export { fglm, valuesOfRelations } from './fglm.js';
export { primesForSystem, rationals } from './field.js';
export { extentOf, type Extent } from './hilbert.js';
export { grevlex } from './order.js';
export { planQuotient, prepareAlgebra, type Algebra, type QuotientPlan } from './quotient.js';
export type { IntegerTerms, ModularPolynomial } from './recording.js';
