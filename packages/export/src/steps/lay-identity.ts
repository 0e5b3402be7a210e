import type { Polynomial } from '@sos/poly';
import type { ConeProof, ConeTerms } from '@sos/verify';
import { readPolynomial } from '@sos/verify/internal';
import { readRational } from '../goal.js';
import type { Fact } from '../origins/facts.js';
import { toTight } from '../formula/plain.js';
import { layMultiplier, layTerms, type Show } from '../short/print.js';
import { shorten, type Setting } from '../short/shorten.js';
import type { Piece } from '../short/squares.js';
import { groupsIn, keyOf, type Group, type Term } from '../short/tree.js';
import { layExpression, layPower } from '../formula/layout.js';
import { UNSEEN, type Signs } from '../statement/signs.js';
import { math, type Formula } from '../formula/formula.js';
import { groupsFor, signsIn, type Scope } from './scope.js';

/** Σ multiplier·subject = Σ terms + multiples. With no subject, the left side is 0. */
export interface Identity extends Pick<ConeProof, 'multiplier' | 'terms' | 'multiples'> {
  readonly subject?: Scope['subject'];
}

/** An equation that is 0 = 0 once the names are written out. */
export function isIdle({ polynomial, relation, origin }: Fact): boolean {
  return polynomial.isZero() || (relation === '=' && origin === 'definition');
}

interface Laid {
  readonly left: Formula;
  readonly terms: readonly Formula[];
  readonly multiples: readonly Formula[];
  readonly groups: readonly Group[];
}

/** Both sides in their short forms, with the multiplier's weight moved to the right. */
export function layIdentity({ multiplier, terms, multiples = [], subject }: Identity, scope: Scope): Laid {
  const { goal, notation } = scope;
  const read = (text: string): Polynomial => readPolynomial(text, goal.f.variables);
  const piecesOf = (list: ConeTerms): Piece[] =>
    list.flatMap(({ factors, squares }) => {
      const facts = factors.map((item) => goal.constraints[item]);
      if (facts.some(isIdle)) return [];
      const conditions = facts.flatMap(({ polynomial, nonzero }) => (nonzero ? [] : polynomial));
      const divisors = facts.flatMap(({ nonzero }) => nonzero ?? []);
      return squares
        .map(({ weight, base }) => ({ weight: readRational(weight), base: read(base), conditions, divisors }))
        .filter(({ base }) => !base.isZero());
    });
  const [leftPieces, rightPieces] = [piecesOf(multiplier ?? []), piecesOf(terms)];
  const pieces = [...leftPieces, ...rightPieces];

  const long = new Set(
    [...new Set(pieces.flatMap(({ conditions, divisors }) => [...conditions, ...divisors]))]
      .filter((g) => !notation.isShort(g))
      .map(keyOf),
  );
  const final: Show = (p, allowsNames, isSquared) =>
    allowsNames && long.has(keyOf(p))
      ? notation.nameOfCondition(p)
      : notation.expression(isSquared ? notation.upToSign(p) : p, allowsNames);
  const texts = new Map<string, string>();
  const textOf = (p: Polynomial): string => {
    const key = keyOf(p);
    // A name is given only to what the final form shows.
    if (!texts.has(key)) texts.set(key, long.has(key) ? 'g_1' : toTight(layPower(notation.expression(p), '1')));
    return texts.get(key)!;
  };
  const occurring = pieces.flatMap(({ base, conditions, divisors }) =>
    [base, ...conditions, ...divisors].flatMap((p) => p.occurringVariables()),
  );
  let signs: Signs | undefined;
  const setting: Setting = {
    groups: groupsFor(new Set(occurring), scope),
    textOf,
    isPlain: (p) => (signs ??= signsIn(goal, notation)).of(p) !== UNSEEN,
  };

  const by: Term | undefined = multiplier && shorten(leftPieces, setting);
  const scale = (by?.weight ?? readRational('1')).inverse();
  const sum = shorten(
    rightPieces.map((piece) => ({ ...piece, weight: piece.weight.mul(scale) })),
    setting,
  );
  const f = subject ?? '0';
  return {
    left: by?.factors.length ? math`${layMultiplier(by.factors, final)}*${layPower(f, '1')}` : layExpression(f),
    terms: layTerms(sum, final),
    multiples: multiples.flatMap(({ item, multiplier: text }): Formula[] => {
      const [fact, p] = [goal.constraints[item], read(text).scale(scale)];
      if (isIdle(fact) || p.isZero()) return [];
      const isShort = notation.isShort(fact.polynomial);
      const sign =
        isShort && p.numerators.every((c) => c < 0n) && fact.polynomial.numerators.some((c) => c < 0n) ? -1n : 1n;
      const g = isShort ? notation.expression(fact.polynomial.scale(sign)) : notation.nameOfCondition(fact.polynomial);
      return [p.equals(sign) ? layPower(g, '1') : layExpression(['*', notation.expression(p.scale(sign)), g])];
    }),
    groups: [...new Set([...(by ? groupsIn(by) : []), ...groupsIn(sum)])],
  };
}
