export { listSolutions, type Listing, type ListOptions } from './list-solutions.js';
export type { Interval } from './listing/discs.js';
export type { Certainty } from './listing/found.js';
export type { ListedSolution } from './listing/solution.js';
export type { RealSolution } from './real-solutions.js';
export type { InfinitelyMany, Parametrization, Solutions } from './solutions.js';
export { realSolutions, shapeBasis, solve, type RealSolutionsOptions, type SolveOptions } from './solve.js';
