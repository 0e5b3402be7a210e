import { bracketed, namesIn, number, type Formula, type Name } from '../formula.js';
import { refuse, type Place } from '../parse-error.js';
import { refuseUnlessSaved } from '../reading.js';
import { valueOfIndex } from '../scan/indices.js';
import { bigOperatorAt } from '../scan/patterns.js';
import { lazily } from '../scan/scan-name.js';
import type { Token } from '../scan/scanner.js';
import type { Parser } from './parser.js';

/** An index runs through the integers between two bounds, which may hold the indices before it. */
interface Range {
  readonly index: string;
  readonly low: string;
  readonly high: string;
}

const r = String.raw;
const WORD = r`(?:cyc(?:lic|l)?|(?<symmetric>sym(?:m|metric)?))\.?`;
const TYPEFACE = r`\\(?:text(?:rm|it)?|math(?:rm|it|sf)|operatorname|mbox) ?\{ *|\\(?:rm|it) +|\{`;
const NAME = r`\\?\p{L}[\p{L}\p{N}_]{0,99}(?:\{\w{1,99}\})?`;
const TURNS = lazily(
  () =>
    new RegExp(
      r`^\{? *(?:(?:${TYPEFACE}){0,2}${WORD}(?![A-Za-z])(?:[ ,:;}]|\\[ ,;])*)?\(?(?<list>${NAME}(?: *, *${NAME}){1,1000})?\)? *\}?$`,
      'du',
    ),
);
const LESS = /(<=|≤|⩽|\\le(?:qslant|q)?(?![a-z]{2})|<|\\lt)/;

/** A sum or product sign takes the whole term after it. */
export function parseBigOperator(parser: Parser): Formula {
  const sign = parser.scanner.advance();
  if (parser.sumDepth === parser.bracketDepth) {
    refuse(
      sign,
      'it is ambiguous whether this is inside the sum before it; write (∑ a)(∑ b) or ∑(a ∑ b), with brackets',
    );
  }
  const match = bigOperatorAt(sign.source.text, sign.start)!;
  const { below, early, above = early ?? '' } = match.groups!;
  const top = above.replace(/^\s*\^|[{}\s]/g, '');
  const turns = top === '' && /\w/.test(below) ? TURNS().exec(below) : null;
  const body = (): Formula => {
    const outer = parser.sumDepth;
    parser.sumDepth = parser.at('big-operator') ? outer : parser.bracketDepth;
    const term = parser.nested(() => parser.term());
    parser.sumDepth = outer;
    return term;
  };
  if (!turns) return overRanges(parser, sign, rangesOf(below.slice(1, -1), top) ?? refuseRange(sign), body);

  const list = turns.indices!.groups!.list?.map((offset) => match.indices!.groups!.below[0] + offset);
  const names = list && namesAt(parser, list[0], list[1]);
  const cycle = { operation: sign.value === 'sum' ? 'sum' : 'product', names, body: body() } as const;
  if (names) checkNotIndices(parser, names, cycle.body, sign);
  parser.reading.has.cycle = true;
  return { kind: 'cycle', isSymmetric: turns.groups!.symmetric !== undefined, ...cycle, place: parser.from(sign) };
}

function namesAt(parser: Parser, start: number, end: number): Name[] {
  const { scanner } = parser;
  return scanner.lookAhead(() => {
    scanner.restartAt(start);
    const names = parser.items(() => parser.variable('a variable to turn through'));
    if (scanner.previousEnd !== end) refuse(scanner.token, 'expected a comma between the variables');
    return names;
  });
}

/** `\sum_{a,b,c} ab` turns through a, b and c, but in `\sum_{i,j} x_i x_j` they are indices. */
function checkNotIndices(parser: Parser, names: readonly Name[], body: Formula, sign: Token): void {
  const stems = [...namesIn(body)].map((name) => name.split('_'));
  const isSubscript = names.some(({ text }) => stems.some((parts) => parts.slice(1).join().includes(text)));
  if (
    !isSubscript &&
    !names.every(({ text }) => /^[i-n]$/.test(text) && !/cyc|sym/.test(sign.source.text.slice(sign.start, sign.end)))
  )
    return;
  const reason = 'it is ambiguous whether these are indices or variables; write \\sum_{i=1}^{3}, or cyc(…, a, b, c)';
  refuseUnlessSaved(parser.reading, sign, reason);
}

function refuseRange(sign: Place): never {
  return refuse(
    sign,
    'write what this runs over in numbers, as in \\sum_{i=1}^{3} or \\sum_{1 <= i < j <= 3}, or write \\sum_{cyc}',
  );
}

/** `i = 1` with the top 3, `1 ≤ i < j ≤ 3`, or `1 ≤ i, j ≤ 3`. */
function rangesOf(below: string, top: string): Range[] | undefined {
  const lettersOf = (text: string): string[] => text.split(',').map((letter) => letter.trim());
  const checked = (ranges: Range[]): Range[] | undefined =>
    ranges.length > 0 && ranges.every(({ index }) => /^[A-Za-z]$/.test(index)) ? ranges : undefined;
  if (top !== '') {
    const [letters, low, ...more] = below.split('=');
    return low && more.length === 0
      ? checked(lettersOf(letters).map((index) => ({ index, low, high: top })))
      : undefined;
  }
  const parts = below.split(LESS);
  const step = (at: number): number => Number(parts[at] === '<' || parts[at] === '\\lt');
  const high = `${parts.at(-1)}-${step(parts.length - 2)}`;
  const ranges: Range[] = [];
  for (let at = 2; at < parts.length - 1; at += 2) {
    const letters = parts.length === 5 ? lettersOf(parts[at]) : [parts[at].trim()];
    for (const index of letters) ranges.push({ index, low: `${parts[at - 2]}+${step(at - 1)}`, high });
  }
  return checked(ranges);
}

/** The term is read once for each value of the indices, which are numbers within it and nothing outside. */
function overRanges(parser: Parser, sign: Token, ranges: readonly Range[], body: () => Formula): Formula {
  const { scanner, indices } = parser;
  const first = scanner.token;
  const terms: Formula[] = [];
  const runFrom = (position: number): void => {
    if (position === ranges.length) {
      scanner.rewind(first);
      return void terms.push(body());
    }
    const { index, ...ends } = ranges[position];
    if (indices.has(index)) refuse(sign, `the index ${index} is taken already`);
    const [low, high] = [ends.low, ends.high].map((end) => valueOfIndex(end, indices) ?? refuseRange(sign));
    parser.countRepeats(Math.max(0, high - low + 1));
    parser.reading.indices.add(index);
    for (let value = low; value <= high; value++) {
      indices.set(index, value);
      runFrom(position + 1);
    }
    indices.delete(index);
  };
  if (!parser.isSkipping) runFrom(0);
  if (terms.length > 0)
    return sign.value === 'sum' ? { kind: 'sum', terms } : { kind: 'product', factors: terms.map(bracketed) };

  if (indices.size === 0) refuse(sign, 'this range is empty');
  const { isSkipping } = parser;
  for (const { index } of ranges) indices.set(index, 9);
  parser.isSkipping = true;
  body();
  parser.isSkipping = isSkipping;
  for (const { index } of ranges) indices.delete(index);
  return number(sign.value === 'sum' ? '0' : '1');
}
