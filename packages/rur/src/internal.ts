export { countSolutions, parametrize } from './parametrize.js';
export { shapeBasis } from './shape-basis.js';
export { deriveCompleteness, type DerivationStep } from './completeness.js';
