import { CALLED_FUNCTIONS, GREEK_LETTERS } from './vocabulary.js';

export interface ScannedName {
  /** The one spelling that `x_1`, `x_{1}`, `x[1]` and `x₁` share. */
  readonly text: string;
  readonly end: number;
  /** No product of names may be split at or after this index, because the writer marked that part as one piece. */
  readonly wholeFrom: number;
  /** The exponent of `x^2_1`, which is written inside the name. */
  readonly exponent?: string;
}

export const LONGEST_NAME = 4096;

/** Even to create a pattern with Unicode classes takes a noticeable time. */
export function lazily(create: () => RegExp): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= create());
}

/** Most names are like this. Trying it first saves compiling the Unicode patterns, which outlasts a small proof. */
const PLAIN_NAME = /(?!Subscript)[A-Za-z]\w{0,99}(?<!_)(?=[-+*/),=<>]|\^\d+(?![\d_])|$| [-+*/<>=\d])/y;
const ANY_NAME = lazily(() => /[\p{L}_][\p{L}\p{Nd}_]{0,4096}/uy);
// Modifier letters are left out: xⁿ and xᵢ are a power and a subscript. So are º and ª, which stand in for powers.
const WORD = lazily(
  () => /(?![ªº])[\p{Lu}\p{Ll}\p{Lt}\p{Lo}_](?:(?![ªº])[\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{Mn}\d_]){0,4096}/uy,
);
const WRAPPED_WORD = lazily(
  () => /\\(?:math(?:rm|it|sf|tt)|text(?:rm|it)?|operatorname|mbox) ?\{ *(\p{L}[\p{L}\d]{0,99}) *\}/uy,
);
const BRACED_WORD = lazily(() => /\{(?:\\(?:it|rm) +(\p{L}[\p{L}\d]{0,99})|(\p{L})(?=\}_))\}/uy);
const GREEK_COMMAND = /\\([A-Za-z]{2,10})(?![A-Za-z])|\\\[([A-Za-z]{2,20})\]/y;
const MATHEMATICA_SUBSCRIPT = lazily(
  () => /Subscript\[\s*(\p{L}{1,99}|\\\[[A-Za-z]{2,20}\]),\s*(\d{1,99}(?:,\s*\d{1,99}){0,9})\s*\]/uy,
);

const INDICES = String.raw` *([\p{L}\d]{1,99}(?: *, *[\p{L}\d]{1,99}){0,9}) *`;
const NUMBERS = String.raw` *(\d{1,99}(?: *, *\d{1,99}){0,9}) *`;
const LOWERED = '([₀-₉ₐₑₒₓₕ-ₜᵢ-ᵥⱼ]{1,99}(?:[,ˏ][₀-₉]{1,99}){0,9})';
const LATEX_SUBSCRIPT = String.raw` ?_ ?\{${INDICES}\}|_\{\{${INDICES}\}\}|_\{?\\([a-zA-Z]{2,10})(?:(?<=\{\\\w+)\}|(?<!\{\\\w+))`;
const SUBSCRIPT = lazily(
  () => new RegExp(String.raw`${LATEX_SUBSCRIPT}|\[${NUMBERS}\]|\[\[${NUMBERS}\]\]|${LOWERED}`, 'uy'),
);
const BARE_SUBSCRIPT = lazily(() => /_(\d{1,99}|\p{L})/uy);
const EXPONENT_BEFORE_SUBSCRIPT = /\^(\d{1,9})(?=_)|\^\{ *(\d{1,9}) *\}(?=_)|([⁰¹²³⁴-⁹]{1,9})(?=[₀-₉])/y;
/** Letters that differ from plain ones only in type: a PDF's italics and ligatures, full-width forms, the micro sign. */
const TYPOGRAPHIC = /[\u{1d434}-\u{1d467}\u{1d6e2}-\u{1d71b}ℎµﬀ-ﬄＡ-Ｚａ-ｚ]/gu;

export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

const firstGroup = (match: RegExpExecArray): string => match.find((group, i) => i > 0 && group !== undefined)!;
const joinIndices = (indices: string): string => indices.replace(/\s*[,ˏ]\s*/g, '_').normalize('NFKC');

