import { RADIUS } from '@sos/rur/internal';
import type { Prelude, Work } from '@sos/runtime/internal';
import { evaluationEffort, isOffTheReals } from '@sos/verify/internal/enclosures';
import { takeCensus, type Census } from './census.js';
import type { Enclosure } from './enclose.js';
import { endTask, precisePathTask } from './exact-tasks.js';
import { pathTask } from './path-task.js';
import type { System } from './system.js';

/** Each takes the paths that the round before has lost or doubled. Those without bits are in doubles. */
type Rounds = readonly { readonly care: number; readonly bits?: number }[];
export const WITH_MORE_CARE: Rounds = [{ care: 1 }, { care: 2 }];
export const WITH_MORE_BITS: Rounds = [
  { care: 1, bits: 128 },
  { care: 2, bits: 256 },
];

const EVALUATIONS_A_PATH = 150;
/** A job for a remote worker costs about a tenth of this. */
const EFFORT_OF_A_BATCH = 20_000;
const MOST_PATHS_A_BATCH = 256;
const SAMPLE = 8;
/** More would leave the range of doubles. */
const MOST_BITS = 1000;

/** The paths of one homotopy, and the boxes at their ends. */
export class Paths {
  census: Census = { boxes: [], isComplete: false, suspects: [] };
  readonly ends: (Enclosure | undefined)[];

  constructor(
    private readonly system: System,
    private readonly work: Work,
  ) {
    this.ends = new Array<undefined>(system.plan.degree ** system.plan.unknowns).fill(undefined);
  }

  /** Tracks them all, unless the prelude calls that off. */
  async start(prelude: Prelude): Promise<void> {
    await this.trackInDoubles([...this.ends.keys()], 0, prelude);
    this.census = await takeCensus(this.ends, this.work);
  }

  /** It stops once all critical points are found, or f is negative at one. */
  async mend(rounds: Rounds): Promise<void> {
    for (const { care, bits } of rounds) {
      const { boxes, isComplete, suspects } = this.census;
      if (isComplete || boxes.some(({ sign }) => sign === 'negative')) return;
      await (bits ? this.trackPrecisely(suspects, care, bits) : this.trackAgain(suspects, care));
      this.census = await takeCensus(this.ends, this.work);
    }
  }

  private async trackInDoubles(paths: readonly number[], care: number, prelude?: Prelude): Promise<void> {
    const { system, work, ends } = this;
    const width = 1 + 2 * system.plan.unknowns;
    const effort = EVALUATIONS_A_PATH * 1.5 ** care * (0.1 + evaluationEffort(system.plan, 0) / 250);
    const { batches, size } = inBatches(paths, Math.min(MOST_PATHS_A_BATCH, EFFORT_OF_A_BATCH / effort));
    const orders = batches.map((batch) => ({ paths: batch, care }));
    const unsure = new Map<number, number[]>();
    let done = 0;
    for await (const results of work.stream(pathTask, system, orders, size * effort, prelude)) {
      for (const [k, path] of batches[done++].entries()) {
        const record = results.subarray(k * width, (k + 1) * width);
        if (record.length < width || !record.every(Number.isFinite)) continue;
        const box = boxOf(record);
        if (box) ends[path] = box;
        else unsure.set(path, [...record.subarray(1)]);
      }
      work.stage('tracking paths', Math.min(done * size, paths.length), paths.length);
    }

    if (unsure.size > 0) work.stage('refining the critical points');
    const effortEach = 3 * evaluationEffort(system.plan, 64);
    const groups = inBatches([...unsure.values()], EFFORT_OF_A_BATCH / effortEach);
    const boxes = (await work.map(endTask, system, groups.batches, groups.size * effortEach)).flat();
    [...unsure.keys()].forEach((path, k) => (ends[path] = boxes[k] ?? ends[path]));
  }

  /** Where there are no simple solutions to be found, a sample shows that more care is in vain. */
  private async trackAgain(paths: readonly number[], care: number): Promise<void> {
    const stride = Math.ceil(paths.length / SAMPLE);
    const [sample, rest] = [true, false].map((isIn) => paths.filter((_, k) => (k % stride === 0) === isIn));
    await this.trackInDoubles(sample, care);
    if (sample.some((path) => this.ends[path])) await this.trackInDoubles(rest, care);
  }

  /** A path that is lost here too may end at a multiple solution, and then the others would be followed in vain. */
  private async trackPrecisely(paths: readonly number[], care: number, bits: number): Promise<void> {
    const { system, work, ends } = this;
    const effort = 10 * EVALUATIONS_A_PATH * 1.5 ** care * evaluationEffort(system.plan, bits);
    let done = 0;
    work.stage(`tracking paths to ${bits} bits`, done, paths.length);
    for await (const end of work.stream(precisePathTask, { system, care, bits }, paths, effort)) {
      if (!end) return;
      ends[paths[done++]] = end;
      work.stage(`tracking paths to ${bits} bits`, done, paths.length);
    }
  }
}

/** The box that doubles vouch for. They never do for a real one, since its sign decides the claim. */
function boxOf(record: Float64Array): Enclosure | undefined {
  const [bits, scale] = [record[0], 2 ** record[0]];
  if (!Number.isInteger(bits) || bits < 1 || bits > MOST_BITS) return undefined;
  const center: bigint[] = [];
  for (let i = 1; i < record.length; i++) {
    if (!Number.isFinite(record[i] * scale)) return undefined;
    center.push(BigInt(Math.round(record[i] * scale)));
  }
  const box = { bits, center, radius: BigInt(RADIUS), isReal: false };
  return isOffTheReals(box) ? box : undefined;
}

function inBatches<Item>(items: readonly Item[], most: number): { batches: Item[][]; size: number } {
  const size = Math.max(1, Math.min(Math.ceil(most), items.length));
  const count = Math.ceil(items.length / size);
  return { batches: Array.from({ length: count }, (_, k) => items.slice(k * size, (k + 1) * size)), size };
}
