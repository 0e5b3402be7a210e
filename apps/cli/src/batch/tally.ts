import type { Verdict } from '@sos/certify';
import { STATUS } from '../exit.js';

const KIND_OF = {
  nonnegative: 'nonnegative',
  negative: 'negative',
  unbounded: 'negative',
  conditional: 'undecided',
  unknown: 'undecided',
  error: 'bad',
} as const;

export class Tally {
  readonly #counts = { nonnegative: 0, negative: 0, undecided: 0, bad: 0 };
  total = 0;

  add(outcome: Verdict | 'error'): void {
    this.#counts[KIND_OF[outcome]]++;
    this.total++;
  }

  get status(): number {
    const { bad, negative, undecided } = this.#counts;
    if (bad > 0) return STATUS.badInput;
    if (negative > 0) return STATUS.refuted;
    return undecided > 0 ? STATUS.undecided : STATUS.success;
  }

  toString(): string {
    return Object.entries(this.#counts)
      .map(([kind, count]) => `${count} ${kind}`)
      .join(', ');
  }
}
