// Whole results for people and for other checkers. It is loaded late.
export { describeResult } from './lines/describe.js';
export { describeFindResult } from './lines/find.js';
export { describeStability, describeSystem, functionName, headlineOf, reportOn } from './lines/stability.js';
export { typesetResult } from './screen.js';
export { writeResult } from './write.js';
