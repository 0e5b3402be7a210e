import { ModularSpan, PRIME, residueOf } from '@sos/numeric/lifting';
import { dyadicToDouble, noChange, reduceLattice, type BasisChange, type ReducedBasis } from '@sos/numeric';
import { Random, type Work } from '@sos/runtime/internal';
import { combination, type Face, type FaceBlock } from '../program/face.js';
import type { InteriorPoint } from '../solver/interior-point.js';
import type { ScaledPair } from '../solver/newton.js';

/** μ is first looked at below this, and then each time that it has fallen by the factor. */
const FIRST_MU = 1e-2;
const MU_FACTOR = 20;
/** A squared length counts as vanishing when it falls at least like this power of μ. */
const VANISHING_RATE = 0.11;
/** log₂ of the least ratio between the lengths that stay and those that vanish. */
const GAP = 2;
/** A face is held back, for a few looks, while another squared length falls at least like this power of μ. */
const OPENING_RATE = 0.35;
const MAX_LOOKS_WAITED = 2;

/** The first `nullity` rows of a reduced basis are in the kernel, so the dual rows after them span the face. */
interface Split extends ReducedBasis {
  readonly nullity: number;
}

/**
 * Guesses the rational face that the solver's X tends to. It reduces the integer lattice under the length √(wᵀXw).
 * Integer vectors in the kernel of the limit become short. So do those near an irrational kernel, and they span
 * that kernel together with its conjugates, which is just what a rational solution has to vanish on.
 */
export class FaceFinder {
  readonly #face: Face;
  readonly #seen: Set<string>;
  #last: { mu: number; bases: ReducedBasis[] } | undefined;
  #nextMu = FIRST_MU;
  #timesWithoutMultiplier = 0;
  #looksWaited = 0;

  /** `seen` names the faces of the program that have been proposed, by this finder or another. */
  constructor(face: Face, seen: Set<string>) {
    this.#seen = seen;
    this.#face = face;
  }

  /** How many looks in a row have found that the multiplier tends to zero. */
  get timesWithoutMultiplier(): number {
    return this.#timesWithoutMultiplier;
  }

  /** A smaller face that has not been proposed before, if the iterate shows one. */
  async propose(solver: InteriorPoint, work: Work): Promise<Face | undefined> {
    const { mu, pairs } = solver;
    if (mu > this.#nextMu) return undefined;
    this.#nextMu = mu / MU_FACTOR;
    const { program, blocks } = this.#face;
    const last = this.#last;
    const bases: ReducedBasis[] = [];
    for (const [b, part] of blocks.entries()) {
      const basis = await reduceUnder(pairs[b], part, mu, last?.bases[b] ?? noChange(part.basis.length), work);
      if (!basis) return undefined;
      bases.push(basis);
    }
    this.#last = { mu, bases };
    if (!last) return undefined;

    const fall = Math.log2(last.mu / mu) / 2;
    const splits = bases.map((basis, b) => ({
      ...basis,
      nullity: nullityOf(basis, last.bases[b], VANISHING_RATE * fall, pairs[b]),
    }));
    const smaller = blocks.map((part, b) => restricted(part, splits[b])).filter(({ basis }) => basis.length > 0);
    const hasMultiplier = smaller.some(({ block }) => block.isMultiplier);
    this.#timesWithoutMultiplier = hasMultiplier ? 0 : this.#timesWithoutMultiplier + 1;
    if (!hasMultiplier || splits.every(({ nullity }) => nullity === 0)) return undefined;
    // A search of the face costs about as much as this one, so it pays to wait for a gap that is just opening.
    const isFalling = ({ logLengths, nullity }: Split, b: number): boolean =>
      last.bases[b].logLengths[nullity] - logLengths[nullity] > OPENING_RATE * fall;
    if (splits.some(isFalling) && this.#looksWaited++ < MAX_LOOKS_WAITED) return undefined;
    this.#looksWaited = 0;
    const name = await nameOf({ program, blocks: smaller }, work);
    if (this.#seen.has(name)) return undefined;
    this.#seen.add(name);
    return { program, blocks: smaller };
  }
}

/** The rows of T·√Λ have X as their Gram matrix. T is taken exactly, since short vectors come from cancellation. */
async function reduceUnder(
  { scaling, spectrum }: ScaledPair,
  { shifts }: FaceBlock,
  mu: number,
  start: BasisChange,
  work: Work,
): Promise<ReducedBasis | undefined> {
  const n = shifts.length;
  const bits = Math.ceil(50 - Math.log2(mu));
  const [lowest, highest] = [Math.min(...shifts), Math.max(...shifts)];
  const middle = (lowest + highest) >> 1;
  await work.spend(5 + 0.3 * n * n);
  const vectors = shifts.map((shift, i) =>
    shifts.map((_, j) => scaling.integerAt(i * n + j, bits) << BigInt(shift - lowest)),
  );
  const embed = (vector: readonly bigint[]): Float64Array =>
    spectrum.map((value, j) => dyadicToDouble(vector[j], lowest - middle - bits) * Math.sqrt(value));
  const reduced = await reduceLattice(vectors, embed, start, work);
  return reduced && { ...reduced, logLengths: reduced.logLengths.map((length) => length + middle) };
}

/** The greatest number of leading vectors that have become shorter and are far shorter than the rest. */
function nullityOf({ logLengths }: ReducedBasis, before: ReducedBasis, leastFall: number, pair: ScaledPair): number {
  const longest = (lengths: readonly number[], count: number): number => Math.max(...lengths.slice(0, count));
  for (let count = logLengths.length; count > 0; count--) {
    const top = longest(logLengths, count);
    const gap = count < logLengths.length ? Math.min(...logLengths.slice(count)) - top : -Math.log2(traceOf(pair)) / 2;
    if (gap >= GAP && longest(before.logLengths, count) - top >= leastFall) return count;
  }
  return 0;
}

function traceOf({ scaling, spectrum }: ScaledPair): number {
  let trace = 0;
  for (let k = 0; k < scaling.length; k++) trace += scaling.doubleAt(k) ** 2 * spectrum[k % spectrum.length];
  return trace;
}

function restricted(part: FaceBlock, { nullity, dualRows, logLengths }: Split): FaceBlock {
  if (nullity === 0) return part;
  return {
    block: part.block,
    basis: dualRows.slice(nullity).map((factors) => combination(part.basis, factors)),
    shifts: logLengths.slice(nullity).map(Math.round),
  };
}

/** The same text for every basis of a face: what is left of a fixed random vector modulo the span of each block. */
async function nameOf({ program, blocks }: Face, work: Work): Promise<string> {
  const parts: string[] = [];
  for (const { block, basis } of blocks) {
    const n = block.monomials.length;
    const span = new ModularSpan(n);
    for (const { rows, values } of basis) {
      const vector = new Float64Array(n);
      rows.forEach((row, k) => (vector[row] = residueOf(values[k])));
      span.add(vector);
    }
    await work.spend(5 + span.takeEffort());
    const random = new Random(0);
    const probe = Float64Array.from({ length: n }, () => random.int(PRIME));
    parts.push(`${program.blocks.indexOf(block)}:${span.remainder(probe).join()}`);
  }
  return parts.join(' ');
}
