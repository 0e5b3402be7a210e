import type { FindResult } from '@sos/certify';
import { BrokenRule, loadFinder, parseJson } from '@sos/certify/internal';
import { Failure, STATUS } from '../exit.js';
import type { Input } from '../files/read.js';
import type { SearchOptions } from '../options.js';
import { printable } from './display.js';
import { answerOf, type Answer, type Reporter, type ResultSoFar } from './job.js';
import { labelOf, textOf } from './reading.js';

const STATUS_OF = {
  found: STATUS.success,
  infeasible: STATUS.refuted,
  unbounded: STATUS.refuted,
  unknown: STATUS.undecided,
};

export async function findJob(
  request: SearchOptions & { input: Input; digits: number; isTimed: boolean },
  { onProgress, keep }: Reporter<ResultSoFar>,
): Promise<Answer> {
  const { input, digits, threads, seed, limit } = request;
  const { readProgram, findValues, describeFindResult, unknownResult } = await loadFinder();
  const program = readProgram(problemIn(input), limit);
  const described = (result: FindResult): ResultSoFar => ({
    result,
    status: STATUS_OF[result.kind],
    lines: describeFindResult(result, program).map(printable),
    notes: program.notes.map(printable),
  });
  const onResult = request.isTimed ? (result: FindResult) => keep(described(result)) : undefined;
  onResult?.(unknownResult(program, ''));
  return answerOf(described(await findValues(program, { digits, threads, seed, onProgress, onResult })));
}

function problemIn(input: Input): unknown {
  const label = labelOf(input) ?? 'the problem';
  try {
    return parseJson(textOf(input), label);
  } catch (error) {
    throw error instanceof BrokenRule ? new Failure(printable(`${label}: ${error.message}`)) : error;
  }
}
