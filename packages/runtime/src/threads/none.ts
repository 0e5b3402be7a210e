import type { ThreadPool } from '../task.js';

// Outside Node, tasks run on the calling thread: starting a worker would need help from the user's bundler.

export function defaultThreads(): number {
  return 1;
}

export const startThreads: ((size: number) => Promise<ThreadPool>) | undefined = undefined;
