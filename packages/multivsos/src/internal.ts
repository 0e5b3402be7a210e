export { cofactorsOf, type Constraint } from './constrained/statement.js';
export type { ConeTerm } from './exact/round.js';
export { findConeIdentity, type ConeIdentity, type ConeResult } from './find-cone-identity.js';
export { findSquares, type SquaresResult } from './find-squares.js';
export { boundTerms, type TermBounds } from './termwise/bound-terms.js';
export { ROOT } from './termwise/relaxations.js';
export { Grading, type Sum, type Summand } from './termwise/sum.js';
export { symmetriesOf, type Symmetry } from './termwise/symmetries.js';
export { findUnknowns, greatestSlack, type LinearClaim, type Solution } from './parametric/find-unknowns.js';
