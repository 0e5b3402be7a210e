// Everything in this folder runs on the job thread, but for the head start that a short claim gets.
import { certifyJob } from './certify.js';

/** A job that is loaded when it is asked for, so that the others start no slower. */
function late<Args extends unknown[], Result>(
  load: () => Promise<(...args: Args) => Result>,
): (...args: Args) => Promise<Awaited<Result>> {
  return async (...args): Promise<Awaited<Result>> => await (await load())(...args);
}

export const jobs = {
  certify: certifyJob,
  export: late(async () => (await import('./export.js')).exportJob),
  minimize: late(async () => (await import('./minimize.js')).minimizeJob),
  find: late(async () => (await import('./find.js')).findJob),
  lyapunov: late(async () => (await import('./lyapunov.js')).lyapunovJob),
  smt: late(async () => (await import('./smt.js')).smtJob),
  verify: late(async () => (await import('./verify.js')).verifyJob),
  solve: late(async () => (await import('./systems/solve.js')).solveJob),
  groebner: late(async () => (await import('./systems/groebner.js')).groebnerJob),
};

export { explain } from './errors.js';
