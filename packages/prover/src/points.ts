export {
  examine,
  makeSignsEvident,
  overVariables,
  type AlgebraicPoint,
  type Witness,
} from './points/algebraic/algebraic-point.js';
export { approximations, pointOnCurve } from './points/algebraic/approximations.js';
export { LocalSearch, sharpen, type LocalMinimum } from './points/local/local-minimum.js';
export { RootField } from './points/algebraic/root-field.js';
export { settle } from './points/exact/settle.js';
export { GoodPoints } from './points/local/good-points.js';
export { type Solution } from './points/local/local-solver.js';
export { Model, relativeValue, type Measure, type Sample } from './points/local/model.js';
export { samplesOf, signAmong } from './points/local/samples.js';
export { FloatPolynomial, type Objective } from './points/local/float-polynomial.js';
export { smallPoints } from './points/rational/small-points.js';
export { exactly } from './points/local/valleys.js';
export { counterexampleAt, mayRefute, nearestCase, simplified } from './points/refute/counterexample.js';
export { inspect } from './points/rational/inspect.js';
export { randomCase } from './points/refute/statement.js';
