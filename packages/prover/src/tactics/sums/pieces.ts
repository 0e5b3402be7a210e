import { Polynomial } from '@sos/poly';
import { iroot, Rational } from '@sos/rational';
import { contradiction, product, writeCone, type Cone } from '../../kernel/cones.js';
import { divideOut } from '../algebra/coprime-factors.js';
import type { Fractions } from '../algebra/fractions.js';
import { leadingCoefficient, Signs } from '../../kernel/signs.js';
import { auxiliariesIn } from '../../kernel/goal.js';
import { partsOf, Radicals } from '../algebra/radicals.js';

/** A part of f, for which part·∏divisors = numerator·root by the definitions. The rest is free of auxiliaries. */
export interface Piece {
  readonly part: Polynomial;
  readonly numerator: Polynomial;
  readonly divisors: readonly number[];
  readonly root?: PieceRoot;
}

/** `own` is a product of roots and constraints, and equals `outside` times the root of the radicand. */
export interface PieceRoot {
  readonly index: number;
  readonly radicand: Polynomial;
  readonly own: Cone;
  readonly outside: Cone;
}

/** f as a sum of fractions with one root each. The auxiliaries named in `constants` count as coefficients. */
export async function piecesOf(
  f: Polynomial,
  fractions: Fractions,
  constants: readonly string[],
): Promise<Piece[] | undefined> {
  const { goal } = fractions.ledger;
  const radicals = new Radicals(goal, constants);
  if (!radicals.groupsOf(f)) return undefined;
  const isAuxiliary = f.variables.map(
    (name) => !constants.includes(name) && goal.auxiliaries.some((each) => each.name === name),
  );
  const pieces: Piece[] = [];
  for (const part of partsOf(f, (monomial) => monomial.filter((_, i) => isAuxiliary[i]).join())) {
    const fraction = await withPlainDivisor(part, fractions, radicals, constants);
    const piece = fraction && (await withOneRoot(part, fraction, fractions, radicals));
    if (!piece) return undefined;
    const { numerator, ...rest } = cancelled(piece, fractions);
    pieces.push({
      ...rest,
      numerator: piece.root ? numerator.mul(await fractions.valueOf(piece.root.outside)) : numerator,
    });
  }
  return pieces;
}

type Fraction = Pick<Piece, 'numerator' | 'divisors'>;

/** A root in the divisor is completed to a power that is free of roots. */
async function withPlainDivisor(
  part: Polynomial,
  fractions: Fractions,
  radicals: Radicals,
  constants: readonly string[],
): Promise<Fraction | undefined> {
  const { ledger } = fractions;
  const cleared = await fractions.clear(part, ({ kind }) => kind === 'quotient');
  const isPlain = (item: number): boolean =>
    auxiliariesIn([ledger.polynomialOf(item)], ledger.goal).every(({ name }) => constants.includes(name));
  const divisors = cleared.divisors.filter(isPlain);
  let { numerator } = cleared;
  for (const [item, count] of countsOf(cleared.divisors.filter((each) => !isPlain(each)))) {
    const radical = radicals.ofPolynomial(ledger.polynomialOf(item));
    if (!radical) return undefined;
    const order = radicals.orderOf(radical);
    const power = new Array<number>(order).fill(item);
    const plain = await fractions.clear(await fractions.valueOf(product(power)));
    if (!plain.divisors.every(isPlain)) return undefined;
    const times = Math.ceil(count / order);
    numerator = numerator
      .mul(ledger.polynomialOf(item).pow(times * order - count))
      .mul((await fractions.valueOf(product(plain.divisors))).pow(times));
    if (plain.numerator.isConstant()) {
      if (plain.numerator.isZero()) return undefined;
      numerator = numerator.scale(leadingCoefficient(plain.numerator).pow(-times));
      continue;
    }
    const known = new Signs(ledger.goal.constraints).termsOf(plain.numerator);
    let positive =
      known?.length === 1 &&
      known[0].factors.length === 1 &&
      ledger.polynomialOf(known[0].factors[0]).equals(plain.numerator)
        ? known[0].factors[0]
        : -1;
    if (ledger.goal.constraints[positive]?.relation !== '>') {
      const constraints = [...ledger.goal.constraints, { polynomial: plain.numerator.neg(), relation: '>=' } as const];
      const terms = [...product([...power, ...plain.divisors]), ...product([constraints.length - 1])];
      const multiples = plain.multiples.map(({ item: each, cofactor }) => ({ item: each, cofactor: cofactor.neg() }));
      positive = ledger.lemma(
        { polynomial: plain.numerator, relation: '>', implied: true },
        writeCone(contradiction(terms, multiples, constraints)),
      );
    }
    divisors.push(...new Array<number>(times).fill(positive));
  }
  const reduced = await fractions.clear(numerator);
  return reduced.divisors.every(isPlain)
    ? { numerator: reduced.numerator, divisors: [...divisors, ...reduced.divisors] }
    : undefined;
}

