export {
  examine,
  makeSignsEvident,
  overVariables,
  type AlgebraicPoint,
  type Witness,
} from './points/constrained/algebraic-point.js';
export { approximations, pointOnCurve } from './points/constrained/approximations.js';
export { LocalSearch, sharpen, type LocalMinimum } from './points/constrained/local-minimum.js';
export { RootField } from './points/constrained/root-field.js';
export { settle } from './points/constrained/settle.js';
export { GoodPoints } from './points/local/good-points.js';
export { type Solution } from './points/local/local-solver.js';
export { Model, relativeValue, type Measure, type Sample } from './points/numeric/model.js';
export { samplesOf, signAmong } from './points/numeric/samples.js';
export { FloatPolynomial, type Objective } from './points/refute/float-polynomial.js';
export { smallPoints } from './points/refute/small-points.js';
export { exactly } from './points/refute/valleys.js';
export { counterexampleAt, mayRefute, nearestCase, simplified } from './points/statement/counterexample.js';
export { inspect } from './points/statement/rational-point.js';
export { randomCase } from './points/statement/refute.js';
