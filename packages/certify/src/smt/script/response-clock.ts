import { SosError } from '@sos/rational';
import { Environment } from '@sos/runtime/internal';
import type { Pace } from '@sos/syntax/smt';
import { timeoutOf, type TimedOptions } from '../../deadline.js';

/** A script that is read by then still gets the answer unknown, which serves a client better than an error. */
const GRACE_SECONDS = 0.4;

/** Holds the work towards one response, reading included, to the caller's timeout and signal. */
export class ResponseClock implements Pace {
  readonly #environment: Environment;
  readonly #timeoutSeconds: number;
  #start = Date.now();

  constructor(options: TimedOptions) {
    this.#environment = new Environment({ signal: options.signal });
    this.#timeoutSeconds = timeoutOf(options);
  }

  get secondsLeft(): number {
    return Math.max(Number((this.#timeoutSeconds - this.#elapsedSeconds).toFixed(3)), 0);
  }

  get #elapsedSeconds(): number {
    return (Date.now() - this.#start) / 1000;
  }

  restart(): void {
    this.#start = Date.now();
  }

  spend(): Promise<void> | undefined {
    return this.#environment.pauseIfDue()?.then(() => {
      if (this.#elapsedSeconds <= this.#timeoutSeconds + GRACE_SECONDS) return;
      throw new SosError('out-of-time', `the script was not read within the timeout of ${this.#timeoutSeconds} s`);
    });
  }

  /** The time that a client takes to send its next command is not counted. */
  async waitFor<T>(input: () => Promise<T>): Promise<T> {
    const before = Date.now();
    const value = await this.#environment.unlessCancelled(input());
    this.#start += Date.now() - before;
    return value;
  }
}
