export { describeResult, typesetResult } from '@sos/export/internal/results';
export { holdsResult } from '@sos/verify/internal/results';
export { exportSaved, openResult } from './open.js';
