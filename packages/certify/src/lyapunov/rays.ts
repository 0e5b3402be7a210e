import { factorInPlace, FloatPolynomial, solveTransposed } from '@sos/numeric';
import type { Polynomial } from '@sos/poly';
import type { Powers } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';

export type Direction = readonly number[];

const [NEAREST, FURTHEST, STRIDE] = [1e-7, 1e7, 1.1];

export function monomialAt(powers: Powers, x: readonly number[]): number {
  let value = 1;
  for (let k = 0; k < powers.length; k += 2) for (let e = powers[k + 1]; e > 0; e--) value *= x[powers[k]];
  return value;
}

export function valueOf(powers: readonly number[], r: number): number {
  let value = 0;
  for (let k = powers.length - 1; k >= 0; k--) value = value * r + powers[k];
  return value;
}

/** The radii at which a test, which fails near the origin, changes. It may miss two that are close together. */
function* changesOf(test: (r: number) => boolean): Generator<number> {
  for (let r = NEAREST, before = false; r < FURTHEST; r *= STRIDE) {
    if (test(r) === before) continue;
    let [low, high] = [r / STRIDE, r];
    for (let round = 0; round < 20; round++) {
      if (test((low + high) / 2) === before) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    before = !before;
    yield high;
  }
}

/** Where V first reaches the level. */
export function radiusOf(V: FloatPolynomial, level: number, direction: Direction): number {
  const powers = V.along(direction);
  const [first = FURTHEST] = changesOf((r) => valueOf(powers, r) >= level);
  return first;
}

/** Directions from the origin, spread evenly for a region of the given shape. All that is measured on them is a guess. */
export class Rays {
  readonly directions: Direction[];

  constructor(dimension: number, shape: Polynomial | undefined, work: Work) {
    const count = [2, 120, 400][dimension - 1] ?? 800;
    const unit = (k: number): number[] => {
      if (dimension === 1) return [k === 0 ? 1 : -1];
      const angle = (2 * Math.PI * (k + 0.5)) / count;
      if (dimension === 2) return [Math.cos(angle), Math.sin(angle)];
      return Array.from({ length: dimension }, () => work.random.normal());
    };
    const stretch = shape ? whitening(shape, dimension) : (x: number[]) => x;
    this.directions = Array.from({ length: count }, (_, k) => normalised(stretch(unit(k))));
    const form = shape && FloatPolynomial.of(shape);
    this.#yardstick = this.directions.map((direction) => (form ? form.valueAt(direction) ** -0.5 : 1));
  }

  /** The radii of the shape, by which each direction counts. */
  readonly #yardstick: number[];

  /** What each direction adds to the volume of V < level, up to one factor. */
  volumes(V: FloatPolynomial, level: number): number[] {
    return this.#yardstick.map(
      (unit, k) => (radiusOf(V, level, this.directions[k]) / unit) ** this.directions[k].length,
    );
  }

  /** About the least value of V where one of the `obstacles` is positive. The direction in which it lies is kept. */
  async lowestObstacle(V: FloatPolynomial, obstacles: readonly FloatPolynomial[], work: Work): Promise<number> {
    const effort = 8 + obstacles.reduce((sum, obstacle) => sum + 3 + 2 * obstacle.effort, 0);
    const heightIn = (direction: Direction): number => {
      const [heights, lines] = [V.along(direction), obstacles.map((each) => each.along(direction))];
      const edges = [...changesOf((r) => lines.some((line) => valueOf(line, r) > 0))];
      return Math.min(...edges.map((r) => valueOf(heights, r)));
    };
    const ranked: { direction: Direction; height: number }[] = [];
    for (const direction of this.directions) {
      await work.spend(effort);
      ranked.push({ direction, height: heightIn(direction) });
    }
    const starts = ranked.filter(({ height }) => height < Infinity).sort((a, b) => a.height - b.height);
    let lowest = starts.at(0);
    const dimension = this.directions[0].length;
    for (let here of dimension > 1 ? starts.slice(0, 2 * dimension) : []) {
      for (let [round, step] = [0, 0.03 * dimension]; round < 25 * dimension; round++) {
        await work.spend(effort);
        const other = this.directions[work.random.int(this.#yardstick.length)];
        const direction = normalised(here.direction.map((x, i) => x + step * other[i]));
        const height = heightIn(direction);
        step *= height < here.height ? 1.5 : 0.9;
        if (height < here.height) here = { direction, height };
      }
      if (here.height < 0.999 * ranked.reduce((least, { height }) => Math.min(least, height), Infinity))
        this.add(here.direction);
      if (here.height < lowest!.height) lowest = here;
    }
    return lowest?.height ?? Infinity;
  }

  /** A direction that matters, and that has no share in the volume. */
  add(point: readonly number[]): void {
    if (point.some((x) => x !== 0)) this.directions.push(normalised(point));
  }
}

function normalised(x: readonly number[]): number[] {
  const length = Math.hypot(...x);
  return x.map((entry) => entry / length);
}

/** The map that takes a sphere to a level set of the positive definite quadratic form: x ↦ L⁻ᵀx, for its matrix L·Lᵀ. */
function whitening(form: Polynomial, n: number): (x: number[]) => number[] {
  const lower = new Float64Array(n * n);
  const add = (i: number, j: number, value: number): void => void (lower[Math.max(i, j) * n + Math.min(i, j)] += value);
  FloatPolynomial.of(form).addHessian(new Float64Array(n), 1, { add });
  return factorInPlace(lower, n) ? (x) => [...solveTransposed(lower, Float64Array.from(x))] : (x) => x;
}
