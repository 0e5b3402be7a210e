export { describeFindResult } from '@sos/export/internal/results';
export { findValues, unknownResult } from './find-values.js';
export { readProgram } from './read/texts.js';