/** The roots of the numerator become one, of a polynomial with no obvious power among its factors. The numerator lacks `outside` as yet. */
async function withOneRoot(
  part: Polynomial,
  { numerator, divisors }: Fraction,
  fractions: Fractions,
  radicals: Radicals,
): Promise<Piece | undefined> {
  const { ledger } = fractions;
  const radical = radicals.ofPolynomial(numerator);
  if (!radical) return undefined;
  const index = radicals.orderOf(radical);
  if (index === 1) return { part, numerator, divisors };
  const monomial = Polynomial.of(numerator.variables, [radical], [1n]);
  const roots = new Signs(ledger.goal.constraints).byMonomials(monomial);
  if (!roots || roots[0].squares[0].base.degree > 0) return undefined;

  const power = await fractions.clear(monomial.pow(index));
  let radicand = power.numerator;
  const [inside, outside] = [[] as number[], [] as number[]];
  for (const [item, count] of countsOf(power.divisors)) {
    const times = Math.ceil(count / index);
    inside.push(...new Array<number>(times).fill(item));
    radicand = radicand.mul(ledger.polynomialOf(item).pow(times * index - count));
  }
  if (radicand.isZero()) return undefined;
  for (const [item, { polynomial, relation }] of ledger.goal.constraints.entries()) {
    if (relation === '=' || polynomial.degree * index > radicand.degree) continue;
    const { exponent, rest } = divideOut(radicand, polynomial.pow(index));
    outside.push(...new Array<number>(exponent).fill(item));
    radicand = rest;
  }
  const content = leadingCoefficient(radicand).div(leadingCoefficient(radicand.primitive())).abs();
  const { factor } = splitPower(content, index);
  const root = {
    index,
    radicand: radicand.scale(factor.pow(-index)),
    own: [{ ...roots[0], factors: [...roots[0].factors, ...inside] }],
    outside: product(outside, factor),
  };
  return { part, numerator: numerator.exactQuotient(monomial)!, divisors: [...divisors, ...inside], root };
}

function cancelled(piece: Piece, { ledger }: Fractions): Piece {
  let { numerator } = piece;
  const divisors = piece.divisors.filter((item) => {
    const quotient = numerator.exactQuotient(ledger.polynomialOf(item));
    numerator = quotient ?? numerator;
    return !quotient;
  });
  return { ...piece, numerator, divisors: divisors.sort((a, b) => a - b) };
}

function countsOf(items: readonly number[]): Map<number, number> {
  return new Map(items.map((item) => [item, items.filter((other) => other === item).length]));
}

/** A positive x as factorⁱⁿᵈᵉˣ·rest, where the integer rest has no such power of a small prime in it. */
export function splitPower(x: Rational, index: number): { factor: Rational; rest: bigint } {
  let [factor, rest] = [1n, x.numerator * x.denominator ** BigInt(index - 1)];
  for (let p = 2n; p < 1000n && p ** BigInt(index) <= rest; p++) {
    for (const power = p ** BigInt(index); rest % power === 0n; rest /= power) factor *= p;
  }
  const root = iroot(rest, index);
  return root ** BigInt(index) === rest
    ? { factor: Rational.of(factor * root, x.denominator), rest: 1n }
    : { factor: Rational.of(factor, x.denominator), rest };
}
