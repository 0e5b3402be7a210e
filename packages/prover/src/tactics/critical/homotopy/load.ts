/** Defines the task that tracks paths, for a worker that is to run it. */
export async function loadPathTask(): Promise<void> {
  await import('./path-task.js');
}
