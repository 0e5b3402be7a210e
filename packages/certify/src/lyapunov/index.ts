export { describeStability, describeSystem, functionName, headlineOf, reportOn } from './describe.js';
export { decideStability, unknownStability } from './search.js';
export { readSystem } from './system.js';
