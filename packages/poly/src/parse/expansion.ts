import { SosError } from '@sos/rational';
import type { Limits, WrittenClaim } from '@sos/syntax';
import { checkLimit, obstacleIn, polynomialOfEquation, refuse, treesOf, withinEngine } from '@sos/syntax/internal';
import type { Draft, Formula, Place } from '@sos/syntax/internal';
import { scaledBy } from '../coefficients.js';
import { layoutFor } from '../layout.js';
import { power } from '../power.js';
import { over, productOf, reduced, sumOf, type RationalTerms } from '../rational-terms.js';
import { collectTerms } from '../terms.js';
import { Budget, log2, logOfSum, type Size } from './size-bounds.js';

/** One term. Its fraction is left unreduced, since one gcd for the whole polynomial does the work of one for each. */
interface Monomial {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly powers: readonly (readonly [variable: number, exponent: number])[];
}

/** A polynomial that is known to be within the limits, and has not been multiplied out yet. */
interface Deferred {
  readonly size: Size;
  readonly expand: () => RationalTerms;
}

type Plan = Monomial | Deferred;

const BITS_IN_A_DIGIT = Math.log2(10);

const isMonomial = (plan: Plan): plan is Monomial => 'powers' in plan;
const constant = (numerator: bigint, denominator = 1n): Monomial => ({ numerator, denominator, powers: [] });

/** a − b for each equation a = b of a draft. Throws unless those are polynomials. */
export function formulasOfEquations(draft: Draft): Formula[] {
  const formulas = draft.claims.map(polynomialOfEquation);
  const obstacle = obstacleIn(formulas, draft);
  return obstacle ? refuse(obstacle.place, obstacle.reason) : formulas;
}

/** The formulas of a draft, multiplied out over its variables. */
export function expandAll(formulas: readonly Formula[], draft: Draft): RationalTerms[] {
  return withinEngine(draft.limits, () => planAll(formulas, draft).map((plan) => plan.expand()));
}

/** The claims of a draft as trees. Throws unless their polynomial parts could be multiplied out within the limits. */
export function treesWithinLimits(draft: Draft): readonly WrittenClaim[] {
  const { claims, polynomialParts } = treesOf(draft);
  planAll(polynomialParts, draft);
  return claims;
}

/** Throws unless the formulas could be multiplied out within the limits. */
function planAll(formulas: readonly Formula[], { variables, factors, limits }: Draft): Deferred[] {
  const expansion = new Expansion(variables, factors, limits);
  return withinEngine(limits, () => formulas.map((formula) => expansion.defer(formula)));
}

/** Turns expressions into polynomials in two passes, so that a limit stops the first before the second has cost anything. */
class Expansion {
  readonly #variables: readonly string[];
  readonly #names = new Map<string, Monomial>();
  readonly #budget: Budget;

  constructor(variables: readonly string[], factors: ReadonlyMap<string, readonly string[]>, limits: Limits) {
    this.#variables = variables;
    this.#budget = new Budget(limits, variables.length);
    const indices = new Map(variables.map((variable, i) => [variable, i]));
    for (const [name, product] of factors) {
      this.#names.set(name, { ...constant(1n), powers: product.map((variable) => [indices.get(variable)!, 1]) });
    }
  }

  defer(expression: Formula): Deferred {
    return this.#deferred(this.#plan(expression));
  }

