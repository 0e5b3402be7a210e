import { availableParallelism } from 'node:os';
import type { ThreadPool } from '../task.js';

export function defaultThreads(): number {
  return availableParallelism();
}

/** Loads the pool on first use, since most calls never need it. */
export const startThreads: ((size: number) => Promise<ThreadPool>) | undefined = async (size) =>
  (await import('./thread-pool.js')).createThreadPool(size);
