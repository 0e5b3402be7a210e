export { eliminate } from './eliminate.js';
export { fill, toSentence } from './formula/plain.js';
export { describePoint } from './point/describe.js';
export { describeExtremum } from './results/lines/extremum.js';
export { typeset, typesetAssertion, typesetProof } from './screen.js';
export type { Typeset, TypesetAssertion } from './screen.js';
export { describeStatement } from './statement/describe.js';
export { layExpression } from './formula/layout.js';
export { joined, math, type Block, type Formula, type Step } from './formula/formula.js';
