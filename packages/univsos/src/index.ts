export type { Algorithm, Decomposition } from './decompose.js';
export type { IntervalDecomposition, IntervalTerm } from './interval.js';
export type { ModularDecomposition } from './modulo.js';
export { univsos, univsosModulo, univsosOnInterval, type IntervalOptions, type UnivsosOptions } from './public.js';
