import { expect, test } from 'vitest';
import type { Homotopy } from './homotopy.js';
import { PointInDoubles } from './in-doubles.js';
import { PointInFixedPoint, type ExactJacobian } from './in-fixed-point.js';
import { startOf, track } from './track.js';

/** The form x³ + y³ − 3xyz. Its critical points with z = 1 have x² = y and y² = x: 0, and (ω, ω²) where ω³ = 1. */
const FOLIUM: Homotopy = {
  scaled: {
    unknowns: 2,
    degrees: [2, 2, 2],
    isSymmetric: true,
    products: [],
    entries: [
      { row: 0, column: 0, slots: [0], coefficients: [6n] },
      { row: 0, column: 1, slots: [2], coefficients: [-3n] },
      { row: 0, column: 2, slots: [1], coefficients: [-3n] },
      { row: 1, column: 1, slots: [1], coefficients: [6n] },
      { row: 1, column: 2, slots: [0], coefficients: [-3n] },
    ],
  },
  height: 2,
  gamma: [Math.cos(1.2), Math.sin(1.2)],
};
const hessianAt: ExactJacobian = ([xRe, yRe, xIm, yIm], [zRe, zIm]) => {
  const part = (x: bigint, y: bigint, z: bigint): bigint[][] => [
    [6n * x, -3n * z, -3n * y],
    [-3n * z, 6n * y, -3n * x],
    [-3n * y, -3n * x, 0n],
  ];
  return { A: part(xRe, yRe, zRe), B: part(xIm, yIm, zIm) };
};

const PATHS = [0, 1, 2, 3];
const SINE = Math.sqrt(3) / 2;
/** Each as Re x, Im x, Re y, Im y. */
const SOLUTIONS = [
  [0, 0, 0, 0],
  [1, 0, 1, 0],
  [-0.5, SINE, -0.5, -SINE],
  [-0.5, -SINE, -0.5, SINE],
].map((solution) => solution.map((part) => expect.closeTo(part, 11)));

test('the paths in doubles end at all the solutions', () => {
  const tracked = new PointInDoubles(FOLIUM);
  const ends = PATHS.map((path) => {
    expect(track(tracked, startOf(path, FOLIUM.scaled), 0)).toBe(true);
    tracked.useChart(2);
    return [...tracked.point.subarray(0, 4)];
  });
  expect(ends).toEqual(expect.arrayContaining(SOLUTIONS));
});

test('those in fixed point do, to many more digits', () => {
  const tracked = new PointInFixedPoint(FOLIUM, hessianAt, 160);
  const ends = PATHS.map((path) => {
    expect(track(tracked, startOf(path, FOLIUM.scaled), 0)).toBe(true);
    const [xRe, yRe, xIm, yIm] = tracked.coordinates([0, 0])!.map((part) => part.toRational());
    expect(xRe.pow(2).sub(xIm.pow(2)).sub(yRe).abs().toNumber()).toBeLessThan(1e-27);
    return [xRe, xIm, yRe, yIm].map((part) => part.toNumber());
  });
  expect(ends).toEqual(expect.arrayContaining(SOLUTIONS));
});
