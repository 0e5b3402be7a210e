import { Polynomial } from '@sos/poly';
import { termProductEffort, type Exponents } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { signSymmetry } from '../program/blocks.js';
import { monomialsIn } from '../program/monomials.js';
import type { Relaxation, Shape } from '../program/program.js';
import type { Images } from './images.js';
import { sparseSum } from './sparse-sum.js';
import { Grading, type Sum } from './sum.js';
import { movedPolynomial, type Symmetry } from './symmetries.js';

const MOST_PRODUCTS = 200;
const MOST_MONOMIALS = 160;
/** One multiplication cannot be interrupted, and no program could hold so long a product. */
const MOST_PAIRS_OF_TERMS = 50_000;

/** In a shape's list of constraints, these stand for the summand's root and for the form that is 1. */
export const ROOT = -1;
export const UNIT = -2;

/** The list begins with a mark for the summand that the shape belongs to. */
const markOf = (summand: number): number => -3 - summand;
export const summandOf = ([mark]: readonly number[]): number => -3 - mark;

interface Product {
  readonly polynomial: Polynomial;
  readonly factors: readonly number[];
}

/** Writes down the cones for each summand that leads an orbit, over the variables and one more for the summand's root. */
export class Relaxations {
  readonly variables: readonly string[];
  readonly #grading: Grading;
  /** The degree of the sum, if it is homogeneous. Then only one degree of each identity matters. */
  readonly #degree: number | undefined;
  readonly #split: (monomials: readonly Exponents[]) => Exponents[][];

  constructor(
    private readonly sum: Sum,
    private readonly group: readonly Symmetry[],
    private readonly leaders: readonly number[],
    private readonly images: Images,
    rootName: string,
  ) {
    this.variables = [...sum.variables, rootName];
    this.#grading = new Grading(sum);
    const degree = this.#grading.ofSum(sum);
    this.#degree = Number.isInteger(degree) ? degree : undefined;
    const parts = sum.summands.flatMap(({ numerator, divisor, root }) => [
      numerator,
      divisor,
      root?.radicand ?? divisor,
    ]);
    const support = [...parts, ...sum.inequalities, ...sum.equalities, ...(sum.unit ? [sum.unit] : [])].flatMap(
      (p) => this.widened(p).exponents,
    );
    this.#split = signSymmetry([...support, Polynomial.variable(rootName, this.variables).exponents[0]]);
  }

