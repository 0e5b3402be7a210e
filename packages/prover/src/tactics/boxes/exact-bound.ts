import { Elimination } from '@sos/numeric';
import { Polynomial, type Constraint } from '@sos/poly';
import {
  fromKeyedTerms,
  indexOfKey,
  keyedTerms,
  termOf,
  variableKeysOf,
  type MonomialKey,
  type VariableKey,
} from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { BOUNDED, LINE, type Box, type End } from './box.js';
import type { Product } from './products.js';
import type { Combination } from './relaxation.js';

/** weight·∏facts·base² */
export interface Term {
  readonly weight: Rational;
  readonly facts: readonly Constraint[];
  readonly base?: Polynomial;
}

/** target = bound + terms + Σ multiplier·equality */
export interface ExactBound {
  readonly bound: Rational;
  readonly terms: readonly Term[];
  readonly multiples: ReadonlyMap<Constraint, Polynomial>;
}

interface Part {
  readonly product: Product;
  /** In the distances u from the box's near ends. */
  readonly value: Polynomial;
  weight: Rational;
}

const DIGITS = 15;
/** A coefficient of this size, against the terms that cancel in it, was meant to be 0. */
const MEANT_ZERO = 1e-7;

/**
 * Makes a combination in doubles exact. Its weights are rounded, and what is then left of the target is written with the
 * box's ends: a term c·u·v is itself such a product if c > 0, and otherwise it is |c|·u·(width − v) + c·width·u.
 * A variable that is `kept` is the last to be traded for its width.
 */
export async function exactBound(
  target: Polynomial,
  combination: Combination,
  box: Box,
  work: Work,
  kept?: VariableKey,
): Promise<ExactBound | undefined> {
  const parts: Part[] = [];
  for (const [product, weight] of combination) {
    const unit = (product.near + product.far).split('').reduce((all, x) => all * Math.abs(box.unit[indexOfKey(x)]), 1);
    if (!Number.isFinite(weight / unit)) return undefined;
    parts.push({ product, value: valueOf(product, box), weight: Rational.from((weight / unit).toPrecision(DIGITS)) });
  }
  const effort = parts.reduce(
    (sum, { value }) => sum + 12 + 5 * value.numerators.length,
    10 + 5 * target.numerators.length,
  );
  await work.spend(effort);
  const restOf = (): Polynomial =>
    Polynomial.sum([shifted(target, box), ...parts.map(({ value, weight }) => value.scale(weight.neg()))]);
  const rest = restOf();
  let absorbed = absorb(rest, box, kept);
  if (!absorbed) {
    await work.spend(8 * effort);
    if (!(await cancelUnbounded(rest, parts, box, work))) return undefined;
    absorbed = absorb(restOf(), box, kept);
  }
  return absorbed && written([...parts, ...absorbed.parts], absorbed.bound, box);
}

function absorb(
  rest: Polynomial,
  box: Box,
  kept?: VariableKey,
): { bound: Rational; parts: Omit<Part, 'value'>[] } | undefined {
  const layers = Array.from({ length: Math.max(rest.degree, 0) + 1 }, () => new Map<MonomialKey, Rational>());
  for (const [monomial, c] of keyedTerms(rest)) layers[monomial.length].set(monomial, c);
  const parts: Omit<Part, 'value'>[] = [];
  for (let degree = rest.degree; degree > 0; degree--) {
    for (const [monomial, c] of layers[degree]) {
      const factors = monomial.split('');
      if (c.isZero()) continue;
      if (factors.some((x) => box.extent[indexOfKey(x)] === LINE)) return undefined;
      const bounded = factors.filter((x) => box.extent[indexOfKey(x)] === BOUNDED);
      const far = c.sign() > 0 ? '' : (bounded.find((x) => x !== kept) ?? bounded[0]);
      if (far === undefined) return undefined;
      const near = monomial.replace(far, '');
      parts.push({ product: { facts: [], near, far }, weight: c.abs() });
      if (far) layers[degree - 1].set(near, c.mul(box.width(indexOfKey(far))).add(layers[degree - 1].get(near) ?? 0n));
    }
  }
  return { bound: layers[0].get('') ?? Rational.ZERO, parts };
}

