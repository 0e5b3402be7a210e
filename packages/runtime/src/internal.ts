export { productEffort } from './effort.js';
export { Environment } from './environment.js';
export { Random } from './random.js';
export { firstAnswer, withinEffort, type Rival } from './rivals.js';
export type { Prelude } from './stream.js';
export { defineTask, findTask, type Pool, type Session, type Task } from './task.js';
export { defineRole, withUnderstudy } from './understudy.js';
export { withWork, type Work } from './work.js';
export { WORK_KEYS, type Progress, type WorkOptions } from './options.js';
