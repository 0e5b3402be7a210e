import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Bounder, Cutoff, Node } from './bounder.js';
import { BOUNDED, endAt, HALF_LINE, roundedOutwards, type Box, type End } from './box.js';

export interface Split {
  /** x ≤ c and x ≥ c */
  readonly ends: readonly [End, End];
  readonly nodes: readonly [Node, Node];
}

const CANDIDATES = 4;
/** A range this narrow, against its distance from 0, is lost in the rounding errors. */
const NARROWEST = 1e-11;
const FARTHEST = 1e12;

/** Chooses where to split by trying a few variables. Each leaf must be written and checked, so a small tree is worth much search. */
export class Splitter {
  /** For each variable, the part of the gap that its splits have closed, and how many there were. */
  readonly #history: { gain: number; trials: number }[];

  constructor(private readonly bounder: Bounder) {
    this.#history = Array.from(bounder.root.origin, () => ({ gain: 1, trials: 1 }));
  }

  async split(node: Node, cutoff: Cutoff, work: Work): Promise<Split | undefined> {
    const { box, blame, t, estimate } = node;
    const promise = (i: number): number => (blame[i] * this.#history[i].gain) / this.#history[i].trials;
    const candidates = this.bounder.curved.filter((i) => blame[i] > 0 && canSplit(box, i));
    const gainOf = ({ estimate: { bound } }: Node): number =>
      bound >= cutoff.level ? 1 : Math.max(0, (bound - estimate.bound) / (cutoff.level - estimate.bound)) || 0;
    let [best, most]: [Split | undefined, number] = [undefined, -1];
    for (const i of candidates.sort((a, b) => promise(b) - promise(a)).slice(0, CANDIDATES)) {
      const at = placeToSplit(box, i, t[i]);
      const ends = [endAt(box.names, i, -1, at), endAt(box.names, i, 1, at)] as const;
      const below = await this.bounder.bound(box.with([ends[0]]), node, cutoff, work);
      const above = await this.bounder.bound(box.with([ends[1]]), node, cutoff, work);
      const gain = Math.sqrt((gainOf(below) + 0.01) * (gainOf(above) + 0.01));
      this.#history[i].gain += gain;
      this.#history[i].trials++;
      if (gain > 1.05 * most) [best, most] = [{ ends, nodes: [below, above] }, gain];
      if (gain > 0.7) break;
    }
    return best;
  }
}

function canSplit({ origin, unit }: Box, i: number): boolean {
  const [width, distance] = [Math.abs(unit[i]), Math.abs(origin[i])];
  return width > NARROWEST * Math.max(distance, 1e-3) && distance < FARTHEST;
}

/** Near the relaxation's point, which both halves then exclude, but not too near an end. */
function placeToSplit({ origin, unit, extent }: Box, i: number, t: number): Rational {
  const [least, most] = extent[i] === BOUNDED ? [0.15, 0.85] : extent[i] === HALF_LINE ? [0.2, 10] : [-10, 10];
  const place = Math.min(most, Math.max(least, extent[i] === BOUNDED ? 0.75 * t + 0.125 : t));
  return roundedOutwards(origin[i] + unit[i] * place, 1, Math.abs(unit[i]) / 20);
}
