export type { InfinitelyMany, Parametrization, Solutions } from './solutions.js';
