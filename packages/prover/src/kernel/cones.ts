import { Polynomial, type Constraint, type WeightedSquare } from '@sos/poly';
import { Rational, type RationalLike } from '@sos/rational';
import type { ConeProof, ConeTerms, Proof } from '@sos/verify';
import { readPolynomial, type unlimitedArithmetic } from '@sos/verify/internal';
import { writeSquares } from './write-parts.js';

export type Arithmetic = ReturnType<typeof unlimitedArithmetic>;

/** Σ squares·∏(the constraints numbered in factors) */
export type Cone = readonly {
  readonly factors: readonly number[];
  readonly squares: readonly WeightedSquare<Polynomial>[];
}[];

/** Σ cofactor·(the equality with that number) */
export type Multiples = readonly { readonly item: number; readonly cofactor: Polynomial }[];

/** multiplier·f = terms + multiples */
export interface Identity {
  readonly multiplier?: Cone;
  readonly terms: Cone;
  readonly multiples?: Multiples;
}

const UNIT = Polynomial.constant(1n);

export const ONE: Cone = product([]);

export function product(factors: readonly number[], weight: RationalLike = 1n, base = UNIT): Cone {
  return [{ factors, squares: [{ weight: Rational.from(weight), base }] }];
}

/** The cone times some constraints, a positive number and a square. */
export function times(cone: Cone, factors: readonly number[], weight: RationalLike = 1n, base?: Polynomial): Cone {
  return cone.map((term) => ({
    factors: [...term.factors, ...factors],
    squares: term.squares.map((square) => ({
      weight: square.weight.mul(weight),
      base: base?.mul(square.base) ?? square.base,
    })),
  }));
}

export function valueOf(cone: Cone, constraints: readonly Constraint[], math: Arithmetic): Promise<Polynomial> {
  return math.sumOver(cone, async ({ factors, squares }) => {
    const sum = await math.sumOver(squares, async ({ weight, base }) =>
      (await math.multiply(base, base)).scale(weight),
    );
    return math.product([...factors.map((item) => constraints[item].polynomial), sum]);
  });
}

/** One square for each term. */
export function piecesOf(cone: Cone): Cone {
  return cone.flatMap(({ factors, squares }) => squares.map((square) => ({ factors, squares: [square] })));
}

/** The index, among `piecesOf(cone)`, of one that is positive on the whole set, or −1. */
function positivePiece(cone: Cone, constraints: readonly Constraint[]): number {
  return piecesOf(cone).findIndex(
    ({ factors, squares: [{ weight, base }] }) =>
      base.degree === 0 && !weight.isZero() && factors.every((item) => constraints[item].relation === '>'),
  );
}

export function isPositive(cone: Cone, constraints: readonly Constraint[]): boolean {
  return positivePiece(cone, constraints) >= 0;
}

/** From terms + multiples = 0, where some piece of the terms is positive: the identity that proves −1 ≥ 0. */
export function contradiction(terms: Cone, multiples: Multiples, constraints: readonly Constraint[]): Identity {
  const [pieces, positive] = [piecesOf(terms), positivePiece(terms, constraints)];
  return { multiplier: [pieces[positive]], terms: pieces.toSpliced(positive, 1), multiples };
}

export function writeCone({ multiplier, terms, multiples = [] }: Identity): ConeProof {
  const items = [...new Set(multiples.map(({ item }) => item))].sort((a, b) => a - b);
  const combination = items.flatMap((item) => {
    const sum = Polynomial.sum(multiples.flatMap((multiple) => (multiple.item === item ? multiple.cofactor : [])));
    return sum.isZero() ? [] : { item, multiplier: String(sum) };
  });
  const written = multiplier && writeTerms(multiplier);
  return {
    kind: 'cone',
    ...(written && JSON.stringify(written) !== JSON.stringify(writeTerms(ONE)) && { multiplier: written }),
    terms: writeTerms(terms),
    ...(combination.length > 0 && { multiples: combination }),
  };
}

function writeTerms(cone: Cone): ConeTerms {
  return cone
    .map(({ factors, squares }) => ({ factors, squares: writeSquares(squares) }))
    .filter(({ squares }) => squares.length > 0);
}

/** The identity of a proof that is just one, and is short enough to be built into another. */
export function identityOf(proof: Proof, variables: readonly string[]): Identity | undefined {
  const LONGEST = 20_000;
  const isPlain = (proof.kind === 'cone' && !proof.vanishing) || (proof.kind === 'squares' && !proof.multiplier);
  if (!isPlain || JSON.stringify(proof).length > LONGEST) return undefined;
  const read = (terms: ConeTerms): Cone =>
    terms.map(({ factors, squares }) => ({
      factors,
      squares: squares.map(({ weight, base }) => ({
        weight: Rational.from(weight),
        base: readPolynomial(base, variables),
      })),
    }));
  if (proof.kind === 'squares') return { terms: read([{ factors: [], squares: proof.squares }]) };
  return {
    multiplier: proof.multiplier && read(proof.multiplier),
    terms: read(proof.terms),
    multiples: proof.multiples?.map(({ item, multiplier }) => ({
      item,
      cofactor: readPolynomial(multiplier, variables),
    })),
  };
}
