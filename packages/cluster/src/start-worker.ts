export interface WorkerOptions {
  /** How many jobs to run at once, each in a process of its own. The default is one for each core. */
  readonly threads?: number;
  /** Takes a line for the log. No line holds the password. */
  readonly log?: (line: string) => void;
}

export interface ClusterWorker {
  /** Hands its jobs back for other workers to take, and disconnects. */
  close(): Promise<void>;
}

/**
 * Serves every client of this version on the Redis server at `url`, which is written as for `connect`.
 * Rejects with the code `cluster` if the server cannot be reached. A connection that is lost later is made again.
 */
export async function startWorker(url: string, options: WorkerOptions = {}): Promise<ClusterWorker> {
  return (await import('./worker/follow-runs.js')).followRuns(url, options);
}
