import { all, implication, type Sentence } from '../formula.js';
import { refuse } from '../parse-error.js';
import { matchAt } from '../scan/scan-name.js';
import { parseTypedBinders } from './binders.js';
import { LogicParser } from './logic-parser.js';
import { refuseToken, type Parser } from './parser.js';
import { expectEnd } from './text.js';

const PREAMBLE = {
  Lean: /(?:import|open|set_option|namespace|(?:noncomputable )?section)\b.*/y,
  Coq: /(?:Require|From|Import|Section|(?:Local )?Open Scope)\s[^]*?\.(?=\s)/y,
};
const HEADING = {
  Lean: /(?:(?:private|protected) )?(?:(?:theorem|lemma)\s+[^\s:({[]+|example\b)/y,
  Coq: /(?:Theorem|Lemma|Corollary|Proposition|Fact|Remark|Example)\s+[\w']+|(Goal)\b/y,
};
const NEXT_HEADING = /^\s*(?:theorem|lemma|example|Theorem|Lemma|Corollary|Proposition|Goal)\s/gm;

/** A statement of Lean or Coq, or a whole theorem with its binders. Its proof is not read. */
export function parseTheorem(parser: Parser): Sentence {
  const { scanner } = parser;
  const [{ text }, assistant] = [scanner.source, scanner.assistant!];
  const pass = (pattern: RegExp): RegExpExecArray | null => {
    const match = matchAt(pattern, text, scanner.token.start);
    if (match) scanner.restartAt(scanner.token.start + match[0].length);
    return match;
  };
  const statement = (): Sentence => new LogicParser(parser, true).statement();
  while (pass(PREAMBLE[assistant]));
  const place = scanner.token;
  const heading = pass(HEADING[assistant]);
  if (!heading && !isAtBinders(parser)) {
    const body = statement();
    if (!parser.at(':=')) expectEnd(parser);
    return { kind: 'forall', body, place };
  }
  parser.needsBinders = true;
  const hypotheses = heading?.[1] ? [] : parseTypedBinders(parser, statement);
  if (!heading?.[1] && !scanner.accept(':')) refuseToken(scanner.token, 'a binder or ":"');
  const body = implication(all(hypotheses), statement(), place);
  const { token } = scanner;
  const hasProof = assistant === 'Lean' ? parser.at(':=') : matchAt(/\.\s/y, text, token.start);
  if (!hasProof) expectEnd(parser);
  const next = matchAt(NEXT_HEADING, text, token.start);
  if (next)
    refuse(
      { ...token, start: next.index, end: next.index + next[0].length },
      'there is more than one theorem; give one',
    );
  return { kind: 'forall', body, place };
}

/** As in `(a b : ℝ) (h : 0 < a) : …`, a theorem without its name. */
function isAtBinders(parser: Parser): boolean {
  return parser.scanner.lookAhead(() => {
    for (let group = parser.brackets.here(); group; group = parser.brackets.here()) parser.scanner.restartAt(group.end);
    return parser.at(':');
  });
}
