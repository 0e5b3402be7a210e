import { all, any, comparison, implication, number, ZERO, type Formula, type Sentence } from '../formula.js';
import { refuse, written, type Place } from '../parse-error.js';
import { isVariable, refuseUnlessSaved } from '../reading.js';
import type { Scanner, Token } from '../scan/scanner.js';
import type { TokenKind } from '../scan/vocabulary.js';
import { isAtDeclaration, parseQuantified } from './binders.js';
import { isLogicCall, isMembership, truthOf } from './brackets.js';
import { compareChain, parseChain, splittingComma, type Chain } from './chains.js';
import { separatorBefore } from './juxtaposition.js';
import { equivalence, parseLogicCall } from './logic-calls.js';
import { parseMembership } from './membership.js';
import { refuseComma, type Parser } from './parser.js';

/** A statement, with the comma or the arrow that joins its parts if one does. How tightly those bind is anyone's guess. */
interface Clause {
  readonly sentence: Sentence;
  readonly comma?: Place;
  readonly arrow?: Place;
}

const CLOSES_TEXT = new Set<TokenKind>(['end', ';', ':', '.', ',', ')', ']', '}', 'forall']);

/**
 *     statement   = equivalence ((';' | '\quad') equivalence)*
 *     equivalence = implication ('iff' implication)?
 *     implication = disjunction ('implies' implication)?
 *     disjunction = conjunction ('or' conjunction)*
 *     conjunction = negation (('and' | ',') negation)*
 *     negation    = 'not' negation | '∀' binders statement | bracketed statement | call | chain | membership
 */
export class LogicParser {
  readonly #parser: Parser;
  readonly #scanner: Scanner;
  readonly #isClaim: boolean;
  readonly #first: Token;
  /** In `Or(x > 0, y > 0)` a comma parts the arguments, and joins nothing. */
  #isInCall = false;

  /** In a system, `onBare` gives the meaning of an expression without a relation. */
  constructor(
    parser: Parser,
    isClaim: boolean,
    private readonly onBare?: (expression: Formula) => Sentence,
  ) {
    this.#parser = parser;
    this.#scanner = parser.scanner;
    this.#isClaim = isClaim;
    this.#first = parser.scanner.token;
  }

  statement(): Sentence {
    const parts: Sentence[] = [];
    do {
      const { sentence, comma } = this.#loosest();
      parts.push(sentence);
      if (comma && this.#isClaim && this.#parser.bracketDepth === 0) {
        const reason =
          'it is ambiguous whether the comma joins two claims, or a claim and a condition; write "A and B", or "A for B"';
        refuseUnlessSaved(this.#parser.reading, comma, reason);
      }
    } while (!this.#isClaim && this.#acceptJoint());
    return all(parts);
  }

  /** A statement within `And(…)` or the like. */
  argument(): Sentence {
    return this.#within(true, () => this.#loosest().sentence);
  }

  #acceptJoint(): boolean {
    const scanner = this.#scanner;
    if (scanner.accept(';')) return !this.#isAtEnd();
    return separatorBefore(scanner) !== undefined && this.#parser.startsFactor(scanner.token);
  }

  /** Whether the statement is over, so that a comma or an "and" before this joins nothing to it. */
  #isAtEnd(): boolean {
    const { token, hasSentences, assistant } = this.#scanner;
    if (token.kind === 'end') return true;
    if (assistant || this.#parser.bracketDepth > 0) return false;
    return (
      token.kind === 'forall' ||
      this.#parser.phraseAt(token) !== undefined ||
      (hasSentences && isAtDeclaration(this.#parser))
    );
  }

  /** Passes a sign or a word of logic. */
  #advance(): Token {
    const token = this.#scanner.advance();
    if (token.kind === 'name' && token.value.toLowerCase() !== 'and')
      this.#parser.reading.keywords.set(token.value, token);
    return token;
  }

  #within<T>(isCall: boolean, parse: () => T): T {
    const outer = this.#isInCall;
    this.#isInCall = isCall;
    const result = parse();
    this.#isInCall = outer;
    return result;
  }

  #accept(word: 'and' | 'or' | 'implies' | 'iff'): Token | undefined {
    const { token } = this.#scanner;
    const phrase = word === 'iff' ? this.#parser.phraseAt(token) : undefined;
    if (phrase?.kind === 'iff') return (this.#scanner.restartAt(phrase.end), token);
    const isFound =
      token.kind === word || (word === 'implies' && token.kind === '->') || this.#parser.isKeyword(token, word);
    return isFound ? this.#advance() : undefined;
  }

  /** In Coq an equivalence binds tighter than an implication, and in Lean less tightly. */
  #loosest(): Clause {
    return this.#scanner.assistant === 'Coq'
      ? this.#implication(() => this.#equivalence(() => this.#disjunction()))
      : this.#equivalence(() => this.#implication(() => this.#disjunction()));
  }

