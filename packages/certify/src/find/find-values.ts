import { giveUpAtLimit } from '@sos/prover';
import { Rational } from '@sos/rational';
import { callBack } from '@sos/runtime/internal';
import { RESULT_FORMAT } from '@sos/verify/internal';
import {
  DEFAULT_DIGITS,
  MOST_DIGITS,
  polynomialsOf,
  refuse,
  type FindResult,
  type Program,
} from '@sos/verify/internal/results';
import { withDeadline } from '../deadline.js';
import type { FindOptions } from './options.js';
import { Findings } from './search/findings.js';
import { solve } from './search/solve.js';

const gapOf = (digits: number): Rational => Rational.of(1n, 10n ** BigInt(digits));

/** `find` for a problem that has been read. */
export function findValues(program: Program, options: FindOptions): Promise<FindResult> {
  const { digits = DEFAULT_DIGITS, onResult } = options;
  if (!Number.isInteger(digits) || digits < 0 || digits > MOST_DIGITS)
    refuse(`digits must be an integer from 0 to ${MOST_DIGITS}, not ${String(digits)}`);
  const findings: Findings = new Findings(
    program,
    gapOf(digits),
    () => onResult && callBack(onResult, soFar('still searching')),
  );
  const soFar = (reason: string): FindResult => resultOf(program, findings, digits, reason);
  return withDeadline(
    options,
    async (work) => {
      const gaveUp = await solve(findings, work).catch((error) => {
        if (!findings.best) throw error;
        return giveUpAtLimit(error);
      });
      const plain = findings.best
        ? 'no better values were found, and no points that rule them out'
        : 'no values were found, and no points that rule them out';
      return soFar(gaveUp?.reason ?? findings.reason ?? plain);
    },
    soFar,
  );
}

export function unknownResult({ problem }: Program, reason: string): FindResult {
  return { ...RESULT_FORMAT, kind: 'unknown', reason, problem };
}

function resultOf(program: Program, findings: Findings, digits: number, reason: string): FindResult {
  const { problem, unknowns, gain, sign, templates } = program;
  const { best, limit, final } = findings;
  if (final) return { ...RESULT_FORMAT, ...final, problem };
  if (!best) return unknownResult(program, reason);
  const isSettled = limit !== undefined && limit.gain.sub(best.gain).compare(gapOf(digits)) < 0;
  const optimality = gain && {
    objective: String(best.gain.mul(sign)),
    provedBest: !isSettled
      ? ('no' as const)
      : limit.gain.equals(best.gain)
        ? ('exactly' as const)
        : ('to-digits' as const),
    digits,
    ...(limit && { bound: String(limit.gain.mul(sign)) }),
    ...(!isSettled && { reason }),
  };
  return {
    ...RESULT_FORMAT,
    kind: 'found',
    values: Object.fromEntries(unknowns.map((name, j) => [name, String(best.values[j])])),
    ...(templates.size > 0 && { polynomials: polynomialsOf(program, best.values) }),
    ...optimality,
    problem,
    certificates: best.certificates,
    ...(best.domain.length > 0 && { domain: best.domain }),
    ...(limit && { evidence: limit.evidence }),
  };
}
