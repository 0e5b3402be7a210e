import { RESIDUE_BYTES, slice, type Address, type Lanes, type Vector } from '@sos/modular/internal';
import { SosError } from '@sos/rational';
import type { F4 } from './f4.js';
import type { Monomial } from './monomials.js';
import { prepareReplay, type Trace } from './trace.js';

/**
 * The normal forms of a list of monomials, in the standard monomials of a finite system.
 * Most are standard themselves, so only the others are stored as rows.
 */
export interface FormsPlan {
  readonly rows: readonly { readonly polynomial: number; readonly columns: Int32Array }[];
  /** For each monomial: its number if it is standard, or else the count of standard monomials plus its row's number. */
  readonly places: Int32Array;
}

/** How to compute in the quotient algebra of a finite system, modulo any lucky primes. Plain data. */
export interface QuotientPlan {
  readonly trace: Trace;
  /** The number of standard monomials. The first is 1. */
  readonly size: number;
  /** The variables themselves. */
  readonly coordinates: FormsPlan;
  /** For each chosen variable, its products with the standard monomials. */
  readonly products: readonly FormsPlan[];
}

/** The dense matrices of a larger algebra would not fit the kernels' memory. */
const MAX_SIZE = 2n ** 15n;

/** Plans the multiplication by some variables. The basis must be complete, with `size` standard monomials. */
export async function planQuotient(f4: F4, size: bigint, factors: readonly number[]): Promise<QuotientPlan> {
  if (size > MAX_SIZE) {
    throw new SosError('limit', `the system has ${size} solutions with multiplicity, and the limit is ${MAX_SIZE}`);
  }
  const { recording } = f4;
  const { table } = recording;
  const zeros = table.exponents(table.one);
  const variables = zeros.map((_, i) => table.of(zeros.with(i, 1)));
  const { basis } = f4;
  const standard = new Map<Monomial, number>([[table.one, 0]]);
  for (const monomial of standard.keys()) {
    for (const next of variables.map((x) => table.product(x, monomial))) {
      if (!standard.has(next) && !basis.some((g) => table.divides(g.leading, next))) standard.set(next, standard.size);
    }
  }

  const lists = [variables, ...factors.map((i) => [...standard.keys()].map((m) => table.product(variables[i], m)))];
  const outside = [...new Set(lists.flat())].filter((m) => !standard.has(m));
  const one = recording.addInput({ exponents: [zeros], numerators: [1n] });
  const forms = await f4.normalForms(outside.map((multiplier) => ({ multiplier, polynomial: one })));
  const formOf = new Map(outside.map((monomial, i) => [monomial, forms[i]]));
  const [coordinates, ...products] = lists.map((list): FormsPlan => {
    const rows: FormsPlan['rows'][number][] = [];
    const places = Int32Array.from(list, (monomial) => {
      const form = formOf.get(monomial);
      if (!form) return standard.get(monomial)!;
      return (
        standard.size - 1 + rows.push({ polynomial: form.id, columns: form.monomials.map((m) => standard.get(m)!) })
      );
    });
    return { rows, places };
  });
  return { trace: recording.trace(forms), size: standard.size, coordinates, products };
}

/** Writes to `target` the values that a linear functional on the algebra takes at a list of elements. */
export type Evaluation = (target: Address, functional: Vector) => void;

/** A finite algebra modulo four primes, seen through its linear functionals. Entry 0 of one is its value at 1. */
export interface Algebra {
  readonly size: number;
  readonly variables: number;
  readonly coordinates: Evaluation;
  /** Each takes the functional ℓ to ℓ(x·…), for a chosen element x. */
  readonly products: readonly Evaluation[];
}

/** Loads a plan. The function that it returns builds the algebra modulo the current primes. */
export function prepareQuotient(plan: QuotientPlan, lanes: Lanes): () => Algebra {
  const { size } = plan;
  const replay = prepareReplay(plan.trace, lanes);
  const load = ({ rows, places }: FormsPlan): ((values: readonly Vector[]) => Evaluation) => {
    const storedColumns = rows.map(({ columns }) => lanes.store(columns));
    const storedPlaces = lanes.store(places);
    return (values) => {
      const matrix = lanes.zeros(rows.length * size).address;
      rows.forEach(({ polynomial }, i) => {
        const { address, length } = values[polynomial];
        lanes.kernels.scatter(matrix + i * size * RESIDUE_BYTES, address, storedColumns[i], length);
      });
      const known = lanes.zeros(size + rows.length);
      return (target, functional) => {
        lanes.move(known.address, functional);
        lanes.applyMatrix(slice(known, size).address, matrix, rows.length, functional);
        lanes.kernels.gather(target, known.address, storedPlaces, places.length);
      };
    };
  };
  const builders = [plan.coordinates, ...plan.products].map(load);
  return () => {
    const { values } = replay();
    const [coordinates, ...products] = builders.map((build) => build(values));
    return { size, variables: plan.coordinates.places.length, coordinates, products };
  };
}
