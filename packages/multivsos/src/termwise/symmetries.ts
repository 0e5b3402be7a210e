import { Polynomial } from '@sos/poly';
import type { Exponents } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import type { Sum } from './sum.js';

/** A permutation of the variables that keeps a sum, by the index of each thing's image. */
export interface Symmetry {
  readonly variables: readonly number[];
  readonly summands: readonly number[];
  readonly inequalities: readonly number[];
}

/** A polynomial's terms, by monomial. */
interface Table {
  readonly numerators: ReadonlyMap<string, bigint>;
  readonly denominator: bigint;
}

/** With more variables, only rotations and reflections are tried. So they are if the group is larger, since a proof lists all its images. */
const MOST_VARIABLES = 6;
const LARGEST_GROUP = 120;

/** The group of a sum, with the identity first. Terms are compared exactly, since values in doubles may cancel to noise. */
export async function symmetriesOf(sum: Sum, work: Work): Promise<Symmetry[]> {
  const movable = [...sum.variables.keys()].filter((i) => !sum.constants.includes(sum.variables[i]));
  const lists = [
    sum.inequalities.map((g) => [g]),
    // An equality may become its opposite.
    sum.equalities.flatMap((h) => [[h], [h.neg()]]),
    sum.unit ? [[sum.unit]] : [],
    sum.summands.map(({ numerator, divisor, root }) => [
      numerator,
      divisor,
      ...(root ? [root.radicand, Polynomial.constant(root.index, sum.variables)] : []),
    ]),
  ];
  const tables = lists.map((list) => list.map((parts) => parts.map(tableOf)));
  const effort = lists.flat(2).reduce((terms, p) => terms + (p.numerators.length * sum.variables.length) / 30, 3);

  const groupAmong = async (orders: Iterable<number[]>): Promise<Symmetry[]> => {
    const group: Symmetry[] = [];
    for (const order of orders) {
      await work.spend(effort);
      const variables = [...sum.variables.keys()].map((i) => order[movable.indexOf(i)] ?? i);
      const images: number[][] = [];
      for (const [k, list] of lists.entries()) {
        const found = matching(list, tables[k], variables);
        if (!found) break;
        images.push(found);
      }
      if (images.length === lists.length) group.push({ variables, inequalities: images[0], summands: images[3] });
    }
    return group;
  };
  const full = movable.length <= MOST_VARIABLES ? await groupAmong(permutationsOf(movable)) : undefined;
  const group =
    full && full.length <= LARGEST_GROUP
      ? full
      : await groupAmong(2 * movable.length <= LARGEST_GROUP ? turnsOf(movable) : []);
  const identity = {
    variables: [...sum.variables.keys()],
    summands: [...sum.summands.keys()],
    inequalities: [...sum.inequalities.keys()],
  };
  return group.length > 0 ? group : [identity];
}

function tableOf({ exponents, numerators, denominator }: Polynomial): Table {
  return { numerators: new Map(exponents.map((monomial, k) => [monomial.join(), numerators[k]])), denominator };
}

/** The place of each item's image, if the permutation turns the list into itself. */
function matching(
  list: readonly Polynomial[][],
  tables: readonly Table[][],
  variables: readonly number[],
): number[] | undefined {
  const images = new Set<number>();
  for (const parts of list) {
    const tests = parts.map((p) => isImageOf(p, variables));
    const image = tables.findIndex(
      (other, k) => !images.has(k) && other.length === parts.length && tests.every((isImage, i) => isImage(other[i])),
    );
    if (image < 0) return undefined;
    images.add(image);
  }
  return [...images];
}

/** A term is moved only when it is needed, since most comparisons fail at the first. */
function isImageOf(p: Polynomial, variables: readonly number[]): (table: Table) => boolean {
  const keys: string[] = [];
  const keyOf = (k: number): string => (keys[k] ??= movedMonomial(p.exponents[k], { variables }).join());
  return ({ numerators, denominator }) =>
    numerators.size === p.numerators.length &&
    denominator === p.denominator &&
    p.numerators.every((c, k) => numerators.get(keyOf(k)) === c);
}

function* permutationsOf(items: readonly number[]): Generator<number[], void> {
  if (items.length === 0) yield [];
  for (const [k, item] of items.entries())
    for (const rest of permutationsOf(items.toSpliced(k, 1))) yield [item, ...rest];
}

function turnsOf(items: readonly number[]): number[][] {
  return [items, items.toReversed()].flatMap((order) => order.map((_, k) => [...order.slice(k), ...order.slice(0, k)]));
}

/** Entries past the permuted ones stay. */
export function movedMonomial(monomial: Exponents, { variables }: Pick<Symmetry, 'variables'>): number[] {
  const moved = [...monomial];
  variables.forEach((image, i) => (moved[image] = monomial[i]));
  return moved;
}

export function movedPolynomial(p: Polynomial, symmetry: Symmetry): Polynomial {
  return Polynomial.of(
    p.variables,
    p.exponents.map((monomial) => movedMonomial(monomial, symmetry)),
    p.numerators,
    p.denominator,
  );
}