  #deferred(plan: Plan): Deferred {
    return isMonomial(plan) ? this.#deferredSum([plan], []) : plan;
  }

  #plan(expression: Formula): Plan {
    switch (expression.kind) {
      case 'name':
        return this.#names.get(expression.text)!;
      case 'number':
        return this.#number(expression.value);
      case 'sum':
        return this.#sum(expression.terms);
      case 'product':
        return this.#product(expression.factors);
      case 'negation': {
        const plan = this.#plan(expression.operand);
        if (isMonomial(plan)) return { numerator: -plan.numerator, denominator: plan.denominator, powers: plan.powers };
        return { size: plan.size, expand: () => negated(plan.expand()) };
      }
      case 'reciprocal':
        return inverse(this.#constant(expression.operand), expression.place);
      case 'power':
        return this.#power(expression.base, this.#exponent(expression.exponent), expression.place);
      default:
        throw new SosError('invalid-argument', 'only a polynomial can be multiplied out');
    }
  }

  /** In a polynomial, exponents and divisors hold no names. */
  #constant(expression: Formula): Monomial {
    return this.#plan(expression) as Monomial;
  }

  #number(text: string): Monomial {
    if (text.length < 16 && /^\d+$/.test(text)) return constant(BigInt(text));
    const [mantissa, exponent = '0'] = text.split(/e/i);
    const [whole, decimals = ''] = mantissa.split('.');
    this.#budget.admitInteger((whole.length + decimals.length - 1) * BITS_IN_A_DIGIT);
    const digits = BigInt(whole + decimals);
    const scale = Number(exponent) - decimals.length;
    checkLimit(this.#budget.limits, 'coefficientBits', Math.abs(scale) * BITS_IN_A_DIGIT);
    const power = this.#budget.power(10n, BigInt(Math.abs(scale)));
    return scale < 0 ? constant(digits, power) : constant(this.#budget.multiply(digits, power));
  }

  #exponent(expression: Formula): bigint {
    const { numerator, denominator } = this.#constant(expression);
    return numerator / denominator;
  }

  #power(base: Formula, exponent: bigint, place: Place): Plan {
    const plan = this.#plan(base);
    const isConstant = isMonomial(plan) && plan.powers.length === 0;
    if (isConstant) {
      const { numerator, denominator } = exponent < 0n ? inverse(plan, place) : plan;
      const size = exponent < 0n ? -exponent : exponent;
      return constant(this.#budget.power(numerator, size), this.#budget.power(denominator, size));
    }
    const k = Number(exponent);
    checkLimit(this.#budget.limits, 'degree', k);
    if (!isMonomial(plan)) {
      if (k === 0) return constant(1n);
      const expand = (): RationalTerms =>
        power(reduced(plan.expand()), k, this.#collect([constant(1n)], 1n), productOf);
      return { size: this.#budget.raised(plan.size, k), expand };
    }
    // xy^2 is x·y²: the exponent belongs to the last variable of a name.
    const firstRaised = base.kind === 'name' ? plan.powers.length - 1 : 0;
    return {
      numerator: this.#budget.power(plan.numerator, exponent),
      denominator: this.#budget.power(plan.denominator, exponent),
      powers: plan.powers.map(([variable, e], i) => [variable, i < firstRaised ? e : e * k]),
    };
  }

  #product(factors: readonly Formula[]): Plan {
    const monomial = { numerator: 1n, denominator: 1n, powers: [] as (readonly [number, number])[] };
    const others: Deferred[] = [];
    for (const factor of factors) {
      const plan = this.#plan(factor);
      if (!isMonomial(plan)) others.push(plan);
      else {
        monomial.numerator = this.#budget.multiply(monomial.numerator, plan.numerator);
        monomial.denominator = this.#budget.multiply(monomial.denominator, plan.denominator);
        for (const power of plan.powers) monomial.powers.push(power);
      }
    }
    if (others.length === 0) return monomial;
    const isOne = monomial.powers.length === 0 && monomial.numerator === monomial.denominator;
    return this.#deferredProduct(isOne ? others : [this.#deferred(monomial), ...others]);
  }

  /** By halves, so that a thousand linear factors cost little more than their last product. */
  #deferredProduct(factors: readonly Deferred[]): Deferred {
    if (factors.length === 1) return factors[0];
    // In several variables two large halves cost more than one small factor at a time.
    const isUnivariate = this.#variables.length === 1 || factors.length > 64;
    const cut = isUnivariate ? factors.length >> 1 : factors.length - 1;
    const [a, b] = [this.#deferredProduct(factors.slice(0, cut)), this.#deferredProduct(factors.slice(cut))];
    return {
      size: this.#budget.product(a.size, b.size),
      expand: () => productOf(reduced(a.expand()), reduced(b.expand())),
    };
  }

  #sum(terms: readonly Formula[]): Plan {
    const monomials: Monomial[] = [];
    const others: Deferred[] = [];
    for (const term of terms) {
      const plan = this.#plan(term);
      if (isMonomial(plan)) monomials.push(plan);
      else others.push(plan);
    }
    if (others.length > 0 || monomials.some(({ powers }) => powers.length > 0))
      return this.#deferredSum(monomials, others);
    const denominator = this.#commonDenominator(monomials);
    const scaled = (m: Monomial): bigint => this.#budget.multiply(m.numerator, denominator / m.denominator);
    return constant(
      monomials.reduce((sum, monomial) => sum + scaled(monomial), 0n),
      denominator,
    );
  }

  #commonDenominator(parts: readonly { readonly denominator: bigint }[]): bigint {
    return parts.reduce((multiple, { denominator }) => this.#budget.lcm(multiple, denominator), 1n);
  }

  #deferredSum(monomials: readonly Monomial[], others: readonly Deferred[]): Deferred {
    const denominator = this.#commonDenominator(monomials);
    const sizes = others.map(({ size }) => size);
    if (monomials.length > 0) sizes.push(sizeOfMonomials(monomials, denominator));
    const size = this.#budget.admit(sizeOfSum(sizes, this.#commonDenominator(sizes)));
    this.#budget.hold(
      sizes.reduce((count, { terms }) => count + terms, 0),
      log2(size.denominator),
      size,
    );
    const expand = (): RationalTerms => {
      const parts: RationalTerms[] = [];
      for (const other of others) parts.push(other.expand());
      if (monomials.length > 0) parts.push(this.#collect(monomials, denominator));
      return sumByHalves(parts);
    };
    return { size, expand };
  }

  #collect(monomials: readonly Monomial[], denominator: bigint): RationalTerms {
    const width = this.#variables.length;
    const layout = layoutFor(width);
    const products = monomials.map(({ powers }) => layout.product(flattened(powers), width));
    const numerators = monomials.map((m) => m.numerator * (denominator / m.denominator));
    return over(collectTerms(layout, products, numerators), denominator);
  }
}

