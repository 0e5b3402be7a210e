import type { Coefficients } from './coefficients.js';
import { DENSE, layoutFor, SPARSE, zeros, type Layout, type Monomial } from './layout.js';
import { dividesMonomial } from './monomial.js';
import { indicesIn } from './powers.js';

/** An integer polynomial in several variables: distinct monomials in falling grevlex order, and no zero numerator. */
export interface Terms {
  readonly layout: Layout;
  readonly monomials: readonly Monomial[];
  readonly numerators: Coefficients;
}

/** Sorts any terms, adds up the like ones and drops the zeros. Runs that are already sorted merge in linear time. */
export function collectTerms(layout: Layout, given: readonly Monomial[], coefficients: Coefficients): Terms {
  const { compare } = layout;
  if (isCollected(layout, given, coefficients)) return { layout, monomials: [...given], numerators: [...coefficients] };
  const order = given.map((_, i) => i).sort((i, j) => compare(given[j], given[i]));
  const monomials: Monomial[] = [];
  const numerators: bigint[] = [];
  for (let k = 0; k < order.length;) {
    const monomial = given[order[k]];
    let sum = coefficients[order[k++]];
    while (k < order.length && compare(given[order[k]], monomial) === 0) sum += coefficients[order[k++]];
    if (sum === 0n) continue;
    monomials.push(monomial);
    numerators.push(sum);
  }
  return { layout, monomials, numerators };
}

function isCollected({ compare }: Layout, monomials: readonly Monomial[], coefficients: Coefficients): boolean {
  for (let i = 0; i < monomials.length; i++) {
    if (coefficients[i] === 0n || (i > 0 && compare(monomials[i - 1], monomials[i]) <= 0)) return false;
  }
  return true;
}

/** a·forA + b·forB, for factors that are not 0. */
export function mergeTerms(a: Terms, forA: bigint, b: Terms, forB: bigint): Terms {
  const { layout } = a;
  const monomials: Monomial[] = [];
  const numerators: bigint[] = [];
  const [scalesA, scalesB] = [forA !== 1n, forB !== 1n];
  for (let i = 0, j = 0; i < a.monomials.length || j < b.monomials.length;) {
    const order =
      j === b.monomials.length ? 1 : i === a.monomials.length ? -1 : layout.compare(a.monomials[i], b.monomials[j]);
    const monomial = order >= 0 ? a.monomials[i] : b.monomials[j];
    let sum = order < 0 ? 0n : scalesA ? a.numerators[i++] * forA : a.numerators[i++];
    if (order <= 0) {
      const other = scalesB ? b.numerators[j++] * forB : b.numerators[j++];
      sum = order < 0 ? other : sum + other;
    }
    if (sum === 0n) continue;
    monomials.push(monomial);
    numerators.push(sum);
  }
  return { layout, monomials, numerators };
}

/** The greatest power of each of the variables, in the dense layout. */
export function degreesOf({ monomials }: Terms, variableCount: number): number[] {
  const degrees = new Array<number>(variableCount).fill(0);
  for (const monomial of monomials) {
    for (let i = 0; i < variableCount; i++) if (monomial[i] > degrees[i]) degrees[i] = monomial[i];
  }
  return degrees;
}

/** The indices of the variables that occur, rising. */
export function occurringIndices(p: Terms): number[] {
  if (p.layout === SPARSE) return indicesIn(p.monomials);
  const degrees = degreesOf(p, p.monomials[0]?.length ?? 0);
  return degrees.map((_, i) => i).filter((i) => degrees[i] > 0);
}

/** The terms over `width` variables, with the index used[k] changed to places[k]. No other index occurs. */
export function renumbered(
  p: Terms,
  used: readonly number[],
  places: readonly number[],
  width: number,
  layout = layoutFor(width),
): Terms {
  if (p.layout === DENSE && layout === DENSE) {
    const monomials = p.monomials.map((monomial) => {
      const exponents = zeros(width);
      for (let k = 0; k < used.length; k++) exponents[places[k]] = monomial[used[k]];
      return exponents;
    });
    return collectTerms(layout, monomials, p.numerators);
  }
  const placeOf = new Map(used.map((index, k) => [index, places[k]]));
  const moved = (monomial: Monomial): number[] =>
    p.layout.powers(monomial).map((n, k) => (k % 2 === 0 ? placeOf.get(n)! : n));
  return collectTerms(
    layout,
    p.monomials.map((monomial) => layout.product(moved(monomial), width)),
    p.numerators,
  );
}

/** Applies an operation on dense terms to sparse ones, over just the variables in `used`. */
export function onDenseTerms<Missing extends undefined>(
  [a, b]: readonly [Terms, Terms],
  used: readonly number[],
  operation: (a: Terms, b: Terms) => Terms | Missing,
): Terms | Missing {
  const narrowed = (p: Terms): Terms => renumbered(p, used, [...used.keys()], used.length, DENSE);
  const first = narrowed(a);
  const result = operation(first, a === b ? first : narrowed(b));
  if (!result) return result;
  const widened = (exponents: Monomial): Monomial => DENSE.powers(exponents).map((n, k) => (k % 2 === 0 ? used[n] : n));
  return { layout: SPARSE, monomials: result.monomials.map(widened), numerators: result.numerators };
}

/** scaleᵈ·p(point/scale), for a d that is at least the degree. */
export function evaluateTerms(p: Terms, point: readonly bigint[], scale = 1n, d = 0): bigint {
  const known = [...point, scale].map(() => new Map<number, bigint>());
  const powerOf = (i: number, e: number): bigint => {
    if (!known[i].has(e)) known[i].set(e, (point[i] ?? scale) ** BigInt(e));
    return known[i].get(e)!;
  };
  let sum = 0n;
  p.monomials.forEach((monomial, term) => {
    const powers = p.layout.powers(monomial);
    let [value, missing] = [p.numerators[term], d];
    for (let k = 0; k < powers.length; missing -= powers[k + 1], k += 2) value *= powerOf(powers[k], powers[k + 1]);
    sum += scale === 1n ? value : value * powerOf(point.length, missing);
  });
  return sum;
}

/** The integer polynomial q with a = q·b, if there is one. b is not zero. */
export function exactQuotientOfTerms(a: Terms, b: Terms): Terms | undefined {
  if (a.layout === SPARSE)
    return onDenseTerms([a, b], indicesIn(a.monomials.concat(b.monomials)), exactQuotientOfTerms);
  const monomials: Monomial[] = [];
  const numerators: bigint[] = [];
  const degrees = degreesOf(a, b.monomials[0].length);
  for (let rest = a; rest.numerators.length > 0;) {
    const [leading] = rest.monomials;
    if (!dividesMonomial(b.monomials[0], leading) || !dividesMonomial(leading, degrees)) return undefined;
    if (rest.numerators[0] % b.numerators[0] !== 0n) return undefined;
    const shift = leading.map((e, i) => e - b.monomials[0][i]);
    const factor = rest.numerators[0] / b.numerators[0];
    monomials.push(shift);
    numerators.push(factor);
    const shifted = b.monomials.map((monomial) => DENSE.multiply(monomial, shift));
    rest = mergeTerms(rest, 1n, { layout: DENSE, monomials: shifted, numerators: b.numerators }, -factor);
  }
  return { layout: DENSE, monomials, numerators };
}
