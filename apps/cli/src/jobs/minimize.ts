import {
  Rational,
  summarize,
  unknownCertificate,
  type Certificate,
  type FeasiblePoint,
  type Minimum,
  type ReadAssertion,
} from '@sos/certify';
import {
  describePoint,
  describeStatement,
  expressionOf,
  optimize,
  printExpression,
  type Sense,
} from '@sos/certify/internal';
import { STATUS } from '../exit.js';
import type { SearchRequest } from '../search.js';
import { noteLines, printable } from './display.js';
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

const WORDS = {
  minimize: { attained: 'min', limit: 'inf', escapes: 'falls' },
  maximize: { attained: 'max', limit: 'sup', escapes: 'rises' },
};

const LONGEST_EXPRESSION = 400;
const LONGEST_EXTREMUM = 80;
const LEAST_DIGITS = 6;
const DIGITS_OF_RANGE = 8;
const HUGE = '1e40';
/** Enough to show the gap between the bounds. */
const EXTRA_DECIMALS = 2;

/** For `maximize` too. */
export async function minimizeJob(
  request: SearchRequest & { sense: Sense; digits: number; gap?: number },
  { onProgress, keep }: Reporter<BoundsSoFar>,
): Promise<Answer> {
  const { sense, digits, gap, threads, seed } = request;
  const assertion = readInputAs('expression', request.input, request);
  const notes = assertion.notes.map(printable);
  const { name, heading } = describeObjective(assertion, sense);
  const linesOf = (result: Minimum): string[] => [
    result.kind,
    ...heading,
    ...noteLines(notes),
    '',
    ...describe(result, sense, name, digits + EXTRA_DECIMALS),
  ];
  const onBounds = (result: Minimum): void =>
    keep({ result, lines: linesOf(result), notes, range: rangeOf(result, sense) });
  onBounds({ kind: 'partial', reason: '', variables: assertion.variables });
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

/** The heading of a claim, with the expression and a name for it in the claim's place. */
function describeObjective(assertion: ReadAssertion, sense: Sense): { name: string; heading: string[] } {
  const lines = describeStatement(unknownCertificate(assertion, ''));
  if (assertion.polynomial) return { name: /[^\s(]+/.exec(lines[0])![0], heading: lines };
  const { variables, claim } = assertion;
  let name = 'f';
  for (let suffix = 1; variables.includes(name); suffix++) name = `f${suffix}`;
  const text = printExpression(expressionOf(claim, sense));
  const shown = text.length > LONGEST_EXPRESSION ? `${text.slice(0, LONGEST_EXPRESSION)}…` : text;
  const afterClaim = lines.findIndex((line, i) => i > 0 && /^ {2}\S/.test(line));
  const definition = `  ${name}${variables.length > 0 ? `(${variables.join(', ')})` : ''} = ${shown}`;
  return { name, heading: [definition, ...(afterClaim < 0 ? [] : lines.slice(afterClaim))] };
}

function describe(result: Minimum, sense: Sense, name: string, decimals: number): string[] {
  const { attained, limit, escapes } = WORDS[sense];
  if (result.kind === 'unbounded') return describeCurve(`${name} ${escapes} without bound`, result.evidence);
  if (result.kind === 'infeasible') {
    return [`No point meets the conditions${result.certificate.claim ? ' and lies in the domain' : ''}.`];
  }
  const { lower, upper, point, variables } = result;
  const place = point && variables.length > 0 ? describeBest(point, variables, decimals) : [];
  if (lower !== undefined && lower === upper) return [`${attained} ${name} ${equalTo(lower, decimals)}`, ...place];
  return [
    lower === undefined ? 'No lower bound is proved.' : `${limit} ${name} >= ${bound(lower, decimals, 'floor')}`,
    upper === undefined ? 'No upper bound is proved.' : `${limit} ${name} <= ${bound(upper, decimals, 'ceil')}`,
    ...place,
  ];
}

function rangeOf(result: Minimum, sense: Sense): string | undefined {
  if (result.kind === 'unbounded' || result.kind === 'infeasible' || !(result.lower ?? result.upper)) return undefined;
  const shown = (value: string | undefined, rounding: 'floor' | 'ceil'): string | undefined =>
    value && Rational.from(value).toPrecision(DIGITS_OF_RANGE, rounding);
  return `${shown(result.lower, 'floor') ?? '-∞'} <= ${WORDS[sense].limit} <= ${shown(result.upper, 'ceil') ?? '∞'}`;
}

/** The summary is about the difference of the claim's sides, which always falls, so only its curve is kept. */
function describeCurve(opening: string, evidence: Certificate): string[] {
  const curve = /without bound(\s[^]*)/.exec(summarize(evidence).join('\n'))?.[1];
  return `${opening}${curve ?? '.'}`.split('\n');
}

/** Rounded outwards, so that what is printed is proved too. */
function bound(value: string, decimals: number, rounding: 'floor' | 'ceil'): string {
  if (Rational.from(value).abs().compare(HUGE) > 0) return Rational.from(value).toPrecision(decimals, rounding);
  return value.includes('/') ? Rational.from(value).toFixed(decimals, rounding) : value;
}

/** `= 1/3`, or `≈ 0.333333` for a long fraction. */
function equalTo(value: string, digits: number): string {
  return value.length <= LONGEST_EXTREMUM
    ? `= ${value}`
    : `≈ ${Rational.from(value).toPrecision(Math.max(digits, LEAST_DIGITS))}`;
}

function describeBest(point: FeasiblePoint, variables: readonly string[], digits: number): string[] {
  const coordinates = describePoint(point, variables, Math.max(digits, LEAST_DIGITS));
  return coordinates.some((text) => text.includes(', '))
    ? ['The best point is', ...coordinates.map((text) => `  ${text}`)]
    : [`The best point is ${coordinates.join(', ')}.`];
}