/** No end absorbs a rounding error on a monomial without one. Elimination finds the tiny changes of weight that cancel those. */
async function cancelUnbounded(rest: Polynomial, parts: readonly Part[], box: Box, work: Work): Promise<boolean> {
  const equations = new Map<MonomialKey, Map<Part | 'rest', Rational>>();
  for (const part of parts) {
    for (const [monomial, c] of keyedTerms(part.value)) {
      if (monomial.split('').every((x) => box.extent[indexOfKey(x)] === BOUNDED)) continue;
      equations.set(monomial, (equations.get(monomial) ?? new Map<Part, Rational>()).set(part, c));
    }
  }
  const shareOf = ([part, c]: [Part | 'rest', Rational]): number =>
    part === 'rest' ? 0 : Math.abs(c.toNumber() * part.weight.toNumber());
  const elimination = new Elimination<Part | 'rest'>((part, c) => shareOf([part, c]) || -Infinity);
  for (const [monomial, equation] of equations) {
    const left = keyedTerms(rest).get(monomial);
    if (left && left.toNumber() > MEANT_ZERO * Math.max(...[...equation].map(shareOf))) continue;
    await elimination.add(left ? equation.set('rest', left) : equation, work);
  }
  for (const [part, equation] of elimination.pivots)
    if (part !== 'rest') part.weight = part.weight.add(equation.get('rest') ?? 0n);
  return parts.every(({ product, weight }) => weight.sign() >= 0 || product.facts[0]?.relation === '=');
}

function written(parts: readonly Omit<Part, 'value'>[], bound: Rational, box: Box): ExactBound {
  const terms: Term[] = [];
  const multiples = new Map<Constraint, Polynomial>();
  for (const { product, weight } of parts) {
    const [{ facts, base, near, far }, [first]] = [product, product.facts];
    if (weight.isZero()) continue;
    if (first?.relation === '=') {
      const end = near ? box.near(indexOfKey(near)) : undefined;
      const multiplier = end ? end.fact.polynomial.scale(weight.div(end.steepness)) : termOf(box.names, near, weight);
      multiples.set(first, multiples.get(first)?.add(multiplier) ?? multiplier);
      continue;
    }
    const ends: End[] = [
      ...near.split('').map((x) => box.near(indexOfKey(x))!),
      ...far.split('').map((x) => box.upper[indexOfKey(x)]!),
    ];
    terms.push({
      weight: ends.reduce((all, { steepness }) => all.div(steepness), weight),
      facts: [...facts, ...ends.map(({ fact }) => fact)],
      base,
    });
  }
  return { bound, terms, multiples };
}

function valueOf({ facts, base, near, far }: Product, box: Box): Polynomial {
  const factors = [
    ...(base ? [base, base] : facts.map(({ polynomial }) => polynomial)).map((p) => shifted(p, box)),
    ...far.split('').map((x) => termOf(box.names, x, Rational.ONE.neg(), box.width(indexOfKey(x)))),
  ];
  if (near || factors.length === 0) factors.push(termOf(box.names, near));
  return factors.reduce((product, factor) => product.mul(factor));
}

let recent: { box: Box; shifted: Map<Polynomial, Polynomial> } | undefined;

/** p in the distances from the box's near ends. */
function shifted(p: Polynomial, box: Box): Polynomial {
  if (recent?.box !== box) recent = { box, shifted: new Map() };
  if (recent.shifted.has(p)) return recent.shifted.get(p)!;
  const terms = new Map(keyedTerms(p));
  for (const x of variableKeysOf(p)) {
    const end = box.near(indexOfKey(x));
    if (!end || (end.side > 0 && end.value.isZero())) continue;
    const own = [...terms].filter(([monomial]) => monomial.includes(x));
    for (const [monomial] of own) terms.delete(monomial);
    for (const [monomial, c] of own) {
      const [first, last] = [monomial.indexOf(x), monomial.lastIndexOf(x) + 1];
      let coefficient = end.side < 0 && (last - first) % 2 === 1 ? c.neg() : c;
      for (let k = last - first; k >= 0; k--) {
        const lower = monomial.slice(0, first + k) + monomial.slice(last);
        terms.set(lower, terms.get(lower)?.add(coefficient) ?? coefficient);
        if (k > 0) coefficient = coefficient.mul(end.value).mul(Rational.of(end.side * k, last - first - k + 1));
      }
    }
  }
  return recent.shifted.set(p, fromKeyedTerms(box.names, terms)).get(p)!;
}
