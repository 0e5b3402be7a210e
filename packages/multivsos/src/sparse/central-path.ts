import { diagonalMatrix, dot, plusMultiple } from '@sos/numeric';
import { congruence } from '@sos/numeric/sparse';
import type { Work } from '@sos/runtime/internal';
import { correctorTarget } from '../solver/interior-point.js';
import { longestStep } from '../solver/symmetric.js';
import { addImage, type BlockMap } from './block-map.js';
import { movedPair, type Pair } from './pair.js';
import { SchurComplement } from './schur.js';
import { largest, Step } from './step.js';

/** Make row 0 of A(X) least, with X ⪰ 0 and the other rows equal to `right`, whose entry 0 is 0. */
export interface SparseProgram {
  readonly blocks: readonly BlockMap[];
  readonly right: Float64Array;
}

export interface Iterate {
  readonly matrices: readonly Float64Array[];
  /** Row 0 of A(X). */
  readonly cost: number;
  /** right − A(X), on the other rows. */
  readonly residual: Float64Array;
  /** The dual solution: y₀ = 1, and Aᵀ(y) ⪰ 0 once `isDualFeasible`. */
  readonly y: Float64Array;
  /** If so, no X costs less than `dualCost`. */
  readonly isDualFeasible: boolean;
  readonly dualCost: number;
  /** ⟨X, S⟩ */
  readonly gap: number;
}

/** X and S start as this multiple of I, which is inside the cones for data of about the size 1. */
const START = 2;
const MAX_ITERATIONS = 100;
const SHORTEST_STEP = 1e-3;
/** cap²/μ is about the condition of the Schur complement. It falls whenever the factor proves too rough, but not below this. */
const LEAST_SPREAD = 1e11;
const LEAST_CAP = 3;

/**
 * A primal-dual interior-point method in doubles, with Nesterov–Todd scaling and Mehrotra's corrector. It gives its
 * iterates until it is stuck. It aims at no gap below `leastGap`, which keeps X as far inside its cone as can be.
 */
export async function* centralPath(
  program: SparseProgram,
  leastGap: number,
  work: Work,
): AsyncGenerator<Iterate, void> {
  const { blocks, right } = program;
  const schur = await SchurComplement.of(right.length, blocks, work);
  if (!schur) return;
  const order = blocks.reduce((sum, { size, isFree }) => sum + (isFree ? 0 : size), 0);
  const effort = blocks.reduce((sum, { size }) => sum + 8 + 0.04 * size ** 3, 0);
  let pairs = blocks.map(({ size, isFree }): Pair => ({
    scaling: diagonalMatrix(new Float64Array(size).fill(1)),
    spectrum: new Float64Array(size).fill(isFree ? 0 : START),
  }));
  let matrices = pairs.map(({ spectrum }) => diagonalMatrix(spectrum));
  let y: Float64Array = new Float64Array(right.length).fill(1, 0, 1);
  let [dualShortfall, spread] = [1, Infinity];

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const image = new Float64Array(right.length);
    blocks.forEach((block, b) => addImage(image, block, matrices[b]));
    const residual = plusMultiple(right, -1, image).fill(0, 0, 1);
    const gap = pairs.reduce((sum, { spectrum }) => sum + dot(spectrum, 0, spectrum, 0, spectrum.length), 0);
    const [isDualFeasible, dualCost] = [dualShortfall < 1e-12, -dot(right, 0, y, 0, y.length)];
    yield { matrices, cost: image[0], residual, y, isDualFeasible, dualCost, gap };

    const mu = gap / order;
    pairs = pairs.map((pair, b) => (blocks[b].isFree ? freePair(matrices[b][0], mu) : pair));
    const step = new Step(blocks, pairs, y, residual, schur, Math.max(Math.sqrt(spread * mu), LEAST_CAP));
    await step.prepare(work);
    const reachOf = (direction: readonly Float64Array[], limit: number): number =>
      pairs.reduce(
        (reach, { spectrum }, b) => (blocks[b].isFree ? reach : longestStep(spectrum, direction[b], reach)),
        limit,
      );

    const affine = pairs.map(({ spectrum }) => diagonalMatrix(spectrum.map((x) => -x)));
    const predicted = await step.direction(affine, Number.MAX_VALUE, work);
    const reach = Math.min(reachOf(predicted.primal, 1), reachOf(predicted.dual, 1));
    const goal = Math.min(mu, Math.max(mu * (1 - reach) ** 2, mu / 50, leastGap / order));
    // The second-order term is that of a step to μ = 0, and misleads after a short one, or where μ is to stay.
    const trust = goal === leastGap / order || goal === mu ? 1 - goal / mu : Math.min(1, 5 * reach);
    const target = pairs.map(({ spectrum }, b) =>
      blocks[b].isFree ? affine[b] : correctorTarget(spectrum, goal, predicted.primal[b], predicted.dual[b], trust),
    );
    const direction = await step.direction(target, (1e-3 * goal) / largest(y), work);
    if (direction.rounds > 2) spread = Math.max(Math.min(spread, mu ** -2) / 30, LEAST_SPREAD);
    await work.spend(effort);
    const share = 0.9 + 0.08 * reach;
    const [primalStep, dualStep] = [direction.primal, direction.dual].map((part) => share * reachOf(part, 1 / share));
    const next = pairs.flatMap((pair, b) =>
      blocks[b].isFree ? pair : (movedPair(pair, primalStep, direction.primal[b], dualStep, direction.dual[b]) ?? []),
    );
    if (next.length < pairs.length || !(Math.max(primalStep, dualStep) > SHORTEST_STEP)) return;
    matrices = next.map(({ scaling, spectrum }, b) =>
      blocks[b].isFree
        ? plusMultiple(matrices[b], primalStep * scaling[0] ** 2, direction.primal[b])
        : congruence(scaling, diagonalMatrix(spectrum), spectrum.length),
    );
    pairs = next;
    y = plusMultiple(y, dualStep, direction.y);
    dualShortfall *= Math.abs(1 - dualStep);
  }
}

/** A free number moves as easily as a positive one of its size would, so its dual equation is met as μ falls. */
function freePair(value: number, mu: number): Pair {
  return { scaling: Float64Array.of(Math.sqrt((1 + Math.abs(value)) / Math.sqrt(mu))), spectrum: new Float64Array(1) };
}
