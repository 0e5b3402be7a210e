import { simplestNear } from '@sos/prover';
import type { LocalMinimum } from '@sos/prover/points';
import { bitLength, Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import type { Bounds } from './bounds.js';
import type { Objective } from './objective.js';
import { approximate, witnessOf, writePoint, type PointBelow } from './point-below.js';
import { StatementTerrain } from './statement-terrain.js';
import { PolynomialTerrain, type Terrain } from './terrain.js';

const STARTS = 24;
const MINIMA_TO_SETTLE = 3;
const EFFORT_TO_SETTLE = 5e6;

export const workingBits = (gap: Rational): number => 192 + 2 * bitLength(gap.denominator);

/** Finds upper bounds by local search, and keeps a guess at the minimum that is far more precise than they are. */
export class LowPoints {
  estimate: Rational | undefined;
  readonly bits: number;
  readonly #terrain: Terrain;

  constructor(
    private readonly objective: Objective,
    private readonly bounds: Bounds,
  ) {
    this.#terrain = new (objective.isPolynomial ? PolynomialTerrain : StatementTerrain)(objective.goal);
    this.bits = workingBits(bounds.gap);
  }

  async explore(work: Work): Promise<void> {
    work.stage('looking for low points');
    const minima: { minimum: LocalMinimum; value: Rational }[] = [];
    for (let start = 0; start < STARTS; start++) {
      const minimum = await this.#terrain.fromRandomStart(work);
      if (minimum) minima.push({ minimum, value: this.#terrain.f.evaluate(minimum.point) });
    }
    minima.sort((a, b) => a.value.compare(b.value));
    for (const { minimum } of minima.slice(0, MINIMA_TO_SETTLE)) if (await this.#adopt(minimum, work)) return;
  }

  /** Goes down from a point of the set. */
  async descendFrom(proof: PointBelow, work: Work): Promise<void> {
    const minimum = await this.#terrain.from(await approximate(proof, this.objective.goal, work), work);
    if (minimum) await this.#adopt(minimum, work);
  }

  /** Makes any point of the set the first upper bound, at a level just above f's value there. */
  async startFrom(proof: PointBelow, work: Work): Promise<void> {
    const value = this.objective.goal.f.evaluate(await approximate(proof, this.objective.goal, work));
    const level = Rational.from(value.add(value.abs().div(1000n)).ceil() + 1n);
    const below = await writePoint(
      this.objective.atLeast(level).goal,
      witnessOf(proof, this.objective.goal.f.variables),
      work,
    );
    if (below) await this.bounds.reduce(level, below, work);
    await this.descendFrom(proof, work);
  }

  async #adopt(minimum: LocalMinimum, work: Work): Promise<boolean> {
    const { gap, upper } = this.bounds;
    const point = await this.#terrain.sharpen(minimum, this.bits, work);
    const value = this.#terrain.f.evaluate(point);
    const level = simplestNear(value.add(gap.div(16n)), gap.div(32n));
    if (upper && value.compare(upper.add(gap)) > 0) return false;
    const problem = this.objective.atLeast(level);
    const witness = await withinEffort(work, EFFORT_TO_SETTLE, (part) =>
      this.#terrain.settle(problem.goal, { ...minimum, point }, part),
    );
    const proof = witness && (await writePoint(problem.goal, witness, work));
    if (!proof) return false;
    await this.bounds.reduce(level, proof, work);
    this.estimate = value;
    return true;
  }
}
