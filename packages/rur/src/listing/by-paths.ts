import { solvingEffort } from '@sos/numeric/paths';
import type { Polynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { evaluationEffort } from '@sos/verify/internal/enclosures';
import { Census } from '../numerical/census.js';
import { byMonodromy } from '../numerical/monodromy.js';
import { pathTask, SOLVES_A_PATH } from '../numerical/path-task.js';
import { bezoutNumber, scaledSystem } from '../numerical/system.js';
import { TotalDegree } from '../numerical/total-degree.js';
import type { Found } from './found.js';
import { ZeroInBox, type SolveSmaller } from './zero-in-box.js';

/** More boxes would take gigabytes. */
const MOST_PATHS = 2 ** 19;
/** Monodromy takes about so many paths for each solution. */
const PATHS_A_SOLUTION = 6;
/** A path to infinity takes about as long as so many others. */
const DIVERGING = 4;

/** The numerical way, for as many equations as unknowns. Whatever it finds is proved, and each search adds to that. */
export class ByPaths {
  readonly #census: Census;
  readonly #totalDegree: TotalDegree;

  constructor(
    private readonly equations: readonly Polynomial[],
    private readonly solveSmaller: SolveSmaller,
    work: Work,
  ) {
    this.#census = new Census(scaledSystem(equations, work.random));
    this.#totalDegree = new TotalDegree(this.#census, bezoutNumber(equations));
  }

  /** If there are as many solutions as Bézout's theorem allows, they need no other count. */
  async ifFull(work: Work): Promise<Found | undefined> {
    const { paths } = this.#totalDegree;
    if (paths > MOST_PATHS || !this.#isWorthwhile(paths, 0) || !(await this.#totalDegree.looksFull(work)))
      return undefined;
    await this.#totalDegree.followAll(work.leadingTo(pathTask));
    return (await this.#census.reaches(paths, work)) ? this.#found('proved') : undefined;
  }

  /** All the solutions, if `count` of them are simple and are found sooner than the exact way would be done. */
  async upTo(count: number, effortOfCount: number, work: Work): Promise<Found | undefined> {
    const [census, totalDegree] = [this.#census, this.#totalDegree];
    if (count > MOST_PATHS || !this.#isWorthwhile(count, effortOfCount)) return undefined;
    const fromUnity = async (part: Work): Promise<boolean> => {
      await totalDegree.followAll(part);
      return (await census.reaches(count, part)) || totalDegree.mend(count, part);
    };
    await withinEffort(work, 2 * exactEffort(this.equations, count, effortOfCount), async (part) => {
      if (await census.reaches(count, part)) return;
      const { paths } = totalDegree;
      // Monodromy may be slow to find the last few, so it gets no more effort than the sure way would take.
      const allowed = paths > MOST_PATHS ? Infinity : this.#cost(count) * this.#pathEffort;
      const isFound =
        this.#cost(count) > PATHS_A_SOLUTION * count &&
        (await withinEffort(part, allowed, (own) => byMonodromy(census, count, own)));
      if (!isFound && paths <= MOST_PATHS && !(await fromUnity(part))) await byMonodromy(census, count, part);
    });
    return census.proved === count ? this.#found(count === totalDegree.paths ? 'proved' : 'probable') : undefined;
  }

  /** The simple solutions beside infinitely many others, as far as the effort goes. */
  async isolated(effort: number, work: Work): Promise<Found> {
    const totalDegree = this.#totalDegree;
    const isInReach = totalDegree.paths <= MOST_PATHS && totalDegree.paths * this.#pathEffort <= effort;
    await withinEffort(work, effort, (part) =>
      isInReach ? totalDegree.followAll(part) : byMonodromy(this.#census, Infinity, part).then(() => undefined),
    );
    await this.#census.prove(work);
    return this.#found('unknown');
  }

  get #pathEffort(): number {
    return SOLVES_A_PATH * solvingEffort(this.#census.system.scaled);
  }

  /** Of all the paths from the roots of unity, in paths that arrive. */
  #cost(count: number): number {
    return count + DIVERGING * (this.#totalDegree.paths - count);
  }

  #isWorthwhile(count: number, effortOfCount: number): boolean {
    const paths = Math.min(this.#cost(count), PATHS_A_SOLUTION * count);
    const effort = paths * this.#pathEffort + count * evaluationEffort(this.#census.system.scaled, 64);
    return effort <= exactEffort(this.equations, count, effortOfCount);
  }

  #found(all: Found['certainty']['all']): Found {
    const { boxes, system, proved } = this.#census;
    const zeros = boxes.map((box) => new ZeroInBox(this.equations, system, box, this.solveSmaller));
    return { kind: 'finite', count: proved, zeros, certainty: { each: 'proved', all } };
  }
}

/** The bits of a coefficient of the parametrization, roughly, by the arithmetic form of Bézout's theorem. */
export function heightOf(equations: readonly Polynomial[], count: number): number {
  return (
    count *
    equations.reduce(
      (sum, { numerators, degree }) =>
        sum + (maxBits(numerators) + Math.log2(1 + numerators.length)) / Math.max(degree, 1),
      0,
    )
  );
}

/** A guess at the effort of the exact way: its start, the images modulo primes, and the roots of w. */
function exactEffort(equations: readonly Polynomial[], count: number, effortOfCount: number): number {
  const height = heightOf(equations, count);
  const image = 100 + effortOfCount / 4 + count ** 3 / 2000 + (count ** 2 * equations.length) / 100;
  return 20_000 + effortOfCount + (1 + height / 80) * image + (count * height * equations.length) / 100;
}
