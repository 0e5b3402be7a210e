/** In doubles: the real and imaginary part of each coordinate in turn, and then those of 1. */
export type Point = Float64Array;

/** Points nearer than this, relative to their size, count as one. */
const NEAR = 1e-8;
const CELLS = 1e5;

export function sizeOf(point: Point): number {
  let size = 0;
  for (let i = 0; i < point.length; i++) size = Math.max(size, Math.abs(point[i]));
  return size;
}

export const conjugateOf = (point: Point): Point => point.map((part, i) => (i % 2 === 0 ? part : -part));

function areNear(a: Point, b: Point): boolean {
  const tolerance = NEAR * sizeOf(a);
  for (let i = 0; i < a.length; i++) if (Math.abs(a[i] - b[i]) > tolerance) return false;
  return true;
}

/** Distinct points. Those of real equations come with their conjugates. */
export class PointSet {
  readonly points: Point[] = [];
  readonly #cells = new Map<number, number[]>();

  constructor(private readonly hasConjugates: boolean) {}

  /** The point's place in the list. A new one goes to the end, and its conjugate after it. */
  add(point: Point): { place: number; isNew: boolean } {
    const known = this.#placeOf(point);
    if (known !== undefined) return { place: known, isNew: false };
    const [place, conjugate] = [this.points.length, conjugateOf(point)];
    for (const each of !this.hasConjugates || areNear(point, conjugate) ? [point] : [point, conjugate]) {
      const [cell, own] = [cellOf(each), this.points.push(each) - 1];
      if (!this.#cells.get(cell)?.push(own)) this.#cells.set(cell, [own]);
    }
    return { place, isNew: true };
  }

  #placeOf(point: Point): number | undefined {
    const cell = cellOf(point);
    for (let near = cell - 1; near <= cell + 1; near++) {
      for (const place of this.#cells.get(near) ?? []) if (areNear(point, this.points[place])) return place;
    }
    return undefined;
  }
}

/** Irregular weights keep apart the points that have a symmetry. */
function cellOf(point: Point): number {
  let shadow = 0;
  for (let i = 0; i < point.length; i++) shadow += point[i] * ((((i + 1) ** 2 * Math.SQRT2) % 1) + 0.1);
  return Math.round((CELLS * shadow) / sizeOf(point));
}
