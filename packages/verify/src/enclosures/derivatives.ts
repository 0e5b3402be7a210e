import type { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import { abs } from '@sos/rational/internal';
import { productEffort } from '@sos/runtime/internal';

// Make the equations' numerators homogeneous by one more variable, and give that the value 2ᵇⁱᵗˢ. The result F is a positive
// multiple of them in a box's units, and has integer values. By Euler's identity, its derivatives give the rest.

/** How to evaluate the derivatives of n equations in n unknowns. It is plain data, so that it can go to a thread. */
export interface Plan {
  readonly unknowns: number;
  /** Of each row, and at least 1. */
  readonly degrees: readonly number[];
  /** The highest of them. */
  readonly degree: number;
  /** For a gradient. It has one more row, for the added variable, and only the upper triangle is listed. */
  readonly isSymmetric: boolean;
  /** The slots hold monomials: the n + 1 variables, then 1, and then each of these products of two earlier slots. */
  readonly products: readonly (readonly [number, number])[];
  /** Each derivative as Σ coefficient·slot. Those that are 0 are left out. */
  readonly entries: readonly Entry[];
  /** For each degree, a bound on the sum of the absolute values of those coefficients: in any row, or of a gradient in all. */
  readonly sizes: readonly (readonly [degree: number, size: bigint])[];
}

interface Entry {
  readonly row: number;
  readonly column: number;
  readonly slots: number[];
  readonly coefficients: bigint[];
}

/** At one point. The Jacobian A + iB is the real matrix with the blocks A, −B above and B, A below. */
export interface Derivatives {
  readonly values: readonly bigint[];
  readonly jacobian: readonly (readonly bigint[])[];
  /** If F is a gradient: the real part of the form that it belongs to. */
  readonly potential?: bigint;
}

/** Collects the derivatives of terms, and the products that they need. */
class Planner {
  readonly products: [number, number][] = [];
  readonly entries = new Map<number, Entry>();
  readonly #known = new Map<string, number>();

  constructor(private readonly n: number) {}

  /** A term of that row, differentiated by the variables from `first` on. */
  add(row: number, coefficient: bigint, monomial: readonly number[], first: number): void {
    for (let column = first; column <= this.n; column++) {
      if (monomial[column] === 0) continue;
      const place = row * (this.n + 1) + column;
      const entry = this.entries.get(place) ?? { row, column, slots: [], coefficients: [] };
      this.entries.set(place, entry);
      entry.slots.push(this.#slotOf(monomial.with(column, monomial[column] - 1)));
      entry.coefficients.push(coefficient * BigInt(monomial[column]));
    }
  }

  #slotOf(monomial: readonly number[]): number {
    const first = monomial.findIndex((e) => e > 0);
    if (totalDegree(monomial) < 2) return first < 0 ? this.n + 1 : first;
    const key = monomial.join();
    if (this.#known.has(key)) return this.#known.get(key)!;
    const half = monomial.map((e, i) => (i === first ? Math.max(1, Math.floor(e / 2)) : Math.floor(e / 2)));
    const slot =
      this.n + 1 + this.products.push([this.#slotOf(half), this.#slotOf(monomial.map((e, i) => e - half[i]))]);
    this.#known.set(key, slot);
    return slot;
  }
}

/** For f of degree at least 2. */
export function planOfGradient(f: Polynomial): Plan {
  const [n, degree] = [f.variables.length, f.degree - 1];
  const [planner, sizes] = [new Planner(n), new Map<number, bigint>()];
  f.exponents.forEach((exponents, term) => {
    const [coefficient, own] = [f.numerators[term], totalDegree(exponents)];
    if (own > 0) sizes.set(own - 1, (sizes.get(own - 1) ?? 0n) + BigInt(own) * abs(coefficient));
    const monomial = [...exponents, f.degree - own];
    monomial.forEach((e, row) => e > 0 && planner.add(row, coefficient * BigInt(e), monomial.with(row, e - 1), row));
  });
  const [{ products, entries }, degrees] = [planner, new Array<number>(n + 1).fill(degree)];
  return {
    unknowns: n,
    degrees,
    degree,
    isSymmetric: true,
    products,
    entries: [...entries.values()],
    sizes: [...sizes],
  };
}

/** For as many equations as unknowns, none of them constant. */
export function planOfSystem(equations: readonly Polynomial[]): Plan {
  const [n, degrees] = [equations.length, equations.map(({ degree }) => degree)];
  const [planner, sizes] = [new Planner(n), new Map<number, bigint>()];
  equations.forEach(({ exponents, numerators }, row) => {
    const sums = new Map<number, bigint>();
    exponents.forEach((monomial, term) => {
      const own = totalDegree(monomial);
      sums.set(own, (sums.get(own) ?? 0n) + abs(numerators[term]));
      planner.add(row, numerators[term], [...monomial, degrees[row] - own], 0);
    });
    for (const [own, sum] of sums) if (sum > (sizes.get(own) ?? 0n)) sizes.set(own, sum);
  });
  const [{ products, entries }, degree] = [planner, Math.max(...degrees)];
  return {
    unknowns: n,
    degrees,
    degree,
    isSymmetric: false,
    products,
    entries: [...entries.values()],
    sizes: [...sizes],
  };
}

/** Each row in its own degree. `last` is the value of the added variable, as its real and imaginary part. */
export function formJacobianAt(
  { unknowns: n, degrees, isSymmetric, products, entries }: Plan,
  point: readonly bigint[],
  last: readonly [bigint, bigint],
): { re: bigint[]; im: bigint[]; A: bigint[][]; B: bigint[][] } {
  const re = [...point.slice(0, n), last[0], 1n];
  const im = [...point.slice(n), last[1], 0n];
  const isReal = im.every((part) => part === 0n);
  for (const [a, b] of products) {
    re.push(isReal ? re[a] * re[b] : re[a] * re[b] - im[a] * im[b]);
    im.push(isReal ? 0n : re[a] * im[b] + im[a] * re[b]);
  }
  const zeros = (): bigint[][] => degrees.map(() => new Array<bigint>(n + 1).fill(0n));
  const [A, B] = [zeros(), zeros()];
  for (const { row, column, slots, coefficients } of entries) {
    let a = 0n;
    let b = 0n;
    for (let k = 0; k < slots.length; k++) {
      a += coefficients[k] * re[slots[k]];
      if (!isReal) b += coefficients[k] * im[slots[k]];
    }
    A[row][column] = a;
    B[row][column] = b;
    if (!isSymmetric) continue;
    A[column][row] = a;
    B[column][row] = b;
  }
  return { re, im, A, B };
}

export function derivativesAt(plan: Plan, center: readonly bigint[], bits: number): Derivatives {
  const { unknowns: n, degree, degrees } = plan;
  const { re, im, A, B } = formJacobianAt(plan, center, [1n << BigInt(bits), 0n]);
  degrees.forEach((own, i) => {
    const shift = BigInt(bits * (degree - own));
    if (shift > 0n) [A[i], B[i]] = [A[i].map((a) => a << shift), B[i].map((b) => b << shift)];
  });
  const valuesRe = degrees.map((own, i) => (dot(A[i], re) - dot(B[i], im)) / BigInt(own));
  const valuesIm = degrees.map((own, i) => (dot(A[i], im) + dot(B[i], re)) / BigInt(own));
  let jacobian: bigint[][] | undefined;
  return {
    values: valuesRe.slice(0, n).concat(valuesIm.slice(0, n)),
    // Most of Newton's steps do without it.
    get jacobian() {
      return (jacobian ??= [
        ...A.slice(0, n).map((row, i) => row.slice(0, n).concat(B[i].slice(0, n).map((b) => -b))),
        ...A.slice(0, n).map((row, i) => B[i].slice(0, n).concat(row.slice(0, n))),
      ]);
    },
    potential: plan.isSymmetric ? (dot(valuesRe, re) - dot(valuesIm, im)) / BigInt(degree + 1) : undefined,
  };
}

/** At a point of norm at most `size`, the absolute values of a row's derivatives of this order add up to no more. */
export function majorant({ degree, sizes }: Plan, order: number, size: bigint, bits: number): bigint {
  let sum = 0n;
  for (const [own, coefficient] of sizes) {
    if (own < order) continue;
    let term = coefficient * size ** BigInt(own - order);
    for (let k = 0; k < order; k++) term *= BigInt(own - k);
    sum += term << (BigInt(bits) * BigInt(degree - own));
  }
  return sum;
}

/** Of the derivatives at a point whose coordinates have this many bits, and of a product with the Jacobian. */
export function evaluationEffort({ unknowns, degree, products, entries }: Plan, bits: number): number {
  const terms = entries.reduce((sum, { slots }) => sum + slots.length, 0);
  const [long, short] = [productEffort((degree + 1) * bits, bits), productEffort((degree + 1) * bits, 64)];
  return 20 + 4 * (products.length + unknowns ** 2) * long + (2 * terms + 4 * unknowns ** 3) * short;
}

/** Over the length of the first. */
export function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  let sum = 0n;
  for (let i = 0; i < a.length; i++) if (a[i] !== 0n && b[i] !== 0n) sum += a[i] * b[i];
  return sum;
}
