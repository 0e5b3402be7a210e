export type { InfinitelyMany, Parametrization, Solutions } from './solutions.js';
export type { Interval, RealSolution } from './real-solutions.js';
export { realSolutions, shapeBasis, solve, type RealSolutionsOptions, type SolveOptions } from './solve.js';
