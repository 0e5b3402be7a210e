import { Envelope } from '@sos/numeric';
import type { Work } from '@sos/runtime/internal';
import { BOUNDED, type Box, type Fact } from '../../tactics/boxes/box.js';
import { dot } from './descend.js';
import type { Sparse } from '../../tactics/clauses/theory/sparse.js';
import { Smooth } from './smooth.js';

/** A local minimum in doubles. */
export interface Solution {
  readonly x: Float64Array;
  readonly value: number;
  /** Σ |term| of f there. */
  readonly magnitude: number;
  /** The length that counts as 1, for each variable. */
  readonly units: Float64Array;
  /** For each fact, its value and its multiplier, as if its gradient had the length 1. */
  readonly slacks: Float64Array;
  readonly multipliers: Float64Array;
  readonly sizes: Float64Array;
}

export interface Accuracy {
  /** How far a condition may be broken. */
  readonly tolerance: number;
  /** A high one keeps the search near its start. */
  readonly penalty: number;
  /** The slack that each fact must keep. */
  readonly margins?: readonly number[];
}

const ROUNDS = 20;
const STEEPEST_PENALTY = 1e10;
const RUNAWAY = 1e15;

/** The augmented Lagrangian method, with damped Newton steps on a sparse Hessian. It needs no regular or interior point. */
export class LocalSolver {
  readonly f: Smooth;
  readonly conditions: readonly Smooth[];
  readonly matrix: Envelope;

  constructor(
    f: Sparse,
    readonly facts: readonly Fact[],
    readonly box: Box,
  ) {
    [this.f, this.conditions] = [new Smooth(f), facts.map(({ p }) => new Smooth(p))];
    this.matrix = new Envelope(box.origin.length, [...this.f.links, ...this.conditions.map((g) => g.variables)]);
  }

  /** An earlier solution as the start brings its multipliers along. */
  async solve(start: Float64Array | Solution, accuracy: Accuracy, work: Work): Promise<Solution | undefined> {
    let lagrangian = new Lagrangian(this, start, accuracy);
    let [x, violation] = ['x' in start ? start.x : start, Infinity];
    for (let round = 0; round < ROUNDS && violation > accuracy.tolerance; round++) {
      const next = await lagrangian.minimise(x, work);
      if (!next && this.facts.length === 0) return undefined;
      const before = violation;
      if (next) [x, violation] = [next, lagrangian.updateMultipliers(next)];
      const rescaled = 'x' in start ? undefined : new Lagrangian(this, x, { ...accuracy, penalty: lagrangian.penalty });
      if (rescaled?.isFarFlatterThan(lagrangian)) [lagrangian, violation] = [rescaled, Infinity];
      if (violation < before / 8 || lagrangian === rescaled) continue;
      if (lagrangian.penalty >= STEEPEST_PENALTY) break;
      lagrangian.penalty *= next ? 10 : 100;
    }
    const solution = violation <= Math.max(accuracy.tolerance, 1e-9) ? lagrangian.solutionAt(x) : undefined;
    return solution && Number.isFinite(solution.value) && x.every(Number.isFinite) ? solution : undefined;
  }
}

class Lagrangian {
  penalty: number;
  readonly #size: number;
  readonly #sizes: Float64Array;
  readonly #multipliers: Float64Array;
  readonly #slacks: Float64Array;
  readonly #effort: number;
  #noise = 0;

