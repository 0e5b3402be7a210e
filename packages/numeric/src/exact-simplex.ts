export { contradictionAmong, exactOptimum, type Optimum, type Row } from './exact-simplex/optimum.js';
export { ExactSimplex, type Combination, type Maximum } from './exact-simplex/simplex.js';
export type { Bound, Unknown } from './exact-simplex/unknown.js';
