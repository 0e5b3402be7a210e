import { SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { compareSolutions, withConjugate, type ListedSolution, type Solution } from './solution.js';

const MOST_DIGITS = 10_000;
/** About a second, for each thing that is sought where there are infinitely many solutions. */
export const EFFORT_BESIDE_A_CURVE = 1e6;

export function checkedDigits(digits: number): number {
  if (Number.isInteger(digits) && digits >= 1 && digits <= MOST_DIGITS) return digits;
  throw new SosError(
    'invalid-argument',
    `the digits must be an integer from 1 to ${MOST_DIGITS}, not ${String(digits)}`,
  );
}

/** In order, and with both of each conjugate pair. */
export async function listAll(
  solutions: readonly Solution[],
  digits: number,
  withMultiplicities: boolean,
  work: Work,
): Promise<ListedSolution[]> {
  const listed: ListedSolution[] = [];
  for (const [k, solution] of solutions.entries()) {
    work.stage('refining the solutions', k, solutions.length);
    const multiplicity = withMultiplicities && (await solution.zero.multiplicity(work));
    listed.push(...withConjugate({ ...(await solution.listed(digits, work)), ...(multiplicity && { multiplicity }) }));
  }
  return listed.sort(compareSolutions);
}
