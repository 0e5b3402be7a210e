// Everything in this folder runs on the job thread, and nothing outside it may load @sos/certify.
import { certifyJob } from './certify.js';
import { minimizeJob } from './minimize.js';
import { verifyJob } from './verify.js';

export const jobs = {
  certify: certifyJob,
  minimize: minimizeJob,
  verify: verifyJob,
};

export { explain } from './errors.js';
