import type { Rational } from '@sos/certify';
import { loadSystems } from '@sos/certify/internal';
import { STATUS } from '../../exit.js';
import type { Answer, Reporter } from '../job.js';
import { counted, readSystem, type Heading, type SystemRequest } from './read.js';

/** All as text. The bounds are rounded outwards. */
interface Coordinate {
  readonly decimal: string;
  readonly lower: string;
  readonly upper: string;
  readonly exact?: string;
}

/** Beyond those shown, so that the last one shown is nearly always the nearest. */
const GUARD_DIGITS = 5;

const ONLY_PROBABLE = 'This is right with high probability, but is not proved: it was computed modulo random primes.';

export async function solveJob(
  request: SystemRequest & { digits: number },
  { onProgress, keep }: Reporter<Heading>,
): Promise<Answer> {
  const systems = await loadSystems();
  const { equations, ...heading } = readSystem(request, systems);
  keep(heading);
  const { variables, characteristic } = heading;
  const options = { threads: request.threads, seed: request.seed, onProgress };
  const found = await (characteristic === 0
    ? systems.listRealSolutions(equations, request.digits + GUARD_DIGITS, options)
    : systems.listModularSolutions(equations, characteristic, options));

  const proved = characteristic !== 0;
  const answer = (fields: object, ...lines: readonly string[]): Answer => ({
    status: STATUS.success,
    lines: [found.kind, ...heading.lines, '', ...lines, ...(proved ? [] : ['', ONLY_PROBABLE])],
    json: request.wantsJson
      ? JSON.stringify({ ...heading.head, kind: found.kind, variables, characteristic, proved, ...fields })
      : undefined,
  });
  const row = (values: readonly string[]): string =>
    `  ${values.map((value, i) => `${variables[i]} ${value}`).join(', ')}`;
  const among = characteristic === 0 ? 'the complex numbers' : 'the algebraic closure';
  if (found.kind === 'infinite') {
    const { dimension } = found;
    return answer({ dimension }, `Over ${among}, the solutions form a set of dimension ${dimension}.`);
  }
  if (found.kind === 'none') return answer({ solutions: [] }, `There is no solution over ${among}.`);
  if (!('w' in found)) {
    const solutions = found.points;
    const rows = solutions.map((point) => row(point.map((x) => `= ${x}`)));
    const summary = `Finitely many solutions, of which ${rows.length} in the field of ${characteristic} elements`;
    return answer({ solutions }, listing(summary, rows));
  }
  const { form, w, denominator, numerators } = found;
  const solutions = found.points.map((point) => point.map((each) => coordinateOf(each, request.digits)));
  const rows = solutions.map((point) =>
    row(point.map(({ exact, decimal }) => (exact ? `= ${exact}` : `≈ ${decimal}`))),
  );
  return answer(
    { count: w.degree, solutions, parametrization: { form, w, denominator, numerators } },
    listing(`${counted(w.degree, 'complex solution')}, of which ${rows.length} real`, rows),
  );
}

const listing = (summary: string, rows: readonly string[]): string =>
  [summary + (rows.length > 0 ? ':' : '.'), ...rows].join('\n');

function coordinateOf({ lower, upper }: { lower: Rational; upper: Rational }, digits: number): Coordinate {
  return {
    decimal: lower.add(upper).div(2n).toPrecision(digits),
    lower: lower.toPrecision(digits, 'floor'),
    upper: upper.toPrecision(digits, 'ceil'),
    ...(lower.equals(upper) && { exact: String(lower) }),
  };
}
