import type { Work } from '@sos/runtime/internal';
import type { Envelope } from '../cholesky/envelope.js';
import type { Curvature } from './curvature.js';
import type { Sample, Step } from './search-line.js';
import type { TwiceSmooth } from '../evaluate/smooth.js';
import type { Lagrangian } from './lagrangian.js';

const MOST_DAMPING = 1e15;

/** The true Hessian, damped until it is positive definite. */
export class Newton implements Curvature {
  /** Nearly exact, so that a step ends beyond the conditions that it meets, and the next one knows of them. */
  readonly slopes = [-0.4, 0.4] as const;
  readonly longest = 16;
  #damping = 1e-4;
  /** Of the last proposed step, in units. */
  #reach = 0;

  constructor(
    private readonly f: Lagrangian<TwiceSmooth>,
    private readonly hessian: Envelope,
    /** The length that counts as 1, for each variable. */
    private readonly unitsAt: (x: Float64Array) => Float64Array,
    private readonly tolerance: number,
  ) {}

  get noise(): number {
    return this.f.noise;
  }

  async ascent({ x, gradient }: Sample, work: Work): Promise<Float64Array | undefined> {
    const [hessian, units] = [this.hessian, this.unitsAt(x)];
    hessian.clear();
    this.f.addHessian(x, hessian);
    for (; this.#damping <= MOST_DAMPING; this.#damping *= 8) {
      await work.spend(12 + hessian.effort + 3 * this.f.effort + 0.15 * x.length);
      const ascent = hessian.solve(
        units.map((unit) => this.#damping / (unit * unit)),
        gradient,
      );
      if (!ascent) continue;
      this.#reach = ascent.reduce((most, d, i) => Math.max(most, Math.abs(d) / units[i]), 0);
      return this.#reach < this.tolerance / 10 ? undefined : ascent;
    }
    return undefined;
  }

  learn(from: Sample, { next, length }: Step): boolean {
    if (length > 0.5) this.#damping = Math.max(this.#damping / 10, 1e-16);
    return !(from.value - next.value < this.noise && this.#reach * length < 1e3 * this.tolerance);
  }
}
