export { findValues, unknownResult } from './find-values.js';
export { readProgram } from './read/texts.js';
export { describeFindResult } from './describe.js';
