import { refuse, type Source } from '../parse-error.js';
import type { Reading } from '../reading.js';

/** The number of polynomials, and perhaps that of the unknowns, alone on the first line. */
const HEADER = /^\s*([1-9]\d*)(?:[ \t]+\d+)?[ \t]*[\r\n]/;
const SYMBOL = /(?<![\w.])[A-Za-z]\w*/g;
/** A line of operators, names and numbers that ends as a polynomial does. */
const ANOTHER = /^\s*[-+*^/().\w \t]+;/;

/**
 * Where the polynomials are, if this is a file for PHCpack. Each ends in a semicolon, and any text may follow the last. Each
 * of its symbols is one unknown.
 */
export function polynomialsForPhc(source: Source, reading: Reading): [from: number, to: number] | undefined {
  const { text } = source;
  const header = text.includes(';') ? HEADER.exec(text) : null;
  if (!header) return undefined;
  const [from, count] = [header[0].length, Number(header[1])];
  const place = { source, start: from - header[0].trimStart().length, end: header[0].trimEnd().length };
  let to = from;
  for (let found = 0; found < count; found++) {
    to = text.indexOf(';', to) + 1;
    if (to === 0) refuse(place, `PHCpack's first line promises ${count} polynomials, but ${found} end in ";"`);
  }
  if (ANOTHER.test(text.slice(to)))
    refuse(place, `PHCpack's first line promises ${count} polynomials, but there are more`);
  for (const { 0: name, index } of text.slice(from, to).matchAll(SYMBOL)) {
    if (name === 'i' || name === 'I')
      refuse(
        { source, start: from + index, end: from + index + 1 },
        `in PHCpack's format ${name} is the imaginary unit, and coefficients must be real`,
      );
    if (!reading.listed) reading.known.add(name);
  }
  return [from, to];
}
