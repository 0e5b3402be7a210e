import { sized, type Coefficients, type Sized } from '@sos/poly/internal';
import { bitLength, SosError } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { defineTask, type Work } from '@sos/runtime/internal';
import { newtonPolygon } from './envelope.js';
import { add, conjugate, logModulus, pack, real, roundTo, unpack, type Complex, type Packed } from './complex.js';
import { evaluate, evaluationEffort, inBatches, termScale } from './evaluate.js';
import { fromDoubles, nodeAt, toWide, type Node, type Wide } from './nodes.js';
import { solveSecular, termOf, type Term } from './secular.js';

/** A real root, whose imaginary part is exactly 0, or the upper one of a conjugate pair. Sizes are log₂. */
export interface Root {
  readonly z: Complex;
  readonly logError: number;
  /** The distance to the nearest other root, or less. */
  readonly logGap: number;
  /** |p′(z)|. */
  readonly logSlope: number;
}

/** A value of p, and the bits that cancelled in it. */
interface Sample {
  readonly value: Wide;
  readonly cancelled: number;
}

/** A node has found its root when its weight is this many bits below its gap. */
const SEPARATED = 30;
const VALUE_BITS = 56;
/** The secular form takes 32 bytes for each pair of nodes, which is 2 GiB here. */
export const MAX_DEGREE = 8192;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * The complex roots of a square-free p, each far nearer to its approximation than to any other root.
 * Each round evaluates p at the nodes, in the precision that the cancellation there asks for, solves the secular form
 * in doubles, and moves the nodes to its roots. That gains about 50 bits on the conditioning.
 * It starts from the roots of a nearby polynomial of the same degree, if those are given.
 */
export async function separateRoots(p: Coefficients, work: Work, nearby?: readonly Root[]): Promise<Root[]> {
  if (p.length - 1 > MAX_DEGREE) {
    throw new SosError('limit', `the complex root finder takes degrees up to ${MAX_DEGREE}, not ${p.length - 1}`);
  }
  if (p[0] === 0n) {
    const others = await separateRoots(p.slice(1), work);
    const zero = { z: real(Float.ZERO), logError: -Infinity, logGap: 0, logSlope: Float.of(p[1]).log2() };
    return [zero, ...others.map((root) => ({ ...root, logSlope: root.logSlope + logModulus(root.z) }))];
  }
  const polynomial = sized(p);
  const leading = toWide(real(Float.of(p[p.length - 1])));
  const nodes =
    nearby?.flatMap(({ z }) => (z.im.sign() === 0 ? [z] : [z, conjugate(z)])).map(nodeAt) ?? startingNodes(polynomial);
  const samples: Sample[] = [];
  for (let moved = nodes.map((_, i) => i), round = 0; ; round++) {
    const requests = moved.map((i) => ({ z: pack(nodes[i].z), expected: samples[i]?.cancelled ?? 0 }));
    (await sampleAll(polynomial, requests, work)).forEach((sample, k) => (samples[moved[k]] = sample));
    const terms: Term[] = [];
    for (let i = 0; i < nodes.length; i++) {
      terms.push(termOf(nodes, i, samples[i].value, leading));
      await work.spend(1 + nodes.length * 0.02);
    }
    const moving = terms.flatMap(({ weight, logGap }, i) => (weight.exponent > logGap - SEPARATED ? [i] : []));
    work.stage('finding complex roots', nodes.length - moving.length, nodes.length);
    if (moving.length === 0) return nodes.flatMap(({ z }, i) => upperRoot(z, terms[i]));

    const steps = await solveSecular(nodes, terms, moving, work);
    moved = moving.filter((i, k) => {
      const length = Math.hypot(steps[2 * k], steps[2 * k + 1]);
      if (length < 2 ** -(SEPARATED + 10)) return false;
      // A nudge in the last bits keeps the nodes distinct, and off any line of symmetry that would trap them.
      const [nudge, angle] = [length * 2 ** -48, GOLDEN_ANGLE * (i + round) + 1];
      const [re, im] = [steps[2 * k] + nudge * Math.cos(angle), steps[2 * k + 1] + nudge * Math.sin(angle)];
      const step = fromDoubles(re, im, terms[i].logGap);
      nodes[i] = nodeAt(roundTo(add(nodes[i].z, step), step.re.exponent));
      return true;
    });
  }
}

/** Each edge of the Newton polygon stands for as many roots as it is long, of the size that its slope gives. */
function startingNodes(p: Sized): Node[] {
  const heights = p.coefficients.map((c) => Float.of(c).log2());
  const corners = newtonPolygon(heights);
  return corners.slice(1).flatMap((end, edge) => {
    const count = end - corners[edge];
    const logRadius = (heights[corners[edge]] - heights[end]) / count;
    const radius = 2 ** (logRadius - Math.floor(logRadius));
    return Array.from({ length: count }, (_, k) => {
      const angle = (2 * Math.PI * k + 1) / count + GOLDEN_ANGLE * edge;
      return nodeAt(fromDoubles(radius * Math.cos(angle), radius * Math.sin(angle), Math.floor(logRadius)));
    });
  });
}

/** A root that is far nearer to the real line than to any other root is its own conjugate. */
function upperRoot(z: Complex, { weight, logGap, logSlope }: Term): Root[] {
  const isReal = z.im.log2() < logGap - 4;
  if (!isReal && z.im.sign() < 0) return [];
  const logError = Math.max(weight.exponent + 3, logGap - 2 * SEPARATED);
  return [{ z: isReal ? real(z.re) : z, logError, logGap, logSlope }];
}

interface Request {
  readonly z: Packed;
  /** The cancellation at the node's previous place. */
  readonly expected: number;
}

async function sampleAll(p: Sized, requests: Request[], work: Work): Promise<Sample[]> {
  const effortOf = ({ z, expected }: Request): number =>
    evaluationEffort(p, expected + 3 * VALUE_BITS, 2 * bitLength(z[0]));
  const total = requests.reduce((sum, request) => sum + effortOf(request), 0);
  const { batches, effort } = inBatches(requests, total / Math.max(requests.length, 1));
  return (await work.map(sampling, p, batches, effort)).flat();
}

const sampling = defineTask({
  name: 'numeric/sample',
  module: import.meta.url,
  prepare: (p: Sized) => (batch: Request[]) => batch.map((request) => sample(p, request)),
});

function sample(p: Sized, { z: packed, expected }: Request): Sample {
  const z = unpack(packed);
  const top = termScale(p, logModulus(z));
  // At this precision nothing is rounded away that could tell the value from 0.
  const exact = top + p.sizes.length * Math.max(-packed[2], 0) + 2 * VALUE_BITS;
  for (let precision = expected + 2 * VALUE_BITS + 16; ; precision *= 2) {
    const value = toWide(evaluate(p, z, precision));
    const cancelled = top - value.exponent;
    if (cancelled + VALUE_BITS <= precision) return { value, cancelled: Math.max(cancelled, 0) };
    if (precision > exact) return { value: toWide(real(Float.ZERO)), cancelled: expected };
  }
}