/** The name that starts at `start`, if one does. A name in `known` is taken as it stands, whatever letters it has. */
export function scanName(text: string, start: number, known: ReadonlySet<string>): ScannedName | undefined {
  const plain = matchAt(PLAIN_NAME, text, start)?.[0];
  if (plain) return { text: plain, end: start + plain.length, wholeFrom: Infinity };
  let name = scanMarkedName(text, start) ?? scanWord(text, start, known);
  while (name && name.text.length <= LONGEST_NAME) {
    const longer = withSubscript(text, name);
    if (!longer) break;
    name = longer;
  }
  return name;
}

function scanWord(text: string, start: number, known: ReadonlySet<string>): ScannedName | undefined {
  const verbatim = known.size > 0 ? matchAt(ANY_NAME(), text, start)?.[0] : undefined;
  if (verbatim && known.has(verbatim)) return { text: verbatim, end: start + verbatim.length, wholeFrom: Infinity };
  let word = matchAt(WORD(), text, start)?.[0];
  if (word === undefined) return undefined;
  if (word.endsWith('_') && word.length > 1 && /[{\\ ]/.test(text[start + word.length] ?? '')) {
    if (matchAt(SUBSCRIPT(), text, start + word.length - 1)) word = word.slice(0, -1);
  }
  const plain = /^\w+$/.test(word) ? word : word.replace(TYPOGRAPHIC, (c) => c.normalize('NFKC')).normalize('NFC');
  return { text: plain, end: start + word.length, wholeFrom: Infinity };
}

/** `\alpha`, `\[Alpha]`, `\mathit{len}`, `{x}` before a subscript, and `Subscript[x, 1]`. */
function scanMarkedName(text: string, start: number): ScannedName | undefined {
  const whole = (name: string, match: RegExpExecArray): ScannedName => {
    return { text: name, end: start + match[0].length, wholeFrom: 0 };
  };
  if (text[start] === 'S') {
    const match = matchAt(MATHEMATICA_SUBSCRIPT(), text, start);
    const base = match && (match[1].startsWith('\\') ? scanMarkedName(match[1], 0)?.text : match[1]);
    return base ? whole(`${base}_${joinIndices(match[2])}`, match) : undefined;
  }
  if (text[start] !== '\\' && text[start] !== '{') return undefined;
  const wrapped = matchAt(text[start] === '{' ? BRACED_WORD() : WRAPPED_WORD(), text, start);
  if (wrapped) return whole(firstGroup(wrapped), wrapped);
  const command = matchAt(GREEK_COMMAND, text, start);
  if (!command) return undefined;
  if (command[1]) return GREEK_LETTERS.has(command[1].toLowerCase()) ? whole(command[1], command) : undefined;
  const letter = GREEK_LETTERS.get(command[2].replace(/^Capital/, '').toLowerCase());
  return letter ? whole(command[2].startsWith('Capital') ? letter.toUpperCase() : letter, command) : undefined;
}

function withSubscript(text: string, name: ScannedName): ScannedName | undefined {
  const next = text[name.end];
  if (next === undefined || '*+-)/'.includes(next)) return undefined;
  if (next === '[' && isMathematicaFunction(name.text)) return undefined;
  const raised = name.exponent === undefined ? matchAt(EXPONENT_BEFORE_SUBSCRIPT, text, name.end) : null;
  const at = name.end + (raised?.[0].length ?? 0);
  const subscript = matchAt(SUBSCRIPT(), text, at) ?? matchAt(BARE_SUBSCRIPT(), text, at);
  if (!subscript) return undefined;
  return {
    text: `${name.text}_${joinIndices(firstGroup(subscript))}`,
    end: at + subscript[0].length,
    wholeFrom: Math.min(name.wholeFrom, name.text.length),
    exponent: raised ? firstGroup(raised).normalize('NFKC') : name.exponent,
  };
}

/** `Rational[1, 2]` and `Zeta[3]` have the shape of `x[1, 2]`. */
function isMathematicaFunction(word: string): boolean {
  const lower = word.toLowerCase();
  return /^[A-Z][a-z][A-Za-z]+$/.test(word) && (CALLED_FUNCTIONS.has(lower) || !GREEK_LETTERS.has(lower));
}

/** The letters that a name starts with. */
export const stemOf = (text: string): string => /^[a-z]*(?=[\d_]|$)/i.exec(text)?.[0] ?? /^\p{L}*/u.exec(text)![0];
export const isGreek = (word: string): boolean => GREEK_LETTERS.has(word.toLowerCase());
