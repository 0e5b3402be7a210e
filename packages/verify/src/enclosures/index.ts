export { isOffTheReals, normOf, overlaps, withConjugates, type Box } from './box.js';
export {
  derivativesAt,
  evaluationEffort,
  formJacobianAt,
  majorant,
  planOfGradient,
  planOfSystem,
  type Derivatives,
  type Plan,
} from './derivatives.js';
export { exactInverse, invertDoubles, roughInverse, type Inverse } from './inverse.js';
export { applied, holdsOneSolution, isPositiveAtSolution, newtonAt, rowTimes, type Newton } from './krawczyk.js';
