import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { ConeProof, Lemma, Proof } from '@sos/verify';
import { Sparse } from '../clauses/theory/sparse.js';
import type { Node } from './bounder.js';
import type { End, Fact } from './box.js';
import { exactBound, type ExactBound } from './exact-bound.js';
import { proofOfEnd } from './narrow.js';

export interface Branch {
  node: Node;
  /** Its own, or that of a box around it. */
  bound: number;
  readonly depth: number;
  split?: { readonly ends: readonly [End, End]; readonly branches: readonly [Branch, Branch] };
}

/** f ≥ level under the facts. Each cutoff says that f is at most some number that is at least the level. */
export interface Aim {
  readonly f: Sparse;
  readonly level: Rational;
  readonly facts: readonly Fact[];
  readonly cutoffs: readonly Fact[];
  readonly names: readonly string[];
}

/** A proof that waits for the checker's numbering of the facts that it uses. */
interface Draft {
  readonly uses: ReadonlySet<Fact>;
  readonly write: (scope: Scope) => Proof;
}

interface Scope {
  /** Branches share it, since each sets a fact's number before it uses that. */
  readonly numbers: Map<Fact, number>;
  readonly count: number;
}

const MINUS_ONE = Sparse.ONE.neg();

/** The identity that shows f ≥ level on the node's box, or that the box is empty. */
export async function exactOn(node: Node, f: Sparse, level: Rational, work: Work): Promise<ExactBound | undefined> {
  const { isEmpty, combination } = node.estimate;
  node.exact ??= await exactBound(isEmpty ? MINUS_ONE : f, combination, node.box, work);
  return node.exact && node.exact.bound.compare(isEmpty ? 0n : level) >= 0 ? node.exact : undefined;
}

/** Splits become `cases`, new ends `lemmas`, and leaves `cone`s. What no leaf uses is left out. */
export async function writeTree(root: Branch, aim: Aim, work: Work): Promise<Proof | undefined> {
  let draft = await draftOf(root, aim, work);
  if (!draft) return undefined;
  const { f, level, facts, cutoffs, names } = aim;
  const excess = f.add(Sparse.term('', level.neg()));
  const [above, below]: Fact[] = [{ p: excess }, { p: excess.neg() }];
  const from = (fact: Fact, bound: Rational): Draft =>
    cone({ bound, terms: [{ weight: Rational.ONE, facts: [fact] }], multiples: new Map() }, Rational.ZERO, names);
  for (const cutoff of cutoffs) {
    if (draft.uses.has(cutoff)) draft = withLemma(cutoff, from(below, cutoff.p.add(excess).constant), draft, names);
  }
  if (draft.uses.has(below)) draft = byCases([below, above], [draft, from(above, Rational.ZERO)], names);
  return draft.write({ numbers: new Map(facts.map((fact, i) => [fact, i])), count: facts.length });
}

async function draftOf({ node, split }: Branch, aim: Aim, work: Work): Promise<Draft | undefined> {
  const { f, level, names } = aim;
  const exact = node.estimate.bound >= level.toNumber() && (await exactOn(node, f, level, work));
  let draft: Draft | undefined;
  if (exact) draft = node.estimate.isEmpty ? empty(cone(exact, Rational.ZERO, names)) : cone(exact, level, names);
  else if (split) {
    const [facts, drafts] = [split.ends.map(({ fact }) => fact), [] as Draft[]];
    for (const [k, branch] of split.branches.entries()) {
      const inner = await draftOf(branch, aim, work);
      if (!inner) return undefined;
      if (inner.uses.has(facts[k])) drafts.push(inner);
      else draft ??= inner;
    }
    draft ??= byCases(facts, drafts, names);
  }
  for (const narrowing of node.narrowings.toReversed()) {
    if (!draft?.uses.has(narrowing.end.fact)) continue;
    const proof = await proofOfEnd(narrowing, work);
    draft = proof && withLemma(narrowing.end.fact, cone(proof, Rational.ZERO, names), draft, names);
  }
  return draft;
}

function assuming({ numbers, count }: Scope, fact: Fact): Scope {
  return { numbers: numbers.set(fact, count), count: count + 1 };
}

function usesOf(drafts: readonly Draft[], assumed: readonly Fact[]): Set<Fact> {
  const uses = new Set(drafts.flatMap((draft) => [...draft.uses]));
  for (const fact of assumed) uses.delete(fact);
  return uses;
}

/** The facts are −p ≥ 0 and p ≥ 0. */
function byCases(facts: readonly Fact[], drafts: readonly Draft[], names: readonly string[]): Draft {
  return {
    uses: usesOf(drafts, facts),
    write: (scope) => ({
      kind: 'cases',
      polynomial: facts[1].p.toText(names),
      cases: drafts.map((draft, k) => ({
        relation: k === 0 ? '<=' : '>=',
        proof: draft.write(assuming(scope, facts[k])),
      })),
    }),
  };
}

function withLemma(fact: Fact, reason: Draft, rest: Draft, names: readonly string[]): Draft {
  return {
    uses: usesOf([reason, rest], [fact]),
    write: (scope) => {
      const lemma: Lemma = { polynomial: fact.p.toText(names), relation: '>=', proof: reason.write(scope) };
      const proof = rest.write(assuming(scope, fact));
      return proof.kind === 'lemmas'
        ? { ...proof, lemmas: [lemma, ...proof.lemmas] }
        : { kind: 'lemmas', lemmas: [lemma], proof };
    },
  };
}

function empty({ uses, write }: Draft): Draft {
  return { uses, write: (scope) => ({ kind: 'empty', proof: write(scope) }) };
}

/** The proof that the identity's target is at least the level. */
function cone({ bound, terms, multiples }: ExactBound, level: Rational, names: readonly string[]): Draft {
  const all = bound.equals(level) ? terms : [...terms, { weight: bound.sub(level), facts: [] }];
  return {
    uses: new Set([...terms.flatMap(({ facts }) => facts), ...multiples.keys()]),
    write: ({ numbers }): ConeProof => ({
      kind: 'cone',
      terms: all.map(({ weight, facts, base }) => ({
        factors: facts.map((fact) => numbers.get(fact)!),
        squares: [{ weight: String(weight), base: base?.toText(names) ?? '1' }],
      })),
      ...(multiples.size > 0 && {
        multiples: [...multiples].map(([fact, p]) => ({ item: numbers.get(fact)!, multiplier: p.toText(names) })),
      }),
    }),
  };
}
