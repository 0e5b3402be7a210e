// Everything in this folder runs on the job thread, and the main thread loads @sos/certify only for a batch or a cluster.
import { certifyJob } from './certify.js';
import { exportJob } from './export.js';
import { minimizeJob } from './minimize.js';
import { verifyJob } from './verify.js';

export const jobs = {
  certify: certifyJob,
  export: exportJob,
  minimize: minimizeJob,
  verify: verifyJob,
};

export { explain } from './errors.js';
