import type { Work } from '@sos/runtime/internal';
import { difference, normalize, twoTo, type Node, type Wide } from './nodes.js';

/**
 * With any distinct nodes bⱼ, p(x) = lc·∏(x − bⱼ)·(1 + Σ Wⱼ/(x − bⱼ)). The last factor is the secular form of p.
 * The nearer the nodes are to the roots, the smaller the weights Wⱼ, and the better doubles can solve it.
 */
export interface Term {
  readonly weight: Wide;
  /** 2^logGap is about the distance to the nearest other node, or to 0. A node's steps are in this unit. */
  readonly logGap: number;
  /** log₂|lc·∏(bᵢ − bⱼ)|, which tends to log₂|p′| at the root. */
  readonly logSlope: number;
}

/** The secular form as one node sees it. Nothing in it has a scale, so doubles serve for roots of any size. */
interface Row {
  readonly node: number;
  /** For each j, the complex numbers unit/(b − bⱼ) and Wⱼ/(b − bⱼ). */
  readonly entries: Float64Array;
  /** The constant 1 and the node's own W/unit. They share a factor with the second entries, against overflow. */
  readonly one: number;
  readonly ownRe: number;
  readonly ownIm: number;
}

/** A cluster contracts by about 3 bits of p in each sweep, so this many exhaust a double. */
const MAX_SWEEPS = 40;
const MAX_STEP = 2 ** 60;

/** The term of node i, where p has the given value. */
export function termOf(nodes: readonly Node[], i: number, value: Wide, leading: Wide): Term {
  // A copy by spreading would hold its numbers in boxes, and make a new one for each factor.
  const product: Wide = { re: leading.re, im: leading.im, exponent: leading.exponent };
  const d: Wide = { re: 0.5, im: 0.5, exponent: 0 };
  let [gapSquared, gapExponent] = [1, nodes[i].high.exponent];
  for (let j = 0; j < nodes.length; j++) {
    if (j === i) continue;
    difference(nodes[i], nodes[j], d);
    const re = product.re * d.re - product.im * d.im;
    product.im = product.re * d.im + product.im * d.re;
    product.re = re;
    product.exponent += d.exponent;
    if ((j & 7) === 0) normalize(product);
    const squared = d.re * d.re + d.im * d.im;
    if (squared * twoTo(Math.min(2 * (d.exponent - gapExponent), 1000)) < gapSquared) {
      gapSquared = squared;
      gapExponent = d.exponent;
    }
  }
  normalize(product);
  const squared = product.re ** 2 + product.im ** 2;
  const weight = {
    re: (value.re * product.re + value.im * product.im) / squared,
    im: (value.im * product.re - value.re * product.im) / squared,
    exponent: value.exponent - product.exponent,
  };
  const logGap = gapExponent + Math.floor(Math.log2(gapSquared) / 2);
  return { weight, logGap, logSlope: product.exponent + Math.log2(squared) / 2 };
}

/** Aberth's iteration on the secular form. Gives each moving node's step, in its own unit, as re and im in turn. */
export async function solveSecular(
  nodes: readonly Node[],
  terms: readonly Term[],
  moving: readonly number[],
  work: Work,
): Promise<Float64Array> {
  const rows: Row[] = [];
  for (const i of moving) {
    rows.push(rowOf(nodes, terms, i));
    await work.spend(nodes.length * 0.04);
  }
  const steps = new Float64Array(2 * rows.length);
  let unsettled = rows.map((_, k) => k);
  for (let sweep = 0; sweep < MAX_SWEEPS && unsettled.length > 0; sweep++) {
    const next: number[] = [];
    for (const k of unsettled) {
      if (improve(rows, k, steps)) next.push(k);
      await work.spend(0.3 + (nodes.length + rows.length) * 0.008);
    }
    unsettled = next;
  }
  return steps;
}

