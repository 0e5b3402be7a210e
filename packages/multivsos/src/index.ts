export type { SquaresResult } from './find-squares.js';
export { multivsos, type MultivsosOptions } from './multivsos.js';
