import { Polynomial } from '@sos/poly';
import {
  coefficientsIn,
  countedGcd,
  factorOverRationals,
  gcdOfPolynomials,
  termProductEffort,
} from '@sos/poly/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import type { Cut } from '@sos/verify/internal';

const EFFORT_FOR_FACTORING = 300_000;

/**
 * Factors that split the polynomials into parts with no y, and parts that are square-free and coprime. A polynomial
 * that is such a part already is not listed.
 */
export async function coprimeFactors(wholes: readonly Cut[], y: string, work: Work): Promise<Polynomial[]> {
  const basis: Polynomial[] = [];
  const quotient = async (p: Polynomial, divisor: Polynomial): Promise<Polynomial> => {
    await work.spend(10 + 0.3 * p.numerators.length ** 2 + termProductEffort(p, divisor));
    return p.exactQuotient(divisor)!.primitive();
  };
  const insert = async (p: Polynomial): Promise<void> => {
    if (p.degreeIn(y) === 0) return;
    for (const [i, other] of [...basis, p.derivative(y)].entries()) {
      const common = await commonFactor(p, other, work);
      if (common.degree === 0) continue;
      const rest = basis.splice(i, 1);
      await insert(common);
      for (const part of [...rest, p]) await insert(await quotient(part, common));
      return;
    }
    basis.push(p);
  };
  const polynomials = wholes.map(({ polynomial }) => polynomial).sort((a, b) => a.degree - b.degree);
  for (const p of polynomials) {
    const content = await contentIn(p, y, work);
    await insert(content.degree > 0 ? await quotient(p, content) : p);
  }
  return basis.filter((factor) => !polynomials.includes(factor));
}

/** Most pairs are coprime, and one value for the other variables shows that far sooner than their gcd. */
async function commonFactor(a: Polynomial, b: Polynomial, work: Work): Promise<Polynomial> {
  for (const [index, name] of a.variables.entries()) {
    if (a.degreeIn(name) === 0 || b.degreeIn(name) === 0) continue;
    const values = a.variables.map(() => BigInt(2 + work.random.int(250)));
    const [p, q] = [a, b].map((each) => {
      const image = new Array<bigint>(each.degreeIn(name) + 1).fill(0n);
      each.exponents.forEach((monomial, term) => {
        const times = (product: bigint, e: number, i: number): bigint =>
          i === index ? product : product * values[i] ** BigInt(e);
        image[monomial[index]] += monomial.reduce(times, each.numerators[term]);
      });
      return image;
    });
    await work.spend(5 + a.numerators.length + b.numerators.length);
    if (p.at(-1) === 0n || q.at(-1) === 0n || (await countedGcd(p, q, work)).length > 1)
      return gcdOfPolynomials(a, b, work);
  }
  return Polynomial.constant(1n, a.variables);
}

async function contentIn(p: Polynomial, y: string, work: Work): Promise<Polynomial> {
  await work.spend(5 + 3 * p.numerators.length);
  const coefficients = coefficientsIn(p, y).filter((c) => !c.isZero());
  let [content] = coefficients.sort((a, b) => a.degree - b.degree);
  for (const c of coefficients.slice(1)) if (content.degree > 0) content = await commonFactor(content, c, work);
  return content;
}

/** The roots of closed cuts in one variable become coordinates, and the lower their degree, the less those cost. */
export async function factorsOfClosedCuts(wholes: readonly Cut[], work: Work): Promise<Polynomial[]> {
  const found = new Map<string, Polynomial>();
  for (const { polynomial, closed } of wholes) {
    if (!closed || polynomial.degree < 2) continue;
    const split = await withinEffort(work, EFFORT_FOR_FACTORING, (part) =>
      factorOverRationals(polynomial.toUnivariate(), part),
    );
    // The last and longest is what the others leave.
    for (const { factor } of split?.factors.slice(0, -1) ?? []) {
      found.set(String(factor), Polynomial.fromUnivariate(factor).withVariables(polynomial.variables));
    }
  }
  return [...found.values()];
}
