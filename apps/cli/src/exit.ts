import { writeSync } from 'node:fs';

export const STATUS = { success: 0, refuted: 1, badInput: 2, undecided: 3, counterexample: 4, crash: 70 } as const;

/** Ends the command with a message for the user, and no stack trace. */
export class Failure extends Error {
  readonly status: number;

  constructor(message: string, status: number = STATUS.badInput) {
    super(message);
    this.status = status;
  }
}

/** What an error that nobody expected means to the user. */
export function toFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const { code, message = '', stack } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  if (code === 'ERR_WORKER_OUT_OF_MEMORY' || /out of memory|allocation failed|could not allocate/i.test(message)) {
    return new Failure('out of memory; try another --method, or a machine with more', STATUS.crash);
  }
  if (/Maximum BigInt size/.test(message)) return new Failure('an integer passes the limit of 2^30 bits on a bigint');
  if (/Invalid string length/.test(message))
    return new Failure('a text passes the limit of 2^29 characters on a string');
  return new Failure(`internal error, which is a bug in sos: ${stack ?? String(error)}`, STATUS.crash);
}

export function crash(error: unknown): never {
  const { message, status } = toFailure(error);
  try {
    writeSync(2, `sos: ${message}\n`);
  } catch {
    // With standard error closed, the status is all that can be told.
  }
  process.exit(status);
}
