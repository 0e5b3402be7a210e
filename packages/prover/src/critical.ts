export { proveAttainment } from './tactics/critical/attainment.js';
export { proveCompleteness } from './tactics/critical/completeness.js';