  /** A tangent's degree over that of the sum. Its bound for a summand is often one of the equality's own terms. */
  get extraForTangents(): number {
    return Math.max(1, ...this.sum.equalities.map((h) => this.#grading.of(h) - this.#top));
  }

  /** The degree of the sum, or of its greatest summand. */
  get #top(): number {
    const { summands } = this.sum;
    return (
      this.#degree ??
      Math.ceil(Math.max(...summands.flatMap((each) => (each.numerator.isZero() ? [] : this.#grading.ofSummand(each)))))
    );
  }

  get isHomogeneous(): boolean {
    return this.#degree !== undefined;
  }

  widened(p: Polynomial): Polynomial {
    return p.withVariables(this.variables);
  }

  factorOf(item: number): Polynomial {
    return item === ROOT
      ? Polynomial.variable(this.variables.at(-1)!, this.variables)
      : this.widened(item === UNIT ? this.sum.unit! : this.sum.inequalities[item]);
  }

  /** numerator·root */
  dividendOf(k: number): Polynomial {
    const { numerator, root } = this.sum.summands[k];
    return root ? this.factorOf(ROOT).mul(numerator) : this.widened(numerator);
  }

  /**
   * With a multiplier of this degree, and squares of `extra` degrees more than that asks for. `undefined` if it is too large.
   * With `isLocal`, a summand's squares use only its own variables.
   */
  async at(multiplier: number, extra: number, isLocal: boolean, work: Work): Promise<Relaxation | undefined> {
    const { summands } = this.sum;
    const shapes = await this.#multipliers(multiplier, work);
    if (!shapes) return undefined;
    for (const k of shapes.length > 0 ? this.leaders : []) {
      const { numerator, divisor, root } = summands[k];
      const own = [
        ...this.sum.constants,
        ...[numerator, divisor, root?.radicand ?? divisor].flatMap((p) => p.occurringVariables()),
      ];
      const isAllowed = (monomial: Exponents): boolean =>
        !isLocal || k === 0 || this.sum.variables.every((name, i) => monomial[i] === 0 || own.includes(name));
      const degree = multiplier + extra + this.#top + this.#grading.of(divisor);
      const rootDegree = root ? this.#grading.of(root.radicand) / root.index : 0;
      const stabiliser = this.group.filter((symmetry) => symmetry.summands[k] === k);
      for (const product of await this.#products(degree, stabiliser, false, work)) {
        if (!product.polynomial.exponents.every(isAllowed)) continue;
        for (const withRoot of root ? [false, true] : [false]) {
          const half = (degree - this.#grading.of(product.polynomial) - (withRoot ? rootDegree : 0)) / 2;
          const layers = Array.from({ length: root?.index ?? 1 }, (_, power) =>
            this.#monomials(half - power * rootDegree, power)?.filter(isAllowed),
          );
          if (layers.includes(undefined) || layers.flat().length > MOST_MONOMIALS) return undefined;
          const factor = withRoot ? product.polynomial.mul(this.factorOf(ROOT)) : product.polynomial;
          const constraints = [markOf(k), ...product.factors, ...(withRoot ? [ROOT] : [])];
          const image: Shape['image'] = async (monomial, part) => {
            const sparse = this.images.of(k, factor, monomial);
            await part.spend(this.images.takeEffort());
            return this.images.termsOf(sparse);
          };
          for (const monomials of this.#split(layers.flatMap((layer) => layer!)))
            shapes.push({ factor, monomials, isMultiplier: false, constraints, image });
        }
      }
    }
    return { shapes, scales: this.variables.map(() => 0) };
  }

  /**
   * The multiplier is a sum of products of constraints and squares of monomials. Where it vanishes, so does each of
   * them, which makes those points easy to deal with.
   */
  async #multipliers(degree: number, work: Work): Promise<Shape[] | undefined> {
    const shapes: Shape[] = [];
    const seen = new Set<string>();
    const products = await this.#products(degree, this.group, true, work);
    const power = this.sum.unit ? degree / this.#grading.of(this.sum.unit) : 0;
    if (power > 0 && Number.isInteger(power))
      products.unshift({ polynomial: this.factorOf(UNIT).pow(power), factors: new Array<number>(power).fill(UNIT) });
    for (const { polynomial, factors } of products) {
      const monomials = this.#monomials((degree - this.#grading.of(polynomial)) / 2, 0);
      if (!monomials) return undefined;
      for (const monomial of monomials.filter(
        (each) => this.#grading.ofMonomial(each) === each.reduce((a, b) => a + b),
      )) {
        const own = polynomial.mul(Polynomial.of(this.variables, [monomial.map((e) => 2 * e)], [1n]));
        await work.spend(10 + 5 * this.group.length * own.numerators.length);
        const total = Polynomial.sum(this.group.map((symmetry) => movedPolynomial(own, symmetry)));
        if (seen.has(String(total)) || seen.size > MOST_PRODUCTS) continue;
        seen.add(String(total));
        const parts = [];
        for (const k of this.leaders) {
          await work.spend(termProductEffort(total, this.sum.summands[k].numerator) + this.images.takeEffort());
          parts.push(
            this.images.of(
              k,
              total.mul(this.dividendOf(k)),
              monomial.map(() => 0),
            ),
          );
        }
        const terms = this.images.termsOf(
          sparseSum(
            parts,
            parts.map(() => -1n),
            BigInt(this.group.length),
          ),
        );
        shapes.push({
          factor: polynomial.neg(),
          monomials: [monomial],
          isMultiplier: true,
          constraints: factors,
          image: () => Promise.resolve(terms),
        });
      }
    }
    return shapes;
  }

  /** One product of inequalities from each orbit, those of few factors first. A monomial's square is no new product. */
  async #products(degree: number, group: readonly Symmetry[], repeats: boolean, work: Work): Promise<Product[]> {
    const { inequalities, unit } = this.sum;
    const products: Product[] = [{ polynomial: Polynomial.constant(1n, this.variables), factors: [] }];
    const isUnitImplied =
      !unit ||
      (unit.numerators.every((c) => c > 0n) &&
        unit.exponents.every((m) => m.every((e, i) => e % 2 === 0 || this.#isPositive(i))));
    const items = [...inequalities.keys(), ...(isUnitImplied ? [] : [UNIT])];
    const candidates = items.map((item) => ({ item, factor: this.factorOf(item) }));
    const seen = new Set(['']);
    for (let last = [...products]; last.length > 0;) {
      const next: Product[] = [];
      for (const { polynomial, factors } of last) {
        await work.spend(0);
        for (const { item, factor } of candidates) {
          const isNew =
            !factors.includes(item) || (repeats && factor.numerators.length > 1 && this.#grading.of(factor) > 0);
          if (!isNew || this.#grading.of(polynomial) + this.#grading.of(factor) > degree) continue;
          if (polynomial.numerators.length * factor.numerators.length > MOST_PAIRS_OF_TERMS) continue;
          const keys = group.map((symmetry) =>
            [...factors, item]
              .map((each) => symmetry.inequalities[each] ?? each)
              .sort((a, b) => a - b)
              .join(),
          );
          await work.spend(2 + group.length * (2 + factors.length));
          if (seen.has(keys[0])) continue;
          for (const key of keys) seen.add(key);
          await work.spend(10 + 5 * termProductEffort(polynomial, factor));
          next.push({ polynomial: polynomial.mul(factor), factors: [...factors, item] });
        }
      }
      last = products.length + next.length <= MOST_PRODUCTS || products.length === 1 ? next : [];
      products.push(...last);
    }
    return products;
  }

  #isPositive(variable: number): boolean {
    return this.sum.inequalities.some(
      (g) => g.degree === 1 && g.numerators.length === 1 && g.numerators[0] > 0n && g.exponents[0][variable] === 1,
    );
  }

  /** The standard monomials of just that degree if the sum is homogeneous, and else up to it, times a power of the root. */
  #monomials(degree: number, power: number): Exponents[] | undefined {
    const most = Math.floor(degree + 1e-9);
    if (most < 0 || (this.isHomogeneous && degree - most > 1e-9)) return [];
    const allows = (monomial: Exponents): boolean => this.images.isStandard(monomial);
    const [letters, numbers] = [1, 0].map((weight) =>
      this.#grading.weights.map((own) => (own === weight ? MOST_MONOMIALS : 0)),
    );
    const own = monomialsIn(
      { powers: letters, lowestDegree: this.isHomogeneous ? most : 0, highestDegree: most, allows },
      MOST_MONOMIALS,
    );
    const constants = monomialsIn(
      { powers: numbers, lowestDegree: 0, highestDegree: MOST_MONOMIALS, allows },
      MOST_MONOMIALS,
    );
    return constants && own?.flatMap((a) => constants.map((b) => [...a.map((e, i) => e + b[i]), power]).filter(allows));
  }
}
