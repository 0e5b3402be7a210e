import { imagesOf, Lanes, type ImageTask, type RationalVector } from '@sos/modular/internal';
import { Polynomial } from '@sos/poly';
import { productEffort, defineTask, type Work } from '@sos/runtime/internal';
import { maxBits, type Exponents } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Field } from './field.js';
import type { ModularPolynomial, RecordedReduction, Recording } from './recording.js';
import { prepareReplay, type Trace } from './trace.js';

/** One row operation of F4 over the rationals: polynomial = Σ multiplier·(the polynomial numbered `id`). */
export interface Identity {
  readonly id: number;
  /** With coprime integer coefficients, or zero. */
  readonly polynomial: Polynomial;
  /** The first is the row that was reduced. The numbers are those of the recording. */
  readonly combination: readonly { readonly id: number; readonly multiplier: Polynomial }[];
}

const derivationTask: ImageTask<Trace> = defineTask({
  name: 'groebner/derivation',
  module: import.meta.url,
  prepare(trace: Trace) {
    const lanes = new Lanes();
    const replay = prepareReplay(trace, lanes, true);
    const results = trace.matrices.flatMap(({ reductions }) => reductions.map(({ result }) => result.polynomial));
    return imagesOf(lanes, () => {
      const { values, multipliers } = replay();
      return results.flatMap((id) => [values[id], multipliers[id]]);
    });
  },
});

/** The operations of a `Deriver` that the targets depend on, in order, with coefficients in the field. */
export async function liftDerivation(
  recording: Recording,
  targets: readonly ModularPolynomial[],
  variables: readonly string[],
  field: Field,
  work: Work,
): Promise<Identity[]> {
  const trace = recording.trace(targets);
  const lengths = operationsOf(recording, targets).flatMap(({ result, used }) => [
    result.columns.length,
    used.length + 1,
  ]);
  const stage = 'deriving the basis, primes used';
  const vectors = await field.recover(
    { task: derivationTask, shared: trace, lengths, effort: trace.effort, stage },
    work,
  );
  return identitiesOf(recording, targets, variables, vectors, work);
}

function operationsOf(
  recording: Recording,
  targets: readonly ModularPolynomial[],
): (RecordedReduction & { monomials: Int32Array })[] {
  return recording
    .ancestry(targets)
    .flatMap(({ monomials, reductions }) => reductions.map((reduction) => ({ ...reduction, monomials })));
}

/** Reads the entries of an image of `derivationTask` as identities. */
async function identitiesOf(
  recording: Recording,
  targets: readonly ModularPolynomial[],
  variables: readonly string[],
  vectors: readonly RationalVector[],
  work: Work,
): Promise<Identity[]> {
  const { table, polynomials } = recording;
  // What each result was multiplied by, to clear its denominator.
  const scales = new Map<number, bigint>();
  const identities: Identity[] = [];
  for (const [k, { source, used, result, monomials }] of operationsOf(recording, targets).entries()) {
    const [value, factors] = [vectors[2 * k], vectors[2 * k + 1]];
    const terms = new Map<number, { exponents: Exponents[]; numerators: bigint[] }>();
    [source, ...used].forEach(({ polynomial: id, columns }, i) => {
      const own = terms.get(id) ?? { exponents: [], numerators: [] };
      own.exponents.push(table.exponents(table.quotient(monomials[columns[0]], polynomials[id].leading)).slice(0, -1));
      own.numerators.push(i === 0 ? factors.numerators[i] : -factors.numerators[i]);
      terms.set(id, own);
    });
    const scale = Rational.of(value.denominator, factors.denominator);
    const bits = maxBits(factors.numerators);
    const combination: Identity['combination'][number][] = [];
    for (const [id, { exponents, numerators }] of terms) {
      await work.spend(bits / 20 + (20 + 3 * numerators.length) * productEffort(bits, bits));
      const scaled = numerators.map((c) => c * scale.numerator);
      const multiplier = Polynomial.of(variables, exponents, scaled, scale.denominator * (scales.get(id) ?? 1n));
      combination.push({ id, multiplier });
    }
    const id = result.polynomial;
    scales.set(id, value.denominator);
    const polynomial = Polynomial.of(
      variables,
      recording.exponentsOf(polynomials[id]).map((m) => m.slice(0, -1)),
      value.numerators,
    );
    identities.push({ id, polynomial, combination });
  }
  return identities;
}
