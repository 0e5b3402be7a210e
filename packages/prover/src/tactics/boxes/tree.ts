import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';
import type { Argument, Fact } from '../../kernel/facts.js';
import type { Goal } from '../../kernel/goal.js';
import { write } from '../../kernel/write.js';
import { argueByTree, exactOn, type Branch } from './argue.js';
import { Bounder, cutoffAt, type Cutoff, type Node } from './bounder.js';
import { Splitter } from './split.js';

const ROUNDS_AT_ROOT = 12;
const FRESH_START = 0.25;
/** The checker limits the nesting of proofs, and a box this deep is a point to doubles. */
const DEEPEST = 300;
/** A certificate with more cases would be too long to be of use. */
const MOST_SPLITS = 20_000;
/** If this many splits leave a box without any bound, more are unlikely to help. */
const MOST_BLIND_SPLITS = 100;

/**
 * Spatial branch and bound. It splits the box with the lowest bound until f ≥ level on all of them. The level may fall
 * meanwhile, and at any time the tree proves the lowest bound of its leaves.
 */
export class Tree {
  readonly #splitter: Splitter;
  readonly #cutoffs: Cutoff[] = [];
  #level = Rational.ZERO;
  #root: Branch | undefined;
  /** By falling bound. */
  #open: Branch[] = [];
  #isStuck = false;
  #starts = 0;
  /** The number of boxes that have been split. */
  size = 0;

  private constructor(
    readonly bounder: Bounder,
    private readonly facts: readonly Fact[],
  ) {
    this.#splitter = new Splitter(bounder);
  }

  /** Nothing if the linear programs would be too large. */
  static of({ f, constraints }: Pick<Goal, 'f' | 'constraints'>, allPairs: boolean): Tree | undefined {
    const bounder = Bounder.of(f, constraints, allPairs);
    return bounder && new Tree(bounder, constraints);
  }

  get isClosed(): boolean {
    return this.#root !== undefined && this.#open.length === 0;
  }

  /** Whether the lowest box cannot be split to any purpose. */
  get isStuck(): boolean {
    return this.#isStuck;
  }

  /** In doubles, and not yet proved. */
  get bound(): number {
    return this.#open.at(-1)?.bound ?? (this.#root ? this.#level.toNumber() : -Infinity);
  }

  /** A start for local search: where the relaxation is lowest, or by lot anywhere in the first box as it is narrowed. */
  nextStart({ random }: Work): Float64Array | undefined {
    const node = this.#open.at(-1)?.node;
    if (!node || this.#isStuck || this.#starts++ % 2 === 0) return node?.box.pointAt(node.t);
    const { box } = this.#root!.node;
    return box.pointAt(node.t.map(() => random.float()));
  }

  /** No higher than any level before. */
  aimAt(level: Rational): void {
    const [root, before] = [this.#root, this.#level.toNumber()];
    // A much lower level narrows the first box so much that the splits made so far are a burden.
    if (root?.split && (this.bound === -Infinity || before - level.toNumber() > FRESH_START * (before - this.bound))) {
      this.#open = [(this.#root = { node: root.node, bound: root.bound, depth: 0 })];
      this.size = 0;
    }
    this.#level = level;
    this.#cutoffs.push(cutoffAt(this.bounder.f, level));
    this.#isStuck = false;
  }

  /** Bounds the first box, or closes or splits the lowest. */
  async grow(work: Work): Promise<void> {
    const cutoff = this.#cutoffs.at(-1)!;
    if (!this.#root) {
      const node = await this.bounder.bound(this.bounder.root, undefined, cutoff, work);
      this.#open = [(this.#root = { node, bound: node.estimate.bound, depth: 0 })];
      return;
    }
    const branch = this.#open.at(-1)!;
    const tightened = branch.depth > 0 ? branch.node : await this.#tightened(branch.node, work);
    const isClosed = await this.#closes(tightened, work);
    branch.bound = Math.max(branch.bound, tightened.estimate.bound);
    const isHopeless =
      branch.depth > DEEPEST || this.size > (branch.bound > -Infinity ? MOST_SPLITS : MOST_BLIND_SPLITS);
    const split = isClosed || isHopeless ? undefined : await this.#splitter.split(tightened, cutoff, work);
    branch.node = tightened;
    this.#isStuck = !isClosed && !split;
    if (this.#isStuck) return;
    this.#open.pop();
    if (!split) return;
    this.size++;
    const [below, above] = split.nodes.map((node) => this.#add(node, branch));
    branch.split = { ends: split.ends, branches: [below, above] };
  }

  /** Why f ≥ level, for a level no higher than the aim and the bound. */
  argue(level: Rational, work: Work): Promise<Argument | undefined> {
    const cutoffs = this.#cutoffs.map(({ product }) => product.facts[0]);
    return argueByTree(this.#root!, { f: this.bounder.f, level, facts: this.facts, cutoffs }, work);
  }

  /** That argument, written for the conditions that the tree was given. */
  async prove(level: Rational, work: Work): Promise<Proof | undefined> {
    const argument = await this.argue(level, work);
    return argument && write(argument, { f: this.bounder.f.sub(level), constraints: this.facts });
  }

  #add(node: Node, parent: Branch): Branch {
    const branch = { node, bound: Math.max(node.estimate.bound, parent.bound), depth: parent.depth + 1 };
    this.#open.splice(this.#open.findLastIndex(({ bound }) => bound >= branch.bound) + 1, 0, branch);
    return branch;
  }

  async #closes(node: Node, work: Work): Promise<boolean> {
    if (!(node.estimate.bound >= this.#level.toNumber())) return false;
    return (await exactOn(node, this.bounder.f, this.#level, work)) !== undefined;
  }

  async #tightened(node: Node, work: Work): Promise<Node> {
    const cutoff = this.#cutoffs.at(-1)!;
    for (let round = 0; round < ROUNDS_AT_ROOT && node.estimate.bound < cutoff.level; round++) {
      const variables = node.box.isBounded ? this.bounder.curved : [...node.t.keys()];
      const next = await this.bounder.tighten(node, variables, cutoff, work);
      if (!next) break;
      node = next;
    }
    return node;
  }
}
