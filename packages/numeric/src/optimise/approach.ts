import type { Work } from '@sos/runtime/internal';
import { Envelope } from '../cholesky/envelope.js';
import { innerProduct } from '../doubles/dot.js';
import type { TwiceSmooth } from '../evaluate/smooth.js';
import { descend } from './descend.js';
import { Lagrangian } from './lagrangian.js';
import { Newton } from './newton.js';
import type { LocalProblem } from './problem.js';

const ROUNDS = 30;
const STEPS_A_ROUND = 2;
/** It gives up after so many rounds in a row that gain next to nothing. */
const SLOW_ROUNDS = 3;
const ROUNDING = 1e-13;

const NOTHING: TwiceSmooth = {
  effort: 0,
  variables: [],
  partials: new Float64Array(0),
  magnitude: 0,
  evaluate: () => 0,
  links: () => [],
  addHessian: () => undefined,
};

/** Finds points that nearly meet some conditions, by least squares on the distances from them. */
export class Approach {
  readonly #matrix: Envelope;
  readonly #units: Float64Array;

  constructor(
    private readonly conditions: LocalProblem<TwiceSmooth>['conditions'],
    dimension: number,
  ) {
    this.#matrix = new Envelope(
      dimension,
      conditions.map(({ g }) => g.variables),
    );
    this.#units = new Float64Array(dimension).fill(1);
  }

  /** Moves x until it is about `margins` inside each condition, to first order. Tells whether it got there. */
  async from(x: Float64Array, margins: readonly number[], work: Work): Promise<boolean> {
    const { conditions } = this;
    const sizes = new Float64Array(conditions.length);
    const lagrangian = new Lagrangian(
      { f: NOTHING, conditions },
      { f: 1, conditions: sizes },
      { penalty: 1, margins, tolerance: 0 },
    );
    const curvature = new Newton(lagrangian, this.#matrix, () => this.#units, 1e-15);
    for (let round = 0, slow = 0; round < ROUNDS && slow < SLOW_ROUNDS; round++) {
      let [cost, isMet] = [0, true];
      conditions.forEach(({ g, isEquality }, i) => {
        const value = g.evaluate(x);
        sizes[i] = Math.sqrt(innerProduct(g.partials, g.partials)) + 1e-3 * Math.abs(value) + 1e-150;
        const miss = isEquality ? Math.abs(value / sizes[i]) : Math.max(0, margins[i] - value / sizes[i]);
        isMet &&= miss <= margins[i] / 2 + ROUNDING;
        cost += (miss * miss) / 2;
      });
      if (isMet) return true;
      await work.spend(2 + 2 * lagrangian.effort);
      const next = await descend(lagrangian, x, { steps: STEPS_A_ROUND, curvature }, work);
      if (!(next.value < cost) || next.x === x) return false;
      slow = next.value > 0.97 * cost ? slow + 1 : 0;
      x.set(next.x);
    }
    return false;
  }
}
