import type { Work } from '@sos/runtime/internal';
import { evaluationEffort, overlaps, withConjugates } from '@sos/verify/internal/enclosures';
import { boxTask, type Kept } from './box-tasks.js';
import { PointSet, type Point } from './points.js';
import type { ScaledSystem } from './system.js';

const EFFORT_OF_A_BATCH = 10_000;

/** The simple solutions that are known: first in doubles, and then each in a box of its own. */
export class Census {
  /** One for each real solution, and one for each conjugate pair. No two meet. */
  boxes: readonly Kept[] = [];
  readonly #seen = new PointSet(true);
  #unproved: Point[] = [];

  constructor(readonly system: ScaledSystem) {}

  /** How many solutions the boxes hold. */
  get proved(): number {
    return this.boxes.reduce((sum, { isReal }) => sum + (isReal ? 1 : 2), 0);
  }

  /** Gives a number that only the same point gets. */
  see(end: Point): number {
    const { place, isNew } = this.#seen.add(end);
    if (isNew) this.#unproved.push(end);
    return place;
  }

  /** Whether so many are proved. It proves nothing until that could be so. */
  async reaches(count: number, work: Work): Promise<boolean> {
    if (this.#seen.points.length >= count) await this.prove(work);
    return this.proved >= count;
  }

  async prove(work: Work): Promise<void> {
    const points = this.#unproved;
    const effort = evaluationEffort(this.system.scaled, 64);
    const size = Math.min(points.length, Math.ceil(EFFORT_OF_A_BATCH / effort));
    const batches = Array.from({ length: Math.ceil(points.length / size) }, (_, k) =>
      points.slice(k * size, (k + 1) * size),
    );
    const found: (Kept | undefined)[] = [];
    for await (const boxes of work.stream(boxTask, this.system, batches, size * effort)) {
      work.stage('proving the solutions', found.push(...boxes), points.length);
    }
    await this.admit(found, work);
    this.#unproved = [];
  }

  /** Boxes that have passed the test. Of those that meet, the first is kept. */
  async admit(found: readonly (Kept | undefined)[], work: Work): Promise<void> {
    const boxes = [...this.boxes, ...found.filter((box) => box !== undefined)];
    if (boxes.length === this.boxes.length) return;
    const all = boxes.flatMap((box, place) => withConjugates(box).map((shape) => ({ shape, place })));
    const repeated = new Set<number>();
    for await (const [i, j] of overlaps(
      all.map(({ shape }) => shape),
      work,
    ))
      repeated.add(Math.max(all[i].place, all[j].place));
    this.boxes = boxes.filter((_, place) => !repeated.has(place));
  }
}
