import { Polynomial, type Constraint } from '@sos/poly';
import { constantTerm } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { compared } from '@sos/verify/internal';
import { byCases, byEmptySet, bySum, unlessNegative, type Case } from '../../kernel/arguments.js';
import { assume, follows, product, type Argument, type Fact, type Sum, type Summand } from '../../kernel/facts.js';
import { Dependencies } from '../../kernel/premises.js';
import type { Node } from './bounder.js';
import type { End } from './box.js';
import { exactBound, type ExactBound } from './exact-bound.js';
import { proofOfEnd, type Narrowing } from './narrow.js';

export interface Branch {
  node: Node;
  /** Its own, or that of a box around it. */
  bound: number;
  readonly depth: number;
  split?: { readonly ends: readonly [End, End]; readonly branches: readonly [Branch, Branch] };
}

/** f ≥ level under the facts. Each cutoff says that f is at most some number that is at least the level. */
export interface Aim {
  readonly f: Polynomial;
  readonly level: Rational;
  readonly facts: readonly Fact[];
  readonly cutoffs: readonly Constraint[];
}

/** The identity that shows f ≥ level on the node's box, or that the box is empty. */
export async function exactOn(node: Node, f: Polynomial, level: Rational, work: Work): Promise<ExactBound | undefined> {
  const { isEmpty, combination } = node.estimate;
  node.exact ??= await exactBound(isEmpty ? Polynomial.constant(-1n, f.variables) : f, combination, node.box, work);
  return node.exact && node.exact.bound.compare(isEmpty ? 0n : level) >= 0 ? node.exact : undefined;
}

/** Splits become cases, and leaves identities. A new end becomes a fact only if a leaf rests on it. */
export function argueByTree(root: Branch, aim: Aim, work: Work): Promise<Argument | undefined> {
  return new TreeArguer(aim, work).whole(root);
}

class TreeArguer {
  /** The search works with bare constraints, since most of its ends are never used. Here they get their reasons. */
  readonly #facts: Map<Constraint, Fact | undefined>;
  readonly #narrowings = new Map<Constraint, Narrowing>();
  readonly #dependencies: Dependencies;

  constructor(
    private readonly aim: Aim,
    private readonly work: Work,
  ) {
    this.#facts = new Map(aim.facts.map((fact) => [fact, fact]));
    this.#dependencies = new Dependencies(new Set(aim.facts.map(({ reason }) => reason)));
  }

  async whole(root: Branch): Promise<Argument | undefined> {
    const excess = this.aim.f.sub(this.aim.level);
    const below = assume(compared(excess, '<'));
    for (const cutoff of this.aim.cutoffs) {
      const room = constantTerm(cutoff.polynomial).add(constantTerm(excess));
      this.#facts.set(cutoff, room.isZero() ? below : follows(cutoff, [product([below]), product([], room)]));
    }
    const argument = await this.#on(root);
    return argument && this.#uses(argument, below) ? unlessNegative(excess, below, argument) : argument;
  }

  async #on({ node, split }: Branch): Promise<Argument | undefined> {
    const { f, level } = this.aim;
    for (const narrowing of node.narrowings) this.#narrowings.set(narrowing.end.fact, narrowing);
    const exact = node.estimate.bound >= level.toNumber() && (await exactOn(node, f, level, this.work));
    if (!exact) return split && this.#bySplit(split);
    const sum = await this.#sumOf(exact, node.estimate.isEmpty ? Rational.ZERO : level);
    return sum && (node.estimate.isEmpty ? byEmptySet(bySum(sum)) : bySum(sum));
  }

  async #bySplit({ ends, branches }: NonNullable<Branch['split']>): Promise<Argument | undefined> {
    const cases: Case[] = [];
    for (const [k, { fact, side }] of ends.entries()) {
      const hypothesis = assume(fact);
      this.#facts.set(fact, hypothesis);
      const argument = await this.#on(branches[k]);
      // A half that does without its new end speaks for the whole.
      if (!argument || !this.#uses(argument, hypothesis)) return argument;
      cases.push({ relation: side > 0 ? '>=' : '<=', hypothesis, argument });
    }
    return byCases(ends[1].fact.polynomial, cases);
  }

  /** The identity's target less the level. Nothing if one of its ends cannot be proved. */
  async #sumOf({ bound, terms, multiples }: ExactBound, level: Rational): Promise<Sum | undefined> {
    for (const constraint of [...terms.flatMap(({ facts }) => facts), ...multiples.keys()]) {
      if (!this.#facts.has(constraint)) this.#facts.set(constraint, await this.#proved(constraint));
      if (!this.#facts.get(constraint)) return undefined;
    }
    const factOf = (constraint: Constraint): Fact => this.#facts.get(constraint)!;
    return [
      ...terms.map(({ weight, facts, base }) => product(facts.map(factOf), weight, base)),
      ...[...multiples].map(([equality, multiplier]): Summand => ({ multiplier, equality: factOf(equality) })),
      product([], bound.sub(level)),
    ];
  }

  async #proved(end: Constraint): Promise<Fact | undefined> {
    const exact = await proofOfEnd(this.#narrowings.get(end)!, this.work);
    const sum = exact && (await this.#sumOf(exact, Rational.ZERO));
    return sum && follows(end, sum);
  }

  #uses(argument: Argument, { reason }: Fact): boolean {
    return this.#dependencies.of(argument).some((premise) => premise.reason === reason);
  }
}
