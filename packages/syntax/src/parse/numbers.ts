import { number, type Formula } from '../formula.js';
import { refuse, written } from '../parse-error.js';
import { isVariable, refuseUnlessSaved } from '../reading.js';
import { matchAt } from '../scan/scan-name.js';
import type { Scanner, Token } from '../scan/scanner.js';
import type { Parser } from './parser.js';

const SUFFIX = /(?:[rijJ]|[dDf](?=[-+]\d)|[dDf]\d+)(?![\w[])/y;

export function parseNumber({ scanner, reading }: Parser): Formula {
  const token = scanner.advance();
  const { source, start, end, value } = token;
  if (token.kind === 'vulgar-fraction') {
    const [top, bottom] = value.split('⁄').map(number);
    return { kind: 'product', factors: [top, { kind: 'reciprocal', operand: bottom, place: token }] };
  }
  const shape = value.includes('e') || value.includes('E') ? /([eE])([+-]?)/.exec(value) : null;
  if (shape && source.text.slice(start, end).includes(shape[1])) {
    const key = shape[1] + (shape[2] && '+');
    if (!reading.scientific.has(key)) reading.scientific.set(key, token);
  }
  const suffix = scanner.token.kind === 'name' ? matchAt(SUFFIX, source.text, end)?.[0] : undefined;
  const meaning = suffix && !isVariable(reading, suffix) && meaningOf(token, suffix, scanner);
  if (meaning) {
    const reason = `${value}${suffix} may be ${meaning}; write the plain number, or ${value}*${suffix} for a product`;
    refuseUnlessSaved(reading, { source, start, end: end + suffix.length }, reason);
  }
  return number(value);
}

/** What a letter after a number means to a language. Nobody writes a coefficient 1, and those with `**` need a `*`. */
function meaningOf({ value }: Token, suffix: string, scanner: Scanner): string | false {
  if (suffix === 'r') return (value === '0' || value === '1') && "HOL's real number";
  const needsStar = scanner.has('**') || scanner.has('.^') || scanner.has('.*');
  if (/[ijJ]/.test(suffix)) return (value === '1' || needsStar) && 'an imaginary number';
  return (needsStar || (value.includes('.') && suffix.endsWith('0'))) && 'a number with an exponent';
}

/** `Rational(1, 3)` and `Integer(2)`, from the bracket on. Both round a decimal, each in its own way. */
export function parseExactNumber(parser: Parser, name: Token): Formula {
  const [top, bottom, ...more] = parser.list(() => {
    const first = parser.scanner.token;
    return { operand: parser.sum(), place: parser.from(first) };
  });
  const [place, isInteger] = [parser.from(name), name.value === 'Integer'];
  if (more.length > 0 || (bottom && isInteger)) refuse(place, `${name.value} has too many arguments`);
  const inside = name.source.text.slice(name.end, place.end);
  if (isInteger ? !/^.[-+\s]*\d+\s*.$/.test(inside) : inside.includes('.'))
    refuseUnlessSaved(parser.reading, place, `${written(place)} rounds its argument; write the exact value`);
  return { kind: 'product', factors: bottom ? [top.operand, { kind: 'reciprocal', ...bottom }] : [top.operand] };
}
