import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { findSolutions, type Solution } from '@sos/rur/systems';
import { selected, type Branch } from './branch.js';

/** Where slices are tried, in turn. */
const SIMPLE = ['0', '1', '-1', '1/2', '2', '-1/2', '-3', '1/10'].map((text) => Rational.from(text));
/** How far from a point, as powers of 2, other solutions are sought. */
const DISTANCES = [-3, -3, -20, -20];
const RANDOM_BITS = 48;

/** Real solutions at which some of the user's `unknowns` have simple values. */
export async function* onSimpleSlices(branch: Branch, unknowns: number, work: Work): AsyncGenerator<Solution, void> {
  for (const [attempt, value] of SIMPLE.entries()) {
    const [solution] = await onSlice(branch, unknowns, attempt, () => value, work);
    if (solution) yield solution;
  }
}

/** Finitely many real solutions would all miss a slice at a random value, but for a chance of their number in 2⁴⁸. */
export async function isAmongMany(branch: Branch, unknowns: number, solution: Solution, work: Work): Promise<boolean> {
  const center = (await solution.zero.around(-40, work)).map(({ z }) => z.re.toRational().limitDenominator(2n ** 20n));
  for (const [attempt, distance] of DISTANCES.entries()) {
    const near = (i: number): Rational => {
      const sign = attempt % 2 === 0 ? 1n : -1n;
      return Rational.from(2n)
        .pow(distance - RANDOM_BITS)
        .mul(sign * BigInt(1 + work.random.int(2 ** RANDOM_BITS)))
        .add(center[i]);
    };
    if ((await onSlice(branch, unknowns, attempt, near, work)).length > 0) return true;
  }
  return false;
}

/** Fixes one unknown after another, from the `first` on, until finitely many solutions are left. One that leaves none stays free. */
async function onSlice(
  branch: Branch,
  unknowns: number,
  first: number,
  valueOf: (i: number) => Rational,
  work: Work,
): Promise<Solution[]> {
  const { variables } = branch.equations[0];
  let { equations } = branch;
  for (let k = 0; k < unknowns; k++) {
    const i = (first + k) % unknowns;
    const sliced = [...equations, Polynomial.variable(variables[i], variables).sub(valueOf(i))];
    const found = await findSolutions(sliced, { complex: false, needsProof: true }, work);
    if (found.kind === 'finite') return selected({ ...branch, earlier: [] }, found.solutions, work);
    if (found.kind === 'infinite') equations = sliced;
  }
  return [];
}
