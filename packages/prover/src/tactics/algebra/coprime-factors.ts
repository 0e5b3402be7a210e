import { Polynomial } from '@sos/poly';
import { factorSquareFree, gcdOfPolynomials } from '@sos/poly/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { withoutUnusedVariables } from '../../kernel/finding.js';

/** A factor that is missed only makes a common denominator larger. */
const EFFORT_FOR_ONE_GCD = 200_000;

/** Primitive polynomials, as small as gcds can make them, of which each given one is a product up to a constant. */
export async function coprimeFactors(polynomials: readonly Polynomial[], work: Work): Promise<Polynomial[]> {
  const pending: Polynomial[] = [];
  for (const p of new Map(polynomials.filter((q) => q.degree > 0).map((q) => [String(q.primitive()), q])).values()) {
    const least = p.variables.map((_, i) =>
      p.exponents.reduce((low, monomial) => Math.min(low, monomial[i]), Infinity),
    );
    pending.push(...p.variables.filter((_, i) => least[i] > 0).map((name) => Polynomial.variable(name, p.variables)));
    const rest = Polynomial.of(
      p.variables,
      p.exponents.map((monomial) => monomial.map((e, i) => e - least[i])),
      p.numerators,
    );
    const split =
      rest.degree > 1
        ? await withinEffort(work, EFFORT_FOR_ONE_GCD, (part) => factorSquareFree(withoutUnusedVariables(rest), part))
        : undefined;
    pending.push(...(split?.factors.map(({ factor }) => factor.withVariables(p.variables)) ?? [rest.primitive()]));
  }
  const basis: Polynomial[] = [];
  for (let next = pending.shift(); next; next = pending.shift()) {
    if (next.degree < 1) continue;
    let common: Polynomial | undefined;
    let index = 0;
    while (index < basis.length && !(common = await commonFactor(next, basis[index], work))) index++;
    if (!common) basis.push(next.primitive());
    else if (common.degree === basis[index].degree) pending.unshift(next.exactQuotient(common)!);
    else pending.unshift(common, next.exactQuotient(common)!, basis.splice(index, 1)[0].exactQuotient(common)!);
  }
  return basis;
}

async function commonFactor(a: Polynomial, b: Polynomial, work: Work): Promise<Polynomial | undefined> {
  await work.spend(10 + a.numerators.length + b.numerators.length);
  const [small, large] = a.degree < b.degree ? [a, b] : [b, a];
  if (large.exactQuotient(small)) return small;
  const [ofSmall, ofLarge] = [small.occurringVariables(), large.occurringVariables()];
  if (small.degree === 1 || !ofSmall.some((name) => ofLarge.includes(name))) return undefined;
  const variables = [...new Set([...ofSmall, ...ofLarge])];
  const gcd = await withinEffort(work, EFFORT_FOR_ONE_GCD, (part) =>
    gcdOfPolynomials(a.withVariables(variables), b.withVariables(variables), part),
  );
  return gcd && gcd.degree > 0 ? gcd.withVariables(a.variables) : undefined;
}

/** How often the factor divides p, and what is left. */
export function divideOut(p: Polynomial, factor: Polynomial): { exponent: number; rest: Polynomial } {
  let [exponent, rest] = [0, p];
  for (let next; factor.degree > 0 && rest.degree >= factor.degree && (next = rest.exactQuotient(factor)); exponent++)
    rest = next;
  return { exponent, rest };
}
