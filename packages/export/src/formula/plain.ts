import { termsOf } from '../goal.js';
import type { Formula, Operand, Paragraph } from './formula.js';

export const WIDTH = 100;

export function needsBrackets({ polynomial, role }: Operand): boolean {
  if (role === 'base') return !/^[\p{L}\p{Nd}_]+$/u.test(polynomial);
  return role === 'factor' && /[-+]/.test(polynomial);
}

/** A formula as an algebra system would read it. */
export function toPlain(formula: Formula): string {
  return written(formula).trimEnd();
}

function written(formula: Formula): string {
  const parts = formula.map((part) => {
    if (typeof part === 'string') return part.replace(/\{(-\w+)\}/g, '($1)').replace(/[{}]/g, '');
    if ('inline' in part) return written(part.inline);
    const terms = termsOf(part.polynomial).map((term, i) => (i === 0 ? term : ` ${term[0]} ${term.slice(1)}`));
    return needsBrackets(part) ? `(${terms.join('')})` : terms.join('');
  });
  return parts.join('');
}

/** The same with no spaces around the signs in the innermost brackets. */
export function toTight(formula: Formula): string {
  return toPlain(formula).replace(/\([^()]*\)/g, (bracket) => bracket.replace(/ ([-+]) /g, '$1'));
}

export function toSentence({ parts }: Paragraph, write = toPlain): string {
  return parts.map((part) => (typeof part === 'string' ? part : write(part))).join('');
}

/** Breaks lines between words, so that they keep to 100 characters. A word is never broken. */
export function fill([first, ...words]: readonly string[], indent: string, hanging: string): string[] {
  const lines = [indent + first];
  for (const word of words) {
    if (lines.at(-1)!.length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(hanging + word);
  }
  return lines;
}

/** The pieces between the matches of `places`, with brackets kept whole where they fit on a line. */
export function splitOutside(text: string, places: RegExp): string[] {
  const pieces: string[] = [];
  let [open, depth]: [string[], number] = [[], 0];
  for (const piece of text.split(places)) {
    open.push(piece);
    depth += piece.split('(').length - piece.split(')').length;
    if (depth > 0) continue;
    const whole = open.join(' ');
    for (const each of whole.length <= WIDTH - 15 ? [whole] : open) pieces.push(each);
    open = [];
  }
  return [...pieces, ...open];
}