const negated = (p: RationalTerms): RationalTerms => ({ ...p, numerators: scaledBy(p.numerators, -1n) });

function flattened(powers: Monomial['powers']): number[] {
  const factors: number[] = [];
  for (const [variable, exponent] of powers) factors.push(variable, exponent);
  return factors;
}

function sumByHalves(parts: readonly RationalTerms[]): RationalTerms {
  if (parts.length === 1) return parts[0];
  const half = parts.length >> 1;
  return sumOf(sumByHalves(parts.slice(0, half)), sumByHalves(parts.slice(half)));
}

function inverse({ numerator, denominator }: Monomial, place: Place): Monomial {
  if (numerator === 0n) refuse(place, 'division by zero');
  return numerator < 0n ? constant(-denominator, -numerator) : constant(denominator, numerator);
}

function sizeOfMonomials(monomials: readonly Monomial[], denominator: bigint): Size {
  const degrees = new Map<number, number>();
  let [degree, order, logNorm] = [0, Infinity, -Infinity];
  const own = new Map<number, number>();
  for (const monomial of monomials) {
    let total = 0;
    for (const [variable] of monomial.powers) own.set(variable, 0);
    for (const [variable, exponent] of monomial.powers) {
      total += exponent;
      const sum = own.get(variable)! + exponent;
      own.set(variable, sum);
      if (sum > (degrees.get(variable) ?? 0)) degrees.set(variable, sum);
    }
    [degree, order] = [Math.max(degree, total), Math.min(order, total)];
    logNorm = logOfSum(logNorm, log2(monomial.numerator) - log2(monomial.denominator));
  }
  return { terms: monomials.length, degree, order, degrees, logNorm, denominator };
}

function sizeOfSum(sizes: readonly Size[], denominator: bigint): Size {
  const degrees = new Map<number, number>();
  for (const size of sizes) {
    for (const [variable, degree] of size.degrees) degrees.set(variable, Math.max(degree, degrees.get(variable) ?? 0));
  }
  return {
    terms: sizes.reduce((count, size) => count + size.terms, 0),
    degree: sizes.reduce((highest, size) => Math.max(highest, size.degree), 0),
    order: sizes.reduce((lowest, size) => Math.min(lowest, size.order), Infinity),
    degrees,
    logNorm: sizes.reduce((total, size) => logOfSum(total, size.logNorm), -Infinity),
    denominator,
  };
}
