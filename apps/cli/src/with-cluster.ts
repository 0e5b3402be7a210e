import { connect, type Cluster } from '@sos/cluster';
import { lendPool, type Loan } from '@sos/cluster/internal';
import { explain } from './jobs/errors.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const WAIT_SECONDS = 5;

/** Connects if there is a URL, and takes the run's keys off the server however `use` ends, a signal included. */
export async function withCluster<T>(
  url: string | undefined,
  timeout: number | undefined,
  use: (cluster: Cluster | undefined) => Promise<T>,
): Promise<T> {
  if (url === undefined) return use(undefined);
  const secondsLeft = Math.max(0, (timeout ?? Infinity) - performance.now() / 1000);
  const cluster = await connect(url, { waitSeconds: Math.min(WAIT_SECONDS, secondsLeft) }).catch((error: unknown) => {
    throw explain(error) ?? error;
  });
  let received: NodeJS.Signals | undefined;
  const finish = async (): Promise<void> => {
    await cluster.close();
    for (const signal of SIGNALS) process.removeAllListeners(signal);
    // Dying of the signal itself tells a calling shell to stop its loop too.
    if (received) await new Promise(() => process.kill(process.pid, received));
  };
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      received = signal;
      void finish();
    });
  }
  try {
    return await use(cluster);
  } finally {
    await finish();
  }
}

/** The connection stays on this thread, which is always free to close it. The job thread borrows its pool. */
export function withLoan<T>(url: string, timeout: number | undefined, use: (loan?: Loan) => Promise<T>): Promise<T> {
  return withCluster(url, timeout, (cluster) => use(cluster && lendPool(cluster)));
}
