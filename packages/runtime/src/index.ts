export type { Progress, WorkOptions } from './options.js';
export type { Pool, Session, Task } from './task.js';
