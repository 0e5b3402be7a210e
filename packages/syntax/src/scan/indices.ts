import { lazily, matchAt, scanName, type ScannedName } from './scan-name.js';

/** The value of each index of the sums and products around a place. */
export type Indices = ReadonlyMap<string, number>;

const INDEXED = lazily(
  () =>
    /(\\[A-Za-z]{2,10}|[\p{Lu}\p{Ll}]{1,99})(?:_\{([^{}]{1,99})\}|\[([^[\]]{1,99})\]|_([A-Za-z])(?![A-Za-z](?!_)|\d)|([ᵢⱼₖₗₘₙ][ᵢⱼₖₗₘₙ₊₋₀-₉]{0,9}))/uy,
);

/** The value of a sum such as `2i + 1`, unless it has other letters than indices. */
export function valueOfIndex(text: string, indices: Indices): number | undefined {
  const plain = text.replace(/\s|(?<=\d)\*/g, '').replaceAll('−', '-');
  let value = 0;
  for (const term of plain.split(/(?=[-+])/)) {
    const [, sign, digits, letter] = /^([-+]?)(\d{0,9})([A-Za-z]?)$/.exec(term) ?? [];
    if (!(digits || letter) || (letter && !indices.has(letter))) return undefined;
    value += Number(sign + (digits || '1')) * (indices.get(letter) ?? 1);
  }
  return value;
}

/** A name whose subscript is made of indices, as `x_i`, `x_{i+1}`, `x[i, j]` and `a_{ij}` are, with their values put in. */
export function scanIndexedName(text: string, start: number, indices: Indices): ScannedName | undefined {
  const match = matchAt(INDEXED(), text, start);
  const stem = match && scanName(match[1], 0, new Set());
  if (!match || stem?.end !== match[1].length) return undefined;
  const parts = match
    .findLast((group) => group !== undefined)!
    .normalize('NFKC')
    .split(',');
  const values = parts.map((part) => String(valueOfIndex(part, indices) ?? digitsOf(part.trim(), indices)));
  if (!values.every((value) => /^\d+$/.test(value))) return undefined;
  const wholeFrom = Math.min(stem.wholeFrom, stem.text.length);
  return { text: [stem.text, ...values].join('_'), end: start + match[0].length, wholeFrom };
}

/** `a_{ij}` becomes `a_12`, as its author would write it, while each index is one digit. */
function digitsOf(letters: string, indices: Indices): string | undefined {
  const digits = [...letters].map((letter) => indices.get(letter) ?? letter).join('');
  return digits.length === letters.length && /^[A-Za-z]+$/.test(letters) ? digits : undefined;
}
