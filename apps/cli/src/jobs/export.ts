import { exportResult, SosError } from '@sos/certify';
import { Failure, STATUS } from '../exit.js';
import type { Input } from '../files/read.js';
import type { ExportOptions } from '../options.js';
import { printable } from './display.js';
import { explain } from './errors.js';
import type { Reporter } from './job.js';
import { labelOf, textOf } from './reading.js';

const STATUS_OF: Readonly<Record<string, number>> = {
  'invalid-certificate': STATUS.refuted,
  'no-export': STATUS.undecided,
};

export async function exportJob(
  { input, to, limit, threads }: ExportOptions & { input: Input },
  { onProgress }: Reporter<never>,
): Promise<string> {
  const text = textOf(input);
  try {
    return await exportResult(text, to, { limits: limit, threads, onProgress });
  } catch (error) {
    if (error instanceof SosError && error.code in STATUS_OF) {
      throw new Failure(printable(error.message), STATUS_OF[error.code]);
    }
    throw explain(error, labelOf(input)) ?? error;
  }
}