  #equivalence(side: () => Clause): Clause {
    const left = side();
    const sign = this.#accept('iff');
    if (!sign) return left;
    const right = side();
    const [comma, arrow] = [left.comma ?? right.comma, left.arrow ?? right.arrow];
    if (comma) refuseLooseComma(comma, 'A <=> (B and C)', '(A <=> B) and C');
    if (arrow && !this.#scanner.assistant)
      refuse(arrow, 'it is ambiguous what the arrow joins; write "A ==> (B <=> C)" or "(A ==> B) <=> C"');
    return { sentence: equivalence(this.#parser, left.sentence, right.sentence, sign) };
  }

  #implication(side: () => Clause): Clause {
    const hypothesis = side();
    const arrow = this.#accept('implies');
    if (!arrow) return hypothesis;
    const conclusion = this.#parser.nested(() => this.#implication(side));
    // In a claim, "a > 0, b > 0 ==> …" lists its hypotheses. Among conditions it may be two of them.
    if (hypothesis.comma && !this.#isClaim) refuseLooseComma(hypothesis.comma, '(A and B) ==> C', 'A and (B ==> C)');
    if (conclusion.comma) refuseLooseComma(conclusion.comma, 'A ==> (B and C)', '(A ==> B) and C');
    this.#parser.reading.conditions.push(hypothesis.sentence);
    return { sentence: implication(hypothesis.sentence, conclusion.sentence, arrow), arrow };
  }

  #disjunction(): Clause {
    const cases = [this.#conjunction()];
    const sign = this.#scanner.token;
    while (this.#accept('or') || this.#acceptBars()) cases.push(this.#conjunction());
    if (cases.length === 1) return cases[0];
    const comma = cases.find((clause) => clause.comma)?.comma;
    if (comma) refuseLooseComma(comma, '(A and B) or C', 'A and (B or C)');
    return {
      sentence: any(
        cases.map(({ sentence }) => sentence),
        sign,
      ),
    };
  }

  /** `||`, or SymPy's `|` after a statement in brackets. */
  #acceptBars(): boolean {
    const { token } = this.#scanner;
    if (token.kind !== '|' || (token.startsLine && this.#parser.endsAtLine?.(token))) return false;
    this.#scanner.advance();
    if (this.#scanner.token.isGlued) this.#scanner.accept('|');
    return true;
  }

  #conjunction(): Clause {
    const scanner = this.#scanner;
    const parts: Sentence[] = [];
    let comma: Place | undefined;
    for (;;) {
      const part = this.#negation();
      parts.push(part.sentence);
      comma ??= part.comma;
      const joint = scanner.token;
      const hasComma = !this.#isInCall && scanner.accept(',');
      const hasAnd = this.#accept('and') !== undefined;
      const goesOn = hasAnd && !scanner.hasSentences ? true : (hasComma || hasAnd) && !this.#isAtEnd();
      if (!goesOn) {
        if (hasComma || hasAnd) scanner.rewind(joint);
        return { sentence: all(parts), comma };
      }
      if (hasComma && !(hasAnd && this.#isClaim)) comma ??= joint;
    }
  }

  #negation(): Clause {
    if (!this.#isAtNot()) return this.#atom();
    const place = this.#advance();
    const { sentence, comma } = this.#parser.nested(() => this.#atom(place));
    if (comma) refuseLooseComma(comma, 'not (A and B)', '(not A) and B');
    return { sentence: { kind: 'not', operands: [sentence], place } };
  }

  /** Before an operator or a relation, `not` is a name. */
  #isAtNot(): boolean {
    const scanner = this.#scanner;
    if (scanner.token.kind === 'not') return true;
    if (!this.#parser.isKeyword(scanner.token, 'not') || isLogicCall(scanner.token)) return false;
    return scanner.lookAhead(() => {
      const [word, next] = [scanner.advance(), scanner.token];
      if (next.kind === '-' || next.kind === '+') {
        const isSign = !next.isGlued && /\S/.test(next.source.text[next.end] ?? '');
        return (
          isSign &&
          refuse(word, `it is ambiguous whether "not" is a variable; write not (${next.kind}…), or list the variables`)
        );
      }
      return ['not', 'number', '|', 'truth', 'falsity'].includes(next.kind) || this.#parser.startsFactor(next);
    });
  }

  #isAtGroup(): boolean {
    return this.#scanner.token.kind !== 'opening-bar' && this.#parser.brackets.here()?.hasRelation === true;
  }

  #atom(negation?: Token): Clause {
    const [parser, scanner] = [this.#parser, this.#scanner];
    const { token } = scanner;
    if (negation && this.#isAtNot()) return this.#negation();
    if (isLogicCall(token)) return { sentence: parseLogicCall(parser, () => this.argument()) };
    if (token.kind === 'forall' || parser.isKeyword(token, 'forall')) return { sentence: this.#quantified() };
    const truth = isVariable(parser.reading, token.value) ? undefined : truthOf(token);
    if (truth !== undefined)
      return { sentence: comparison(number('0'), '=', number(truth ? '0' : '1'), scanner.advance()) };
    if (this.#isAtGroup()) {
      if (/(?:^|[\s$(])~\s*(?:\\left\s*)?$/.test(scanner.gap)) {
        refuse(token, 'it is ambiguous whether the ~ before this is "not" or a space; write \\neg, or leave it out');
      }
      const opening = parser.open();
      const sentence = this.#within(false, () => this.statement());
      parser.close(opening);
      return { sentence };
    }
    const reals = parser.namesRead + parser.castsRead;
    const clause = this.#compared(token, negation);
    if (
      scanner.assistant &&
      parser.namesRead + parser.castsRead === reals &&
      /[-/]/.test(token.source.text.slice(token.start, scanner.previousEnd))
    )
      refuse(
        parser.from(token),
        `these numbers have no type, and may be natural ones; write (1 : ${parser.reals}) for a real`,
      );
    return clause;
  }

  #quantified(): Sentence {
    const place = this.#scanner.advance();
    const statement = (): Sentence => this.#parser.nested(() => this.statement());
    const bounds = all(parseQuantified(this.#parser, statement));
    return { kind: 'forall', body: implication(bounds, statement(), place), place };
  }

  #compared(first: Token, negation?: Token): Clause {
    const startsOther = (): boolean => {
      const next = this.#scanner.token;
      if (this.#isInCall || this.#parser.isKeyword(next, 'and') || isLogicCall(next)) return true;
      return this.#isAtEnd() || this.#isAtNot() || this.#isAtGroup();
    };
    const chain = parseChain(this.#parser, startsOther, !this.#isClaim);
    const list = negation && chain.sides.find((side) => side.length > 1);
    if (list) refuseLooseComma(list[1].first, 'not (A and B)', '(not A) and (not B)');
    if (isMembership(this.#scanner.token)) return this.#membership(chain);
    if (chain.relations.length === 0) return { sentence: this.#bare(chain, first) };
    return { sentence: all(compareChain(chain, this.#parser)), comma: splittingComma(chain) };
  }

  /** A claim that is only an expression says that it is at least 0. */
  #bare({ sides: [[only, second]] }: Chain, first: Token): Sentence {
    const { token, source } = this.#scanner;
    if (written(token) === '=>')
      refuse(token, '"=>" is not a relation; write >= to compare, or put a statement before it');
    if (this.onBare && !second) return this.onBare(only.expression);
    if (!this.#isClaim && this.#scanner.hasSentences)
      refuse(
        this.#parser.from(first),
        'this is not understood; write a relation such as x >= 0, or "be positive real numbers"',
      );
    if (!this.#isClaim) refuse(token, 'a condition needs a relation, as in x >= 0 or x + y = 1');
    if (token.kind === 'prime') return comparison(only.expression, '>=', ZERO);
    if (first.start !== this.#first.start || !(CLOSES_TEXT.has(token.kind) || this.#parser.phraseAt(token))) {
      refuse(token, `expected a relation such as >=${token.kind === 'end' ? '' : `, but found "${written(token)}"`}`);
    }
    if (!second) return comparison(only.expression, '>=', ZERO);
    const start = source.text.lastIndexOf(',', second.first.start);
    return refuseComma({ source, start, end: start + 1 });
  }

  /** `a, b in R`, perhaps after a chain that ends in a number, as in `a + b = 1, a, b in R`. */
  #membership({ sides, relations }: Chain): Clause {
    const last = sides.at(-1)!;
    const followsChain = relations.length > 0;
    if (followsChain && (last.length === 1 || !last[0].isConstant)) {
      refuse(this.#scanner.token, 'put "and" or ";" before a condition with an interval');
    }
    const before = followsChain ? compareChain({ sides: sides.with(-1, [last[0]]), relations }, this.#parser) : [];
    const members = last.slice(followsChain ? 1 : 0).map(({ expression }) => expression);
    if (this.#parser.at('not-in') && members.length > 1)
      refuseLooseComma(last.at(-1)!.first, 'not (A and B)', '(not A) and (not B)');
    const sentence = all([...before, parseMembership(this.#parser, members)]);
    return { sentence, comma: followsChain ? last[1].first : undefined };
  }
}

function refuseLooseComma(comma: Place, one: string, other: string): never {
  return refuse(comma, `it is ambiguous what the comma joins; write "${one}" or "${other}"`);
}
