// Lets a thread use a cluster that another thread holds. The holder can then clean up while the borrower is busy.
import { BroadcastChannel } from 'node:worker_threads';
import type { Session } from '@sos/runtime';
import { SosError } from '@sos/certify';
import { clientOf, type Cluster } from './connect.js';

/** Survives `postMessage`. */
export interface Loan {
  readonly channel: string;
  readonly size: number;
}

export type Call = { readonly call: number } & (
  | { readonly kind: 'open'; readonly task: string; readonly shared: unknown }
  | { readonly kind: 'run'; readonly session: number; readonly input: unknown }
  | { readonly kind: 'close'; readonly session: number }
);

export type Return = { readonly call: number; readonly size: number } & (
  { readonly value: unknown } | { readonly code: string; readonly message: string }
);

let loans = 0;

/** The loan lasts as long as this thread. A session is known by the number of the call that opened it. */
export function lendPool(cluster: Cluster): Loan {
  const client = clientOf(cluster);
  const channel = new BroadcastChannel(`sos-pool-${loans++}`).unref();
  const sessions = new Map<number, Session<unknown, unknown>>();

  async function perform(call: Call): Promise<unknown> {
    if (call.kind === 'open') return void sessions.set(call.call, await client.openSession(call.task, call.shared));
    const session = sessions.get(call.session)!;
    if (call.kind === 'run') return session.run(call.input);
    sessions.delete(call.session);
    return session.close();
  }

  channel.onmessage = (event) => {
    const { data } = event as { data: Call };
    void perform(data)
      .then(
        (value) => ({ value }),
        (error: Error) => ({ code: error instanceof SosError ? error.code : 'internal', message: error.message }),
      )
      .then((outcome) => channel.postMessage({ call: data.call, size: client.size, ...outcome } satisfies Return));
  };
  return { channel: channel.name, size: client.size };
}
