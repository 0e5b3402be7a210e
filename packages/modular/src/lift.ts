import { SosError } from '@sos/rational';
import type { Task, Work } from '@sos/runtime/internal';
import type { Image } from './chinese-remainders.js';
import { UnluckyPrimes, type Lanes, type Primes, type RationalVector, type Vector } from './lanes.js';
import type { PrimeSource } from './primes.js';
import { euclidEffort, Reconstruction } from './reconstruction.js';

/** Computes the residues of an image, or null if the primes are unlucky. */
export type ImageTask<Shared> = Task<Shared, Primes, Int32Array | null>;

export interface Lifting<Shared> {
  readonly task: ImageTask<Shared>;
  readonly shared: Shared;
  /** The lengths of the vectors that make up an image. Each gets a denominator of its own. */
  readonly lengths: readonly number[];
  readonly primes: PrimeSource;
  /** The effort of one image. */
  readonly effort: number;
  /** An image that is already at hand. */
  readonly first?: Image;
  readonly stage: string;
}

const FAILURES_IN_A_ROW = 6;
const ATTEMPTS = 8;
const FIRST_AUDIT = 64;

/** The body of an `ImageTask`, from a computation that gives vectors or throws `UnluckyPrimes`. */
export function imagesOf(lanes: Lanes, compute: () => readonly Vector[]): (primes: Primes) => Int32Array | null {
  return (primes) => {
    try {
      return lanes.usePrimes(primes).temporarily(() => lanes.read(compute()));
    } catch (error) {
      if (error instanceof UnluckyPrimes) return null;
      throw error;
    }
  };
}

/** Runs a computation again, which then draws new primes, for as long as it finds its primes unlucky. */
export async function withLuckyPrimes<T>(compute: () => Promise<T>): Promise<T> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      return await compute();
    } catch (error) {
      if (!(error instanceof UnluckyPrimes)) throw error;
    }
  }
  throw new SosError('internal', `The computation modulo primes failed ${ATTEMPTS} times. A worker may be faulty.`);
}

/**
 * The rational vectors whose images a task computes. Images are gathered until they determine every entry.
 * Throws `UnluckyPrimes` if the task keeps failing, as it does when it follows a trace learned on unlucky primes.
 */
export async function lift<Shared>(lifting: Lifting<Shared>, work: Work): Promise<RationalVector[]> {
  const reconstruction = new Reconstruction(lifting.lengths);
  const audit = auditor(lifting, work);
  let [received, lastTry] = [0, 0];
  for await (const image of images(lifting, work)) {
    reconstruction.images.push(image);
    work.stage(lifting.stage, 4 * ++received);
    // Try when a failure would cost little beside the new images, and in any case after they grow by a quarter.
    const fresh = received - lastTry;
    if (4 * fresh < lastTry && fresh * lifting.effort < 8 * euclidEffort(112 * received)) continue;
    lastTry = received;
    if (await reconstruction.advance(work)) break;
    await audit(reconstruction.images, received);
  }
  return reconstruction.vectors;
}

async function* images<Shared>(lifting: Lifting<Shared>, work: Work): AsyncGenerator<Image, void> {
  if (lifting.first) yield lifting.first;
  const words = 4 * lifting.lengths.reduce((sum, length) => sum + length, 0);
  const source = lifting.primes.fork();
  const waiting: Primes[] = [];
  function* batches(): Generator<Primes, never> {
    for (;;) yield waiting[waiting.push(source.next()) - 1];
  }
  let failures = 0;
  for await (const residues of work.stream(lifting.task, lifting.shared, batches(), lifting.effort)) {
    const primes = waiting.shift()!;
    if (residues instanceof Int32Array && residues.length === words && areReduced(residues, primes)) {
      failures = 0;
      yield { primes, residues };
    } else if (++failures === FAILURES_IN_A_ROW) throw new UnluckyPrimes();
  }
}

function areReduced(residues: Int32Array, primes: Primes): boolean {
  for (let i = 0; i < residues.length; i++) if (residues[i] >>> 0 >= primes[i & 3]) return false;
  return true;
}

/**
 * Reconstruction outgrows a minority of wrong images, but would wait for ever on a majority.
 * So each time their number doubles, two are drawn at random and computed again on this thread.
 */
function auditor<Shared>(
  { task, shared, effort }: Lifting<Shared>,
  work: Work,
): (images: readonly Image[], received: number) => Promise<void> {
  let due = FIRST_AUDIT;
  let compute: ReturnType<typeof task.prepare> | undefined;
  return async (images, received) => {
    if (received < due) return;
    due = 2 * received;
    compute ??= task.prepare(shared);
    for (let draw = 0; draw < 2 && images.length > 0; draw++) {
      const { primes, residues } = images[work.random.int(images.length)];
      await work.spend(effort);
      const expected = await compute(primes);
      if (!expected?.every((word, i) => word === residues[i])) {
        throw new SosError('internal', `A worker returned wrong residues for the task ${task.name}.`);
      }
    }
  };
}
