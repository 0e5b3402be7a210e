import { all, type Sentence } from '../formula.js';
import { refuse, written, type Place } from '../parse-error.js';
import { mayAnnounceClaim, type Phrase } from '../scan/phrases.js';
import { parseDeclaration, parseQuantified } from './binders.js';
import { LogicParser } from './logic-parser.js';
import { refuseToken, type Parser } from './parser.js';

// The conditions that stand in a sentence with the claim.

interface Passed extends Place {
  readonly kind: Phrase['kind'];
  readonly startsSentence: boolean;
}

/** Passes the phrase that comes next, after any marks and an "and". */
function passPhrase(parser: Parser): Passed | undefined {
  const { scanner } = parser;
  let passed: Passed | undefined;
  scanner.attempt(() => {
    const startsSentence = passJoint(parser, ['.', ',', ':', ';']).includes('.');
    const { token, source } = scanner;
    const phrase = token.kind === 'forall' ? { kind: 'every' as const, end: token.end } : parser.phraseAt(token);
    if (!phrase || phrase.kind === 'iff') return false;
    passed = { ...phrase, source, start: token.start, startsSentence };
    scanner.hasSentences = true;
    scanner.restartAt(phrase.end);
    return true;
  });
  return passed;
}

function passJoint(parser: Parser, marks: readonly string[]): string[] {
  const { scanner } = parser;
  const passed: string[] = [];
  while (marks.includes(scanner.token.kind)) passed.push(scanner.advance().kind);
  if (parser.isKeyword(scanner.token, 'and')) passed.push(scanner.advance().value);
  return passed;
}

/** Declarations and conditions, up to the next phrase or the end. */
export function parseHypotheses(parser: Parser, marks: readonly string[] = [',', ';']): Sentence[] {
  const { scanner } = parser;
  const hypotheses: Sentence[] = [];
  const goesOn = (): boolean =>
    passJoint(parser, marks).length > 0 && !parser.at('end') && !parser.at('forall') && !parser.phraseAt(scanner.token);
  do hypotheses.push(all(parseDeclaration(parser) ?? [new LogicParser(parser, false).statement()]));
  while (scanner.attempt(goesOn));
  return hypotheses;
}

/** In "if A for all x, then B" and "A for x > 0, and B for x < 0", the phrase speaks of a part alone. */
export function refuseNested(phrase: Place): never {
  return refuse(
    phrase,
    `"${written(phrase)}" is not read within a condition; write one claim, with ==> for each case, and no quantifier in a hypothesis`,
  );
}

/** Where the last phrase such as "prove that" starts, or −1. */
function findLastAnnouncement(parser: Parser): number {
  const { scanner } = parser;
  if (!mayAnnounceClaim(scanner.source.text)) return -1;
  return scanner.lookAhead(() => {
    let last = -1;
    for (; !parser.at('end'); scanner.advance()) {
      const phrase = parser.phraseAt(scanner.token);
      if (phrase?.kind === 'prove') last = scanner.token.start;
    }
    return last;
  });
}

/** "Let a, b > 0 with a + b = 1. Prove that", or "For all x > 0,". A lone `∀` is left to the statement. */
export function parseOpening(parser: Parser): Sentence[] {
  const { scanner } = parser;
  const lastAnnouncement = findLastAnnouncement(parser);
  const isOpened = parser.at('forall') || parser.phraseAt(scanner.token) !== undefined;
  scanner.hasSentences = lastAnnouncement >= 0;
  const hypotheses = isOpened || lastAnnouncement < 0 ? [] : parseHypotheses(parser, [',', ';', '.']);
  for (let previous: Pick<Passed, 'kind'> | undefined = hypotheses.length > 0 ? { kind: 'let' } : undefined; ;) {
    if (parser.at('forall') && lastAnnouncement < scanner.token.start) return hypotheses;
    const phrase = passPhrase(parser);
    const isAnnounced = lastAnnouncement >= scanner.token.start;
    if (!phrase)
      return isAnnounced ? refuseToken(scanner.token, 'a phrase such as "such that" or "prove that"') : hypotheses;
    const { kind, startsSentence } = phrase;
    const followsCondition = previous?.kind === 'let' || previous?.kind === 'if';
    if (followsCondition && !startsSentence && (kind === 'every' || kind === 'if')) refuseNested(phrase);
    const isQuantifier = kind === 'every' || (/^for/i.test(written(phrase)) && (!isAnnounced || followsCondition));
    if (kind === 'prove') passJoint(parser, [',', ':']);
    else if (isQuantifier)
      hypotheses.push(...parseQuantified(parser, () => new LogicParser(parser, false).statement()));
    else if (isAnnounced) hypotheses.push(...parseHypotheses(parser, [',', ';', '.']));
    else refuse(phrase, 'it is not clear where the conditions end; write "then" or "prove that" before the claim');
    previous = isQuantifier ? { kind: 'every' } : phrase;
  }
}

/** "for all x > 0", or "with a + b = 1", after the claim. */
export function parseClosing(parser: Parser): Sentence[] {
  const hypotheses: Sentence[] = [];
  const seen = new Set<string>();
  for (let phrase = passPhrase(parser); phrase; phrase = passPhrase(parser)) {
    if (phrase.startsSentence)
      refuse(phrase, 'a sentence after the claim is not read; put its conditions before the claim');
    if (seen.has(written(phrase)) || (seen.size > 0 && phrase.kind !== 'let')) refuseNested(phrase);
    seen.add(written(phrase));
    hypotheses.push(...parseHypotheses(parser));
  }
  return hypotheses;
}
