import { RESIDUE_BYTES, slice, type Address, type Lanes, type Vector } from '@sos/modular/internal';
import { SosError } from '@sos/rational';
import type { F4 } from './f4.js';
import type { Monomial } from './monomials.js';
import type { IntegerTerms, ModularPolynomial } from './recording.js';
import { prepareReplay, type Row, type Trace } from './trace.js';

/** The products of a variable with the standard monomials. Most are standard, and only the others have a row. */
export interface ProductPlan {
  readonly rows: readonly Row[];
  /** For each product: its number if it is standard, or else the count of standard monomials plus its row's number. */
  readonly places: Int32Array;
}

/**
 * How to compute in the quotient algebra of a finite system, modulo any lucky primes. Plain data.
 * Its rows are normal forms, with a column for each standard monomial.
 */
export interface QuotientPlan {
  readonly trace: Trace;
  /** The number of standard monomials. The first is 1. */
  readonly size: number;
  readonly elements: readonly Row[];
  readonly products: readonly ProductPlan[];
}

/** The dense matrices of a larger algebra would not fit the kernels' memory. */
const MAX_SIZE = 2n ** 15n;

/**
 * Plans the normal forms of some elements, and the multiplication by some variables.
 * The basis must be complete, with `size` standard monomials.
 */
export async function planQuotient(
  f4: F4,
  size: bigint,
  wanted: { readonly elements: readonly IntegerTerms[]; readonly factors: readonly number[] },
): Promise<QuotientPlan> {
  if (size > MAX_SIZE) {
    throw new SosError('limit', `the system has ${size} solutions with multiplicity, and the limit is ${MAX_SIZE}`);
  }
  const { recording, basis } = f4;
  const { table } = recording;
  const zeros = table.exponents(table.one);
  const variables = zeros.map((_, i) => table.of(zeros.with(i, 1)));
  const standard = new Map<Monomial, number>([[table.one, 0]]);
  for (const monomial of standard.keys()) {
    for (const next of variables.map((x) => table.product(x, monomial))) {
      if (!standard.has(next) && !basis.some((g) => table.divides(g.leading, next))) standard.set(next, standard.size);
    }
  }

  const lists = wanted.factors.map((i) => [...standard.keys()].map((m) => table.product(variables[i], m)));
  const outside = [...new Set(lists.flat())].filter((m) => !standard.has(m));
  const one = recording.addInput({ exponents: [zeros], numerators: [1n] });
  const forms = await f4.normalForms([
    ...outside.map((multiplier) => ({ multiplier, polynomial: one })),
    ...wanted.elements.map((element) => ({ multiplier: table.one, polynomial: recording.addInput(element) })),
  ]);
  const rowOf = ({ id, monomials }: ModularPolynomial): Row => ({
    polynomial: id,
    columns: monomials.map((m) => standard.get(m)!),
  });
  const formOf = new Map(outside.map((monomial, i) => [monomial, rowOf(forms[i])]));
  const products = lists.map((list): ProductPlan => {
    const rows: Row[] = [];
    const places = Int32Array.from(list, (m) => standard.get(m) ?? standard.size - 1 + rows.push(formOf.get(m)!));
    return { rows, places };
  });
  const elements = forms.slice(outside.length).map(rowOf);
  return { trace: recording.trace(forms), size: standard.size, elements, products };
}

/** A finite algebra modulo four primes, seen through its linear functionals. Entry 0 of one is its value at 1. */
export interface Algebra {
  readonly size: number;
  /** Some elements, as the rows of a matrix. */
  readonly elements: Vector;
  /** Replaces the functional ℓ by ℓ(t·…), for a fixed element t. */
  readonly shift: (functional: Vector) => void;
}

/** Loads a plan. The function that it returns builds the algebra modulo the current primes, with t the first factor. */
export function prepareAlgebra(
  { trace, size, elements, products: [product] }: QuotientPlan,
  lanes: Lanes,
): () => Algebra {
  const replay = prepareReplay(trace, lanes);
  const [buildElements, buildProduct] = [elements, product.rows].map((rows) => prepareDense(rows, size, 1, lanes));
  const places = lanes.store(product.places);
  return () => {
    const { values } = replay();
    const applyRows = lanes.linearMap(buildProduct(values).address, product.rows.length, size);
    const known = lanes.zeros(size + product.rows.length);
    const shift = (functional: Vector): void => {
      lanes.move(known.address, functional);
      applyRows(slice(known, size).address, functional.address);
      lanes.kernels.gather(functional.address, known.address, places, size);
    };
    return { size, elements: buildElements(values), shift };
  };
}

/** A finite algebra modulo four primes, whose elements are vectors of `size` residues. The first unit vector is 1. */
export interface Multiplication {
  readonly size: number;
  readonly times: (factor: number, element: Vector) => Vector;
}

/** Loads a plan. The function that it returns builds the multiplication modulo the current primes. */
export function prepareMultiplication({ trace, size, products }: QuotientPlan, lanes: Lanes): () => Multiplication {
  const replay = prepareReplay(trace, lanes);
  const loaded = products.map(({ rows, places }) => ({
    count: rows.length,
    places: lanes.store(places),
    buildTransposed: prepareDense(rows, 1, rows.length, lanes, rows.length * size),
  }));
  return () => {
    const { values } = replay();
    const maps = loaded.map(({ count, buildTransposed }) =>
      lanes.linearMap(buildTransposed(values).address, size, count),
    );
    const one = lanes.residuesOf([1n]).address;
    const times = (factor: number, element: Vector): Vector => {
      const { count, places } = loaded[factor];
      const product = lanes.zeros(size);
      lanes.temporarily(() => {
        const moved = lanes.zeros(size + count);
        lanes.kernels.scatter(moved.address, element.address, places, size);
        maps[factor](product.address, slice(moved, size).address);
        lanes.kernels.accumulateProduct(product.address, 1, moved.address, size, one, 1, 0, size);
      });
      return product;
    };
    return { size, times };
  };
}

/** Lays rows out densely, with the entry (i, j) at i·rowStep + j·columnStep. */
function prepareDense(
  rows: readonly Row[],
  rowStep: number,
  columnStep: number,
  lanes: Lanes,
  length = rows.length * rowStep,
): (values: readonly Vector[]) => Vector {
  const offsets: Address[] = rows.map(({ columns }) => lanes.store(columns.map((column) => column * columnStep)));
  return (values) => {
    const matrix = lanes.zeros(length);
    rows.forEach(({ polynomial }, i) => {
      const row = values[polynomial];
      lanes.kernels.scatter(matrix.address + i * rowStep * RESIDUE_BYTES, row.address, offsets[i], row.length);
    });
    return matrix;
  };
}
