import type { Work } from '@sos/runtime/internal';
import { evaluationEffort } from '@sos/verify/internal/enclosures';
import { precisePathTask } from './box-tasks.js';
import type { Census } from './census.js';
import { endsOf, SOLVES_A_PATH } from './path-task.js';

const SAMPLE = 12;
/** Doubles cannot part a cluster, however careful the steps. */
const ROUNDS = [{ care: 1 }, { care: 2 }, { care: 1, bits: 128 }, { care: 1, bits: 256 }];

/** One path for each solution that Bézout's theorem allows. Those that are not needed run off to infinity. */
export class TotalDegree {
  /** For each path that has arrived, the census's number for its end. */
  readonly #ends = new Map<number, number>();
  readonly #tried = new Set<number>();

  constructor(
    private readonly census: Census,
    readonly paths: number,
  ) {}

  /** Whether some paths drawn by lot all arrive, as they do if there are as many solutions as paths. */
  async looksFull(work: Work): Promise<boolean> {
    for (let draw = 0; draw < SAMPLE; draw++) {
      const path = this.paths <= SAMPLE ? draw % this.paths : work.random.int(this.paths);
      if (!this.#tried.has(path)) await this.#follow([path], 0, work);
      if (!this.#ends.has(path)) return false;
    }
    return true;
  }

  async followAll(work: Work): Promise<void> {
    await this.#follow(
      this.#all().filter((path) => !this.#tried.has(path)),
      0,
      work,
    );
  }

  /** Takes more care with the paths that were lost or ended where another did, and then more bits. Tells whether the count is reached. */
  async mend(count: number, work: Work): Promise<boolean> {
    const { census } = this;
    const { system } = census;
    for (const { care, bits } of ROUNDS) {
      await census.prove(work);
      const suspects = this.#suspects();
      // Far more suspects than missing solutions are paths to infinity.
      if (suspects.length > 8 * (count - census.proved)) return false;
      if (bits) {
        work.stage(`following paths to ${bits} bits`);
        const effort = 10 * SOLVES_A_PATH * evaluationEffort(system.scaled, bits);
        // They may cost far more than is allowed, so that is asked first.
        await work.spend(effort * suspects.length);
        await census.admit(await work.map(precisePathTask, { system, bits }, suspects, effort), work);
      } else await this.#follow(suspects, care, work);
      if (await census.reaches(count, work)) return true;
    }
    return false;
  }

  #all(): number[] {
    return Array.from({ length: this.paths }, (_, path) => path);
  }

  #suspects(): number[] {
    const arrivals = new Map<number | undefined, number>();
    for (const end of this.#ends.values()) arrivals.set(end, (arrivals.get(end) ?? 0) + 1);
    return this.#all().filter((path) => arrivals.get(this.#ends.get(path)) !== 1);
  }

  async #follow(paths: readonly number[], care: number, work: Work): Promise<void> {
    let done = 0;
    for await (const ends of endsOf(this.census.system, { starts: paths, care }, work)) {
      for (const end of ends) {
        if (end) this.#ends.set(paths[done], this.census.see(end));
        this.#tried.add(paths[done++]);
      }
      work.stage('following paths', this.#tried.size, this.paths);
    }
  }
}
