import { comparison, type Comparison, type Formula } from '../formula.js';
import { refuse } from '../parse-error.js';
import { isRelation, type Token } from '../scan/scanner.js';
import type { Comparator } from '../tree.js';
import { isWithinNumber, refuseComma, type Parser } from './parser.js';

interface Operand {
  readonly expression: Formula;
  readonly isConstant: boolean;
  readonly first: Token;
}

/** `sides[i] relations[i] sides[i + 1]`, where a side is a list such as `a, b, c`. */
export interface Chain {
  readonly sides: (readonly Operand[])[];
  readonly relations: Token[];
}

const direction = ({ kind }: Token): string => (kind === '!=' ? '=' : kind[0]);

/** A list ends before a comma after which `startsOther` holds. */
export function parseChain(parser: Parser, startsOther: () => boolean, isAmongConditions: boolean): Chain {
  const { scanner } = parser;
  const chain: Chain = { sides: [], relations: [] };
  checkTilde(parser);
  for (;;) {
    const followsRelation = chain.relations.length > 0;
    [parser.possibleEnd, parser.mayEndCondition] = [undefined, followsRelation && isAmongConditions];
    chain.sides.push(parseList(parser, startsOther, followsRelation));
    if (!isRelation(scanner.token)) return chain;
    if (followsRelation) checkMiddle(parser);
    chain.relations.push(scanner.advance());
  }
}

/** Read as one chain, `0 < x \quad -1 < y` says something else, and `x > 0 y > 0` holds nowhere. */
function checkMiddle({ possibleEnd }: Parser): void {
  if (!possibleEnd) return;
  refuse(
    possibleEnd.place,
    `it is ambiguous whether ${possibleEnd.sign} joins two comparisons or lies within one expression; write && for the first, or put the expression in brackets`,
  );
}

/** At the start of a comparison, where a `~` was passed as LaTeX's space. In `x > 0,~y > 0` it is one. */
function checkTilde({ scanner }: Parser): void {
  const { token, source, previousEnd, layout, gap } = scanner;
  if (!/~\s*$/.test(gap) || layout.looksLikeLatex) return;
  if (!/(?:[,;]|~and)~$/.test(source.text.slice(Math.max(0, previousEnd - 4), previousEnd + 1)))
    refuse(token, 'it is ambiguous whether the ~ before this is "not" or a space; write ¬, or leave it out');
}

export const comparatorOf = ({ kind }: Token): Comparator => (kind === '==' ? '=' : kind) as Comparator;

export function compareChain(chain: Chain, parser: Parser): Comparison[] {
  return chain.relations.flatMap((relation, i) => {
    if (relation.kind === '!=' && chain.relations[i - 1]?.kind === '!=' && !endsAtFirstComma(chain, i)) {
      refuse(relation, 'a != b != c is ambiguous; write a != b and b != c, and add a != c if all three differ');
    }
    const [left, right] = [sideAfter(chain, i), sideBefore(chain, i + 1)];
    checkLists(left, relation, right);
    parser.countRepeats(left.length * right.length);
    return left.flatMap((a) =>
      right.map((b) => comparison(a.expression, comparatorOf(relation), b.expression, relation)),
    );
  });
}

/** What follows the first comma that ends one condition and begins another. */
export function splittingComma(chain: Chain): Token | undefined {
  return chain.sides.find((_, i) => endsAtFirstComma(chain, i))?.[1].first;
}

function parseList(parser: Parser, startsOther: () => boolean, followsRelation: boolean): Operand[] {
  const { scanner } = parser;
  const list: Operand[] = [];
  for (;;) {
    const [first, namesBefore] = [scanner.token, parser.namesRead];
    list.push({ expression: parser.sum(), isConstant: parser.namesRead === namesBefore, first });
    const comma = scanner.token;
    if (!scanner.accept(',') || scanner.token.kind === 'end') return list;
    if (startsOther()) {
      scanner.rewind(comma);
      return list;
    }
    if (followsRelation) checkTilde(parser);
    if (isWithinNumber(comma, scanner.token)) refuseComma(comma);
  }
}

/** The operands of side i that the relation on their right applies to. */
function sideAfter(chain: Chain, i: number): readonly Operand[] {
  return endsAtFirstComma(chain, i) ? chain.sides[i].slice(1) : chain.sides[i];
}

/** The operands of side i that the relation on their left applies to. */
function sideBefore(chain: Chain, i: number): readonly Operand[] {
  return endsAtFirstComma(chain, i) ? chain.sides[i].slice(0, 1) : chain.sides[i];
}

/** Tells the comma of `x >= 0, y >= 0`, which ends a condition, from that of `0 <= x, y <= 1`, which does not. */
function endsAtFirstComma({ sides, relations }: Chain, i: number): boolean {
  const side = sides[i];
  if (i === 0 || i === relations.length || side.length === 1) return false;
  const [first, second] = side;
  const runsOneWay = direction(relations[i - 1]) === direction(relations[i]) && direction(relations[i]) !== '=';
  if (first.isConstant) return true;
  if (side.length === 2 && (!runsOneWay || second.isConstant || first.expression === second.expression)) return true;
  const isBetweenConstants = sides[i - 1].at(-1)!.isConstant && sides[i + 1][0].isConstant;
  if (runsOneWay && isBetweenConstants && side.every(({ expression }) => expression.kind === 'name')) return false;
  return refuse(
    second.first,
    'it is ambiguous whether the comma before this starts a new condition; join conditions with "and"',
  );
}

function checkLists(left: readonly Operand[], relation: Token, right: readonly Operand[]): void {
  if (right.length > 1 && (left.length > 1 || direction(relation) === '=')) {
    refuse(right[1].first, 'a list after this relation is ambiguous; write each condition out');
  }
  const constant = [left, right].find((side) => side.length > 1)?.find((operand) => operand.isConstant);
  if (constant) refuse(constant.first, 'a number in a list is ambiguous; write decimals with a point, not a comma');
}
