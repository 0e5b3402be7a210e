import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { indexOf, Sparse, type Monomial, type Variable } from '../clauses/theory/sparse.js';
import { BOUNDED, LINE, type Box, type End, type Fact } from './box.js';
import type { Product } from './products.js';
import type { Combination } from './relaxation.js';

/** weight·∏facts·base² */
export interface Term {
  readonly weight: Rational;
  readonly facts: readonly Fact[];
  readonly base?: Sparse;
}

/** target = bound + terms + Σ multiplier·equality */
export interface ExactBound {
  readonly bound: Rational;
  readonly terms: readonly Term[];
  readonly multiples: ReadonlyMap<Fact, Sparse>;
}

interface Part {
  readonly product: Product;
  /** In the distances u from the box's near ends. */
  readonly value: Sparse;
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
  target: Sparse,
  combination: Combination,
  box: Box,
  work: Work,
  kept?: Variable,
): Promise<ExactBound | undefined> {
  const parts: Part[] = [];
  for (const [product, weight] of combination) {
    const unit = (product.near + product.far).split('').reduce((all, x) => all * Math.abs(box.unit[indexOf(x)]), 1);
    if (!Number.isFinite(weight / unit)) return undefined;
    parts.push({ product, value: valueOf(product, box), weight: Rational.from((weight / unit).toPrecision(DIGITS)) });
  }
  const effort = parts.reduce((sum, { value }) => sum + 12 + 5 * value.size, 10 + 5 * target.size);
  await work.spend(effort);
  const restOf = (): Sparse =>
    Sparse.of([
      ...shifted(target, box).terms,
      ...parts.flatMap(({ value, weight }) => [...value.scale(weight.neg()).terms]),
    ]);
  const rest = restOf();
  let absorbed = absorb(rest, box, kept);
  if (!absorbed) {
    await work.spend(10 * effort);
    if (!cancelUnbounded(rest, parts, box)) return undefined;
    absorbed = absorb(restOf(), box, kept);
  }
  return absorbed && written([...parts, ...absorbed.parts], absorbed.bound, box);
}

function absorb(
  rest: Sparse,
  box: Box,
  kept?: Variable,
): { bound: Rational; parts: Omit<Part, 'value'>[] } | undefined {
  const layers = Array.from({ length: rest.degree + 1 }, () => new Map<Monomial, Rational>());
  for (const [monomial, c] of rest.terms) layers[monomial.length].set(monomial, c);
  const parts: Omit<Part, 'value'>[] = [];
  for (let degree = rest.degree; degree > 0; degree--) {
    for (const [monomial, c] of layers[degree]) {
      const factors = monomial.split('');
      if (c.isZero()) continue;
      if (factors.some((x) => box.extent[indexOf(x)] === LINE)) return undefined;
      const bounded = factors.filter((x) => box.extent[indexOf(x)] === BOUNDED);
      const far = c.sign() > 0 ? '' : (bounded.find((x) => x !== kept) ?? bounded[0]);
      if (far === undefined) return undefined;
      const near = monomial.replace(far, '');
      parts.push({ product: { facts: [], near, far }, weight: c.abs() });
      if (far) layers[degree - 1].set(near, c.mul(box.width(indexOf(far))).add(layers[degree - 1].get(near) ?? 0n));
    }
  }
  return { bound: layers[0].get('') ?? Rational.ZERO, parts };
}

/** No end absorbs a rounding error on a monomial without one. Elimination finds the tiny changes of weight that cancel those. */
function cancelUnbounded(rest: Sparse, parts: readonly Part[], box: Box): boolean {
  const equations = new Map<Monomial, Map<Part | 'rest', Rational>>();
  for (const part of parts) {
    for (const [monomial, c] of part.value.terms) {
      if (monomial.split('').every((x) => box.extent[indexOf(x)] === BOUNDED)) continue;
      equations.set(monomial, (equations.get(monomial) ?? new Map<Part, Rational>()).set(part, c));
    }
  }
  const shareOf = ([part, c]: [Part | 'rest', Rational]): number =>
    part === 'rest' ? 0 : Math.abs(c.toNumber() * part.weight.toNumber());
  const solved: [Part, Map<Part | 'rest', Rational>][] = [];
  for (const [monomial, equation] of equations) {
    const left = rest.terms.get(monomial) ?? Rational.ZERO;
    if (left.toNumber() > MEANT_ZERO * Math.max(...[...equation].map(shareOf))) continue;
    equation.set('rest', left);
    for (const [pivot, earlier] of solved) subtractToCancel(equation, earlier, pivot);
    const [pivot] = [...equation].reduce((a, b) => (shareOf(b) > shareOf(a) ? b : a), ['rest', left]);
    if (pivot === 'rest') continue;
    for (const [, earlier] of solved) subtractToCancel(earlier, equation, pivot);
    solved.push([pivot, equation]);
  }
  for (const [part, equation] of solved)
    part.weight = part.weight.add((equation.get('rest') ?? Rational.ZERO).div(equation.get(part)!));
  return parts.every(({ product, weight }) => weight.sign() >= 0 || product.facts[0]?.isEquality);
}

function subtractToCancel<Key>(row: Map<Key, Rational>, other: ReadonlyMap<Key, Rational>, pivot: Key): void {
  const ratio = row.get(pivot)?.div(other.get(pivot)!);
  for (const [key, c] of ratio ? other : []) {
    const entry = (row.get(key) ?? Rational.ZERO).sub(c.mul(ratio!));
    if (entry.isZero()) row.delete(key);
    else row.set(key, entry);
  }
}

function written(parts: readonly Omit<Part, 'value'>[], bound: Rational, box: Box): ExactBound {
  const terms: Term[] = [];
  const multiples = new Map<Fact, Sparse>();
  for (const { product, weight } of parts) {
    const [{ facts, base, near, far }, [first]] = [product, product.facts];
    if (weight.isZero()) continue;
    if (first?.isEquality) {
      const end = near ? box.near(indexOf(near)) : undefined;
      const multiplier = end ? end.fact.p.scale(weight.div(end.steepness)) : Sparse.term(near, weight);
      multiples.set(first, multiplier.add(multiples.get(first) ?? Sparse.ZERO));
      continue;
    }
    const ends: End[] = [
      ...near.split('').map((x) => box.near(indexOf(x))!),
      ...far.split('').map((x) => box.upper[indexOf(x)]!),
    ];
    terms.push({
      weight: ends.reduce((all, { steepness }) => all.div(steepness), weight),
      facts: [...facts, ...ends.map(({ fact }) => fact)],
      base,
    });
  }
  return { bound, terms, multiples };
}

function valueOf({ facts, base, near, far }: Product, box: Box): Sparse {
  const factors = [
    ...(base ? [base, base] : facts.map(({ p }) => p)).map((p) => shifted(p, box)),
    ...far.split('').map((x) => Sparse.shifted(x, box.width(indexOf(x))).neg()),
  ];
  if (near || factors.length === 0) factors.push(Sparse.term(near));
  return factors.reduce((product, factor) => product.mul(factor));
}

let recent: { box: Box; shifted: Map<Sparse, Sparse> } | undefined;

/** p in the distances from the box's near ends. */
function shifted(p: Sparse, box: Box): Sparse {
  if (recent?.box !== box) recent = { box, shifted: new Map() };
  if (recent.shifted.has(p)) return recent.shifted.get(p)!;
  const terms = new Map(p.terms);
  for (const x of p.variables) {
    const end = box.near(indexOf(x));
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
  return recent.shifted.set(p, Sparse.of(terms)).get(p)!;
}
