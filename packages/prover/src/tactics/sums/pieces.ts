import { Polynomial } from '@sos/poly';
import { iroot, Rational } from '@sos/rational';
import { isSame, multiplesTimes, product, repeated, type Fact, type Product } from '../../kernel/facts.js';
import { auxiliariesIn } from '../../kernel/goal.js';
import { leadingCoefficient, Signs } from '../../kernel/signs.js';
import { divideOut } from '../algebra/coprime-factors.js';
import type { Fractions } from '../algebra/fractions.js';
import { partsOf, Radicals } from '../algebra/radicals.js';

/** A part of f, for which part·∏divisors = numerator·root by the definitions. The rest is free of auxiliaries. */
export interface Piece {
  readonly part: Polynomial;
  readonly numerator: Polynomial;
  readonly divisors: readonly Fact[];
  readonly root?: PieceRoot;
}

/** `own` is a product of roots and constraints, and equals `outside` times the root of the radicand. */
export interface PieceRoot {
  readonly index: number;
  readonly radicand: Polynomial;
  readonly own: Product;
  readonly outside: Product;
}

/** f as a sum of fractions with one root each. The auxiliaries named in `constants` count as coefficients. */
export async function piecesOf(
  f: Polynomial,
  fractions: Fractions,
  constants: readonly string[],
): Promise<Piece[] | undefined> {
  const { goal } = fractions.scope;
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
      numerator: piece.root ? numerator.mul(await fractions.valueOf([piece.root.outside])) : numerator,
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
  const { scope } = fractions;
  const cleared = await fractions.clear(part, ({ kind }) => kind === 'quotient');
  const isPlain = ({ polynomial }: Fact): boolean =>
    auxiliariesIn([polynomial], scope.goal).every(({ name }) => constants.includes(name));
  const divisors = cleared.divisors.filter(isPlain);
  let { numerator } = cleared;
  for (const [divisor, count] of countsOf(cleared.divisors.filter((each) => !isPlain(each)))) {
    const radical = radicals.ofPolynomial(scope.conditionOf(divisor).polynomial);
    if (!radical) return undefined;
    const order = radicals.orderOf(radical);
    const power = repeated(divisor, order);
    const plain = await fractions.clear(await fractions.valueOf([product(power)]));
    if (!plain.divisors.every(isPlain)) return undefined;
    const times = Math.ceil(count / order);
    numerator = numerator
      .mul(divisor.polynomial.pow(times * order - count))
      .mul((await fractions.valueOf([product(plain.divisors)])).pow(times));
    if (plain.numerator.isConstant()) {
      if (plain.numerator.isZero()) return undefined;
      numerator = numerator.scale(leadingCoefficient(plain.numerator).pow(-times));
      continue;
    }
    const isKnown = ({ polynomial, relation }: Fact): boolean => relation === '>' && polynomial.equals(plain.numerator);
    const positive =
      scope.goal.constraints.find(isKnown) ??
      scope.lemma({ polynomial: plain.numerator, relation: '>', implied: true }, [
        product([...power, ...plain.divisors]),
        ...multiplesTimes(plain.multiples, -1n),
      ]);
    divisors.push(...repeated(positive, times));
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
  const { scope } = fractions;
  const radical = radicals.ofPolynomial(numerator);
  if (!radical) return undefined;
  const index = radicals.orderOf(radical);
  if (index === 1) return { part, numerator, divisors };
  const monomial = Polynomial.of(numerator.variables, [radical], [1n]);
  const roots = new Signs(scope.goal.constraints).byMonomials(monomial);
  if (!roots || roots[0].base!.degree > 0) return undefined;

  const power = await fractions.clear(monomial.pow(index));
  let radicand = power.numerator;
  const [inside, outside] = [[] as Fact[], [] as Fact[]];
  for (const [divisor, count] of countsOf(power.divisors)) {
    const times = Math.ceil(count / index);
    inside.push(...repeated(divisor, times));
    radicand = radicand.mul(divisor.polynomial.pow(times * index - count));
  }
  if (radicand.isZero()) return undefined;
  for (const fact of scope.goal.constraints) {
    const { polynomial, relation } = fact;
    if (relation === '=' || polynomial.degree * index > radicand.degree) continue;
    const { exponent, rest } = divideOut(radicand, polynomial.pow(index));
    outside.push(...repeated(fact, exponent));
    radicand = rest;
  }
  const content = leadingCoefficient(radicand).div(leadingCoefficient(radicand.primitive())).abs();
  const { factor } = splitPower(content, index);
  const root = {
    index,
    radicand: radicand.scale(factor.pow(-index)),
    own: { ...roots[0], factors: [...roots[0].factors, ...inside] },
    outside: product(outside, factor),
  };
  return { part, numerator: numerator.exactQuotient(monomial)!, divisors: [...divisors, ...inside], root };
}

/** The divisors that are left come in the goal's order, so that equal ones can be seen to be. */
function cancelled(piece: Piece, { scope }: Fractions): Piece {
  let { numerator } = piece;
  const left = piece.divisors.filter(({ polynomial }) => {
    const quotient = numerator.exactQuotient(polynomial);
    numerator = quotient ?? numerator;
    return !quotient;
  });
  const divisors = scope.goal.constraints.flatMap((condition) => left.filter((each) => isSame(each, condition)));
  return { ...piece, numerator, divisors };
}

function countsOf(facts: readonly Fact[]): [Fact, number][] {
  const distinct = new Map(facts.map((fact) => [fact.reason, fact]));
  return [...distinct.values()].map((fact) => [fact, facts.filter((other) => isSame(other, fact)).length]);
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
