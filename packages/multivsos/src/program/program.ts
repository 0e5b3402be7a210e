import type { SparseVector } from '@sos/numeric/lifting';
import type { Polynomial } from '@sos/poly';
import { totalDegree, type Exponents } from '@sos/poly/internal';
import { gcd, lcm, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { monomialKeys, multiplyMonomials } from './monomials.js';

/** One unknown sum of squares in the identity Σ factor·squares = 0. */
export interface Shape {
  readonly factor: Polynomial;
  /** What the bases of the squares are made of. */
  readonly monomials: readonly Exponents[];
  /** Whether the factor has −f in it. A solution needs such a part that is not zero. */
  readonly isMultiplier: boolean;
  /** The inequality constraints that are multiplied together in the factor. */
  readonly constraints: readonly number[];
  /** What factor·monomial adds to the equations, if that is not just its terms. */
  readonly image?: (monomial: Exponents, work: Work) => Promise<Terms>;
}

export interface Relaxation {
  readonly shapes: readonly Shape[];
  /** Each variable is about as large as 2 to this power. */
  readonly scales: readonly number[];
  /** Whether to keep every square that can occur, as a strict inequality needs, and not to look for few. */
  readonly fullRank?: boolean;
}

export type Terms = Pick<Polynomial, 'exponents' | 'numerators' | 'denominator'>;

export interface Block extends Shape {
  /** The distinct products of two monomials, and for each pair the index of its product. */
  readonly products: readonly Exponents[];
  readonly classes: Int32Array;
  /** unit·factor·product for each product, by the rows of the program. The unit makes these coprime integers. */
  readonly images: readonly SparseVector[];
  readonly unit: Rational;
}

/** The linear equations on the Gram matrices: a row for each monomial of the identity. */
export interface Program {
  readonly rows: readonly Exponents[];
  readonly blocks: readonly Block[];
  readonly scales: readonly number[];
  readonly fullRank?: boolean;
}

/** The program, or `undefined` if it has more rows than allowed. */
export async function buildProgram(
  { shapes, scales, fullRank }: Relaxation,
  maxRows: number,
  work: Work,
): Promise<Program | undefined> {
  const degreeOf = ({ factor, monomials }: Shape): number =>
    factor.degree + 2 * Math.max(...monomials.map(totalDegree));
  const keyOf = monomialKeys(
    scales.length,
    shapes.reduce((most, shape) => Math.max(most, degreeOf(shape)), 0),
  );
  const rows: Exponents[] = [];
  // An image may have any degree, which would make the keys collide.
  const rowKeyOf = shapes.some(({ image }) => image) ? (monomial: Exponents): string => monomial.join() : keyOf;
  const rowOfKey = new Map<number | string, number>();
  const rowOf = (monomial: Exponents): number => {
    const key = rowKeyOf(monomial);
    if (!rowOfKey.has(key)) rowOfKey.set(key, rows.push(monomial) - 1);
    return rowOfKey.get(key) ?? 0;
  };

  const blocks: Block[] = [];
  for (const shape of shapes) {
    await work.spend(5 + shape.monomials.length ** 2 / 30);
    const { products, classes } = productTable(shape.monomials, keyOf);
    const multiples: (SparseVector & { denominator: bigint })[] = [];
    for (const product of products) {
      const { exponents, numerators, denominator } = shape.image
        ? await shape.image(product, work)
        : timesMonomial(shape.factor, product);
      multiples.push({ rows: exponents.map(rowOf), values: numerators, denominator });
      if (rows.length > maxRows) return undefined;
      await work.spend(1 + exponents.length * (0.6 + scales.length / 25));
    }
    const common = multiples.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    const integral = multiples.map(({ values, denominator }) => values.map((c) => c * (common / denominator)));
    const content = integral.flat().reduce((divisor, c) => (divisor === 1n ? 1n : gcd(divisor, c)), 0n) || 1n;
    const images = multiples.map(({ rows }, k) => ({ rows, values: integral[k].map((c) => c / content) }));
    blocks.push({ ...shape, products, classes, images, unit: Rational.of(common, content) });
  }
  return { rows, blocks, scales, fullRank };
}

function timesMonomial({ exponents, numerators, denominator }: Polynomial, monomial: Exponents): Terms {
  return { exponents: exponents.map((own) => multiplyMonomials(own, monomial)), numerators, denominator };
}

function productTable(
  monomials: readonly Exponents[],
  keyOf: (monomial: Exponents) => number,
): Pick<Block, 'products' | 'classes'> {
  const n = monomials.length;
  const keys = monomials.map(keyOf);
  const products: Exponents[] = [];
  const classes = new Int32Array(n * n);
  const classOfKey = new Map<number, number>();
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let index = classOfKey.get(keys[i] + keys[j]);
      if (index === undefined) {
        index = products.push(multiplyMonomials(monomials[i], monomials[j])) - 1;
        classOfKey.set(keys[i] + keys[j], index);
      }
      classes[i * n + j] = classes[j * n + i] = index;
    }
  }
  return { products, classes };
}
