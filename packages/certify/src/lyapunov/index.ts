export { describeStability, describeSystem, functionName, headlineOf, reportOn } from '@sos/export/internal/results';
export { readSystem } from './read-system.js';
export { decideStability, unknownStability } from './search.js';
