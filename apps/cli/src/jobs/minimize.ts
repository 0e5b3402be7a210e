import { Rational, type Minimum, type Sense } from '@sos/certify';
import { describeExtremum, optimize, unknownExtremum } from '@sos/certify/internal';
import { STATUS } from '../exit.js';
import type { SearchRequest } from '../search.js';
import { printable } from './display.js';
import type { Answer, Reporter } from './job.js';
import { readInputAs } from './reading.js';

interface BoundsSoFar {
  readonly result: Minimum;
  readonly lines: readonly string[];
  readonly notes: readonly string[];
  /** Both bounds on one short line, once there is either. */
  readonly range?: string;
}

const STATUS_OF = {
  bounded: STATUS.success,
  unbounded: STATUS.refuted,
  infeasible: STATUS.refuted,
  partial: STATUS.undecided,
};

const LIMITS = { minimize: 'inf', maximize: 'sup' };
const DIGITS_OF_RANGE = 8;

/** For `maximize` too. */
export async function minimizeJob(
  request: SearchRequest & { sense: Sense; digits?: number; gap?: number },
  { onProgress, keep }: Reporter<BoundsSoFar>,
): Promise<Answer> {
  const { sense, digits, gap, threads, seed } = request;
  const assertion = readInputAs('expression', request.input, request);
  const notes = assertion.notes.map(printable);
  const linesOf = (result: Minimum): string[] => describeExtremum(result, notes);
  const onBounds = (result: Minimum): void =>
    keep({ result, lines: linesOf(result), notes, range: rangeOf(result, sense) });
  onBounds(unknownExtremum(sense, assertion, { digits, gap }));
  const result = await optimize(sense, assertion, {
    limits: request.limit,
    digits,
    gap,
    threads,
    seed,
    onProgress,
    onBounds,
  });
  return {
    status: STATUS_OF[result.kind],
    lines: [...linesOf(result), ...(result.kind === 'partial' ? [result.reason] : [])],
    notes,
    json: request.wantsJson ? JSON.stringify(result) : undefined,
  };
}

function rangeOf(result: Minimum, sense: Sense): string | undefined {
  if (result.kind === 'unbounded' || result.kind === 'infeasible' || !(result.lower ?? result.upper)) return undefined;
  const shown = (value: string | undefined, rounding: 'floor' | 'ceil'): string | undefined =>
    value && Rational.from(value).toPrecision(DIGITS_OF_RANGE, rounding);
  return `${shown(result.lower, 'floor') ?? '-∞'} <= ${LIMITS[sense]} <= ${shown(result.upper, 'ceil') ?? '∞'}`;
}