  constructor(
    private readonly solver: LocalSolver,
    start: Float64Array | Solution,
    private readonly accuracy: Accuracy,
  ) {
    const [{ f, conditions, box }, earlier] = [solver, 'x' in start ? start : undefined];
    const x = 'x' in start ? start.x : start;
    const units = unitsAt(x, box);
    const places = [x, x.map((at, i) => at + 0.1 * units[i] * (1 + ((0.618 * i) % 1)))];
    const slopeAt = (g: Smooth, at: Float64Array): number => {
      g.evaluate(at);
      return g.variables.reduce((most, i, k) => Math.max(most, Math.abs(g.gradient[k]) * units[i]), 0);
    };
    const sizeOf = (g: Smooth): number => Math.max(...places.map((at) => slopeAt(g, at))) || 1;
    [this.#size, this.#sizes] = [sizeOf(f), earlier?.sizes ?? Float64Array.from(conditions, sizeOf)];
    this.#multipliers = earlier?.multipliers.map((each) => each / this.#size) ?? new Float64Array(conditions.length);
    this.#slacks = new Float64Array(conditions.length);
    this.#effort = conditions.reduce((sum, { effort }) => sum + effort, 1.5 + f.effort + 0.04 * x.length);
    this.penalty = accuracy.penalty;
  }

  /** Far out, a polynomial of high degree is so steep that the tolerances would mean nothing further in. */
  isFarFlatterThan(other: Lagrangian): boolean {
    return 1000 * this.#size < other.#size || this.#sizes.some((size, i) => 100 * size < other.#sizes[i]);
  }

  solutionAt(x: Float64Array): Solution {
    const slacks = this.#sizes.map((size, i) => this.solver.conditions[i].evaluate(x) / size);
    const multipliers = this.#multipliers.map((each) => each * this.#size);
    const [value, { magnitude }] = [this.solver.f.evaluate(x), this.solver.f];
    return { x, value, magnitude, units: unitsAt(x, this.solver.box), slacks, multipliers, sizes: this.#sizes };
  }

  /** Gives how far they were from settled, which bounds how far a condition is broken. */
  updateMultipliers(x: Float64Array): number {
    this.#sample(x);
    let moved = 0;
    this.#multipliers.forEach((old, i) => {
      this.#multipliers[i] = this.#force(i);
      moved = Math.max(moved, Math.abs(this.#multipliers[i] - old) / this.penalty);
    });
    return moved;
  }

  /** Nothing if it runs off to infinity. */
  async minimise(start: Float64Array, work: Work): Promise<Float64Array | undefined> {
    const { matrix, facts } = this.solver;
    let [here, damping] = [this.#sample(start), 1e-4];
    for (let step = 0; step < (facts.length > 0 ? 40 : 150) + start.length / 4; step++) {
      if (!(Math.abs(here.value) < RUNAWAY)) return undefined;
      this.#writeHessian(here.x);
      const units = unitsAt(here.x, this.solver.box);
      let direction: Float64Array | undefined;
      for (; !direction; damping *= direction ? 1 : 8) {
        if (damping > RUNAWAY) return undefined;
        const diagonal = units.map((unit) => damping / (unit * unit));
        direction = matrix.solve(diagonal, here.gradient);
        await work.spend(8 + matrix.effort + 2 * this.#effort);
      }
      const reach = direction.reduce((most, d, i) => Math.max(most, Math.abs(d) / units[i]), 0);
      if (reach < this.accuracy.tolerance / 10) break;
      const { next, length, trials } = this.#searchLine(here, direction);
      await work.spend(trials * this.#effort);
      if (!next) break;
      const isSettled = here.value - next.value < this.#noise && reach * length < 1e3 * this.accuracy.tolerance;
      [here, damping] = [next, Math.max(damping / (length > 0.5 ? 10 : 1), 1e-16)];
      if (isSettled) break;
    }
    return here.x;
  }

  /** Nearly exact, so that the step ends beyond the conditions that it meets, and the next one knows of them. */
  #searchLine(here: Sample, direction: Float64Array): { next?: Sample; length: number; trials: number } {
    const descent = dot(here.gradient, direction);
    let [low, high, length, trials, lowSlope, highSlope] = [0, Infinity, 1, 0, descent, NaN];
    let [next, taken]: [Sample | undefined, number] = [undefined, 0];
    while (descent > 0 && trials++ < 40) {
      const trial = this.#sample(here.x.map((x, i) => x - length * direction[i]));
      const [slope, isLower] = [dot(trial.gradient, direction), trial.value <= (next ?? here).value + this.#noise];
      if (isLower) [next, taken] = [trial, length];
      if (isLower && (Math.abs(slope) < 0.4 * descent || length >= 16)) break;
      if (isLower && slope > 0) [low, lowSlope] = [length, slope];
      else [high, highSlope] = [length, slope];
      const secant = highSlope < 0 && trials % 2 === 1 ? lowSlope / (lowSlope - highSlope) : low === 0 ? 0.1 : 0.5;
      length =
        high === Infinity ? 3 * length : low + Math.min(0.9, Math.max(low === 0 ? 0.01 : 0.1, secant)) * (high - low);
    }
    return { next, length: taken, trials };
  }

  #force(i: number): number {
    const force = this.#multipliers[i] - this.penalty * this.#slacks[i];
    return force > 0 || this.solver.facts[i].isEquality ? force : 0;
  }

  #sample(x: Float64Array): Sample {
    const { f, conditions } = this.solver;
    const gradient = new Float64Array(x.length);
    const pull = (g: Smooth, weight: number): void => {
      for (let k = 0; k < g.variables.length; k++) gradient[g.variables[k]] += weight * g.gradient[k];
    };
    let value = f.evaluate(x) / this.#size;
    let magnitude = f.magnitude / this.#size;
    pull(f, 1 / this.#size);
    for (let i = 0; i < conditions.length; i++) {
      this.#slacks[i] = conditions[i].evaluate(x) / this.#sizes[i] - (this.accuracy.margins?.[i] ?? 0);
      const force = this.#force(i);
      if (force === 0) continue;
      value += (force * force) / (2 * this.penalty);
      magnitude += (Math.abs(force) * conditions[i].magnitude) / this.#sizes[i];
      pull(conditions[i], -force / this.#sizes[i]);
    }
    this.#noise = 1e-15 * (magnitude + Math.abs(value));
    return { x, value, gradient };
  }

  #writeHessian(x: Float64Array): void {
    const { f, conditions, matrix, facts } = this.solver;
    this.#sample(x);
    matrix.clear();
    f.addHessian(x, 1 / this.#size, matrix);
    conditions.forEach((g, i) => {
      const [force, { variables, gradient }] = [this.#force(i), g];
      if (force === 0 && !facts[i].isEquality) return;
      g.addHessian(x, -force / this.#sizes[i], matrix);
      const weight = this.penalty / this.#sizes[i] ** 2;
      for (let a = 0; a < variables.length; a++)
        for (let b = 0; b <= a; b++) matrix.add(variables[a], variables[b], weight * gradient[a] * gradient[b]);
    });
  }
}

function unitsAt(x: Float64Array, { extent, unit }: Box): Float64Array {
  const sizes = x.map((at) => Math.max(1, Math.abs(at)));
  return sizes.map((size, i) => (extent[i] === BOUNDED ? Math.min(unit[i], 100 * size) : size));
}

interface Sample {
  readonly x: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
}
