import { Polynomial, type Constraint } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import type { CellsProof } from '@sos/verify';
import { meets, Root, signAtSample, type Sample } from '@sos/verify/internal';
import { decompose } from './decompose.js';
import type { Ordering } from './orders.js';

/** A point that meets all the constraints. The variables that `order` does not have are 0. */
export interface Satisfied {
  readonly order: readonly string[];
  readonly sample: Sample;
}

/** No point meets the constraints numbered in `items`. */
export interface Core {
  readonly items: readonly number[];
  readonly proof: CellsProof;
}

/** How many samples are held against the other constraints, before one of those is taken in. */
const SAMPLES_IN_A_ROUND = 12;

/**
 * The projection grows steeply with the number of constraints, and few of them may matter. So this begins with none,
 * and takes in one that the samples break: the cheapest that stops the best sample. Bounds come along, as they prune.
 */
export async function satisfy(
  constraints: readonly Constraint[],
  ordering: Ordering,
  work: Work,
): Promise<Satisfied | Core> {
  const costs = constraints.map(({ polynomial }) => costOf(polynomial));
  const byCost = [...constraints.keys()].sort((i, j) => costs[i] - costs[j]);
  const variablesOf = (item: number): string[] => constraints[item].polynomial.occurringVariables();
  for (let items: number[] = []; ;) {
    const taken = items.map((item) => constraints[item]);
    const order = ordering(taken);
    const { samples, proof } = await decompose(taken, order, work);
    const others = byCost.filter((item) => !items.includes(item));
    const tests = others.map((item) => withZeros(constraints[item], order));
    await work.spend(tests.reduce((effort, test) => effort + 5 + test.polynomial.numerators.length, 50));

    let [best, tried] = [-1, 0];
    let irrational: Satisfied | undefined;
    for await (const sample of samples) {
      const met = await countMet(tests, order, sample);
      if (met === tests.length) {
        if (sample.coordinates.every((x) => !(x instanceof Root))) return { order, sample };
        irrational ??= { order, sample };
      }
      best = Math.max(best, met);
      if (++tried === SAMPLES_IN_A_ROUND) break;
    }
    if (irrational) return irrational;
    if (best < 0) return { items, proof };

    const known = [...order, ...variablesOf(others[best])];
    const isBound = (item: number): boolean => variablesOf(item).length === 1 && known.includes(variablesOf(item)[0]);
    items = [...items, ...others.slice(0, best).filter(isBound), others[best]].sort((a, b) => a - b);
  }
}

/** How many of the constraints hold, up to the first that does not. */
async function countMet(constraints: readonly Constraint[], order: readonly string[], sample: Sample): Promise<number> {
  for (const [i, { polynomial, relation }] of constraints.entries()) {
    if (!meets(await signAtSample(polynomial, order, sample), relation)) return i;
  }
  return constraints.length;
}

function costOf(p: Polynomial): number {
  return (p.degree + 1) ** p.occurringVariables().length + p.numerators.length + maxBits(p.numerators) / 1000;
}

/** The constraint with 0 for all other variables. */
export function withZeros({ polynomial: p, relation }: Constraint, kept: readonly string[]): Constraint {
  const dropped = p.variables.flatMap((name, i) => (kept.includes(name) ? [] : i));
  const numerators = p.numerators.map((c, term) => (dropped.some((i) => p.exponents[term][i] > 0) ? 0n : c));
  return { polynomial: Polynomial.of(p.variables, p.exponents, numerators, p.denominator), relation };
}