function rowOf(nodes: readonly Node[], terms: readonly Term[], i: number): Row {
  const { weight: own, logGap } = terms[i];
  const entries = new Float64Array(4 * nodes.length);
  const exponents = new Float64Array(nodes.length).fill(-Infinity);
  const d: Wide = { re: 0.5, im: 0.5, exponent: 0 };
  let top = Math.max(0, own.exponent - logGap);
  for (let j = 0; j < nodes.length; j++) {
    if (j === i) continue;
    difference(nodes[i], nodes[j], d);
    const inverse = 1 / (d.re * d.re + d.im * d.im);
    const re = d.re * inverse;
    const im = -d.im * inverse;
    const { weight } = terms[j];
    const scale = twoTo(logGap - d.exponent);
    entries[4 * j] = re * scale;
    entries[4 * j + 1] = im * scale;
    entries[4 * j + 2] = weight.re * re - weight.im * im;
    entries[4 * j + 3] = weight.re * im + weight.im * re;
    exponents[j] = weight.exponent - d.exponent;
    top = Math.max(top, exponents[j]);
  }
  // Dropping what cannot matter keeps subnormal numbers, which are slow, out of the sweeps.
  const relative = (exponent: number): number => (exponent - top < -400 ? 0 : twoTo(exponent - top));
  for (let j = 0; j < nodes.length; j++) {
    const scale = relative(exponents[j]);
    entries[4 * j + 2] *= scale;
    entries[4 * j + 3] *= scale;
  }
  const scale = relative(own.exponent - logGap);
  return { node: i, entries, one: relative(0), ownRe: own.re * scale, ownIm: own.im * scale };
}

/**
 * One Aberth step for row k, whose point is x units from its node. Returns whether more steps can help.
 * With R the secular form less the node's own term, p is F = x·R + own times factors whose roots are the other nodes.
 */
function improve(rows: readonly Row[], k: number, steps: Float64Array): boolean {
  const { node, entries, one, ownRe, ownIm } = rows[k];
  const x = steps[2 * k];
  const y = steps[2 * k + 1];
  let [restRe, restIm, slopeRe, slopeIm, noise] = [one, 0, one, 0, one];
  for (let at = 0; at < entries.length; at += 4) {
    const a = 1 + x * entries[at] - y * entries[at + 1];
    const b = x * entries[at + 1] + y * entries[at];
    const inverse = 1 / (a * a + b * b);
    const re = (entries[at + 2] * a + entries[at + 3] * b) * inverse;
    const im = (entries[at + 3] * a - entries[at + 2] * b) * inverse;
    restRe += re;
    restIm += im;
    slopeRe += (re * a + im * b) * inverse;
    slopeIm += (im * a - re * b) * inverse;
    noise += Math.abs(re) + Math.abs(im);
  }
  const valueRe = x * restRe - y * restIm + ownRe;
  const valueIm = x * restIm + y * restRe + ownIm;
  const size = Math.abs(x) + Math.abs(y);
  if (Math.abs(valueRe) + Math.abs(valueIm) <= 8 * Number.EPSILON * size * noise) return false;

  // Σ 1/(x − bⱼ) − 1/(x − xⱼ): only the nodes that have moved count.
  let [pullRe, pullIm] = [0, 0];
  for (let other = 0; other < rows.length; other++) {
    if (other === k) continue;
    const row = rows[other];
    const gRe = entries[4 * row.node];
    const gIm = entries[4 * row.node + 1];
    const movedRe = steps[2 * other] * row.entries[4 * node] - steps[2 * other + 1] * row.entries[4 * node + 1];
    const movedIm = steps[2 * other] * row.entries[4 * node + 1] + steps[2 * other + 1] * row.entries[4 * node];
    const a = 1 + x * gRe - y * gIm;
    const b = x * gIm + y * gRe;
    const belowRe = a * (a + movedRe) - b * (b + movedIm);
    const belowIm = a * (b + movedIm) + b * (a + movedRe);
    const aboveRe = gRe * movedRe - gIm * movedIm;
    const aboveIm = gRe * movedIm + gIm * movedRe;
    const inverse = 1 / (belowRe * belowRe + belowIm * belowIm);
    pullRe += (aboveRe * belowRe + aboveIm * belowIm) * inverse;
    pullIm += (aboveIm * belowRe - aboveRe * belowIm) * inverse;
  }

  const re = slopeRe + valueRe * pullRe - valueIm * pullIm;
  const im = slopeIm + valueRe * pullIm + valueIm * pullRe;
  const stepRe = (valueRe * re + valueIm * im) / (re * re + im * im);
  const stepIm = (valueIm * re - valueRe * im) / (re * re + im * im);
  const length = Math.abs(stepRe) + Math.abs(stepIm);
  if (!Number.isFinite(length)) return false;
  const damping = Math.min(1, MAX_STEP / length);
  steps[2 * k] -= damping * stepRe;
  steps[2 * k + 1] -= damping * stepIm;
  return length > 2 ** -46 * size;
}
