import { checkWrittenTerms } from '../limits.js';
import { refuse, type Source } from '../parse-error.js';
import type { Reading } from '../reading.js';
import type { Assistant } from '../scan/patterns.js';
import { matchAt } from '../scan/scan-name.js';
import { isPlainName, Scanner, type Token } from '../scan/scanner.js';
import { CALLED_FUNCTIONS, FUNCTIONS, OPERATIONS } from '../scan/vocabulary.js';
import { truthOf } from './brackets.js';
import { ExpressionParser } from './expression-parser.js';
import { refuseToken, type Parser } from './parser.js';

// What stands around a formula that was copied from elsewhere.

const PROMPT = /\s*(?:>>> |> |julia> |sage: |(?:gp ?>|\?) |(?:In|Out) ?\[\d+\](?:\/\/\w+)? ?(?::=|=|:)|%\d+ = )/y;
const FENCE = /```\w{0,20}\r?\n/y;
const QUOTES = ['""', "''", '``', '“”', '‘’'];

export function openPart(source: Source, reading: Reading, from: number, to: number, assistant?: Assistant): Parser {
  checkWrittenTerms(reading.limits, source.text);
  return new ExpressionParser(new Scanner(source, reading, from, to, assistant), reading);
}

/** Starts after a prompt, or within quotes. */
export function openText(source: Source, reading: Reading, assistant?: Assistant): Parser {
  const { text } = source;
  const between = (from: number, to: number): Parser => openPart(source, reading, from, to, assistant);
  const [start, end] = [text.length - text.trimStart().length, text.trimEnd().length];
  const fence = text.endsWith('\n```', end) ? matchAt(FENCE, text, start) : null;
  if (fence) return between(start + fence[0].length, end - 3);
  if (end - start > 1 && QUOTES.includes(text[start] + text[end - 1])) return between(start + 1, end - 1);
  const prompt = matchAt(PROMPT, text, start);
  return between(prompt ? start + prompt[0].length : 0, text.length);
}

/** Allows the marks that close a statement or a sentence. */
export function expectEnd({ scanner }: Parser): void {
  const mark = scanner.token;
  while ([';', ':', '.', ','].includes(scanner.token.kind)) scanner.advance();
  if (scanner.token.kind === 'end') return;
  if (mark.kind === ';') refuse(scanner.token, 'there is more than one statement; give one, or join them with "and"');
  if ([')', ']', '}'].includes(mark.kind)) refuse(mark, `this "${mark.kind}" has no opening bracket`);
  refuseToken(mark, 'an operator');
}

/** The signs that give a name to what follows: `:=` alone, `=` too after parameters, or `=` after any name. */
export type Naming = 'by-colon' | 'by-parameters' | 'by-equals';

/** Passes `f :=`, `f(x, y) =`, `f[x_] :=` and `(x, y) ->`. It gives the sign after the name, if there is one. */
export function skipDefinition(parser: Parser, naming: Naming): Token | undefined {
  const { scanner, reading } = parser;
  const start = scanner.token;
  const bind = (parameters: readonly Token[]): true => {
    for (const token of parameters) parser.bind(token, token.value.replace(/(?<=.)_$/, ''));
    return true;
  };
  let sign: Token | undefined;
  const isNamed = scanner.attempt(() => {
    if (!mayBeDefined(start) || reading.templates.has(start.value)) return false;
    scanner.advance();
    const parameters = parameterList(scanner);
    const mayUseEquals = naming === 'by-equals' || (naming === 'by-parameters' && parameters !== undefined);
    const isCall =
      parameters !== undefined && [OPERATIONS, FUNCTIONS, CALLED_FUNCTIONS].some((words) => words.has(start.value));
    sign = scanner.token;
    if (isCall || !(scanner.accept(':=') || (mayUseEquals && scanner.accept('=')))) return false;
    reading.defined.set(start.value, start);
    return bind(parameters ?? []);
  });
  scanner.attempt(() => {
    const parameters = mayBeDefined(scanner.token) ? [scanner.advance()] : parameterList(scanner);
    return parameters !== undefined && scanner.accept('->') && bind(parameters);
  });
  return isNamed ? sign : undefined;
}

const mayBeDefined = (token: Token): boolean => isPlainName(token) && truthOf(token) === undefined;

/** `(x, y)` or `[x_, y_]`. Anything else is left unread. */
function parameterList(scanner: Scanner): Token[] | undefined {
  const opening = scanner.token;
  if (!scanner.accept('(') && !scanner.accept('[')) return undefined;
  const parameters: Token[] = [];
  while (mayBeDefined(scanner.token)) {
    parameters.push(scanner.advance());
    if (scanner.accept(opening.kind === '(' ? ')' : ']')) return parameters;
    if (!scanner.accept(',')) break;
  }
  scanner.rewind(opening);
  return undefined;
}
