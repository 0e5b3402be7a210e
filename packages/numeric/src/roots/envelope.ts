import type { Coefficients } from '@sos/poly/internal';
import { Float } from '@sos/rational/float';

/** The indices of the corners of the upper convex hull of the finite heights. */
export function newtonPolygon(heights: readonly number[]): number[] {
  const corners: number[] = [];
  const slope = (a: number, b: number): number => (heights[b] - heights[a]) / (b - a);
  heights.forEach((height, j) => {
    if (height === -Infinity) return;
    // The tolerance merges edges that only rounding tells apart.
    while (corners.length > 1 && slope(corners.at(-2)!, corners.at(-1)!) <= slope(corners.at(-1)!, j) + 1e-9) {
      corners.pop();
    }
    corners.push(j);
  });
  return corners;
}

/** The natural size of each coefficient of p ≠ 0: log₂ of the height of the Newton polygon above it. */
export function envelope(p: Coefficients): number[] {
  const heights = p.map((c) => Float.of(c).log2());
  const corners = newtonPolygon(heights);
  const result = heights.map(() => heights[corners[0]]);
  corners.slice(1).forEach((end, edge) => {
    const start = corners[edge];
    const slope = (heights[end] - heights[start]) / (end - start);
    for (let j = start; j <= end; j++) result[j] = j === end ? heights[end] : heights[start] + slope * (j - start);
  });
  return result;
}
