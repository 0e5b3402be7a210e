import { Polynomial } from '@sos/poly';
import type { ConeTerms, Definition, Lemma, Proof } from '@sos/verify';
import { freshName, type Auxiliary } from '@sos/verify/internal';
import { proved } from './finding.js';
import { auxiliariesIn, mapGoal, withConditions, type Condition, type Goal, type Outcome } from './goal.js';
import { leadingCoefficient, markImplied } from './signs.js';

/** Changes a goal step by step as the checker will, and keeps the pieces of proof that lead from the first goal to the last. */
export class Ledger {
  readonly #wrappers: ((proof: Proof) => Proof)[] = [];

  constructor(public goal: Goal) {}

  get variables(): readonly string[] {
    return this.goal.f.variables;
  }

  polynomialOf(item: number): Polynomial {
    return this.goal.constraints[item].polynomial;
  }

  /** Adds a condition, and gives its number. */
  lemma(condition: Condition, proof: Proof, converse?: Proof): number {
    const polynomial = condition.polynomial.withVariables(this.variables);
    const lemma: Lemma = {
      polynomial: String(polynomial),
      relation: condition.relation,
      proof,
      ...(converse && { converse }),
    };
    this.wrap((inner) =>
      inner.kind === 'lemmas'
        ? { ...inner, lemmas: [lemma, ...inner.lemmas] }
        : { kind: 'lemmas', lemmas: [lemma], proof: inner },
    );
    this.goal = withConditions(this.goal, { ...condition, polynomial });
    return this.goal.constraints.length - 1;
  }

  /** Names a polynomial by a new free variable. The last constraint then says that they are equal. */
  name(letter: string, value: Polynomial): Polynomial {
    const variable = freshName(letter, [letter, ...this.variables]);
    const v = this.#define({ variable, value: String(value) });
    this.goal = withConditions(this.goal, { polynomial: v.sub(value), relation: '=' });
    return v;
  }

  /** Names 1/x, where the strict constraint numbered `item` is a multiple of x. The last constraint then defines x by it. */
  reciprocal(letter: string, item: number, x: string): Polynomial {
    const variable = freshName(letter, [letter, ...this.variables]);
    const value = Polynomial.constant(leadingCoefficient(this.polynomialOf(item)));
    const v = this.#define({ variable, value: String(value), divisors: [item] });
    const polynomial = v.mul(this.polynomialOf(item)).sub(value);
    this.goal = withConditions(this.goal, { polynomial, relation: '=', defines: x });
    return v;
  }

  #define(definition: Definition): Polynomial {
    const variables = [...this.variables, definition.variable];
    this.wrap((proof) => ({ kind: 'let', definitions: [definition], proof }));
    this.goal = mapGoal(this.goal, (p) => p.withVariables(variables));
    return Polynomial.variable(definition.variable, variables);
  }

  /** Names the non-negative root of the constraint numbered `item`. */
  root(item: number, index: number): Auxiliary {
    const name = freshName('r', ['r', ...this.variables]);
    const [v, radicand] = [this.#define({ variable: name, root: index, item }), this.polynomialOf(item)];
    const root: Auxiliary = { kind: 'root', name, index, operands: [radicand] };
    const defined = withConditions(
      this.goal,
      { polynomial: v.pow(index).sub(radicand), relation: '=', defines: name },
      { polynomial: v, relation: '>=', defines: name },
    );
    this.goal = { ...defined, auxiliaries: [...defined.auxiliaries, root] };
    return root;
  }

  /** Goes on with just some of the constraints, and no choices. */
  keep(wanted: (condition: Condition, item: number) => boolean): void {
    const { constraints, choices } = this.goal;
    const items = [...constraints.keys()].filter((item) => wanted(constraints[item], item));
    if (items.length === constraints.length && choices.length === 0) return;
    this.wrap((proof) =>
      proof.kind === 'using'
        ? { ...proof, items: proof.items.map((item) => items[item]) }
        : (renumbered(proof, items, constraints.length) ?? { kind: 'using', items, proof }),
    );
    this.goal = { ...this.goal, constraints: items.map((item) => constraints[item]), choices: [] };
  }

  /** Forgets the auxiliaries that f and the stated conditions do not need, and all that speaks of them. */
  prune(): void {
    this.keep(({ spare }) => !spare);
    const { f, constraints } = this.goal;
    const stated = markImplied(constraints).filter(({ defines, implied }) => !defines && !implied);
    this.forgetAllBut(auxiliariesIn([f, ...stated.map(({ polynomial }) => polynomial)], this.goal));
  }

  forgetAllBut(auxiliaries: readonly Auxiliary[]): void {
    const dropped = new Set(this.goal.auxiliaries.map(({ name }) => name));
    for (const { name } of auxiliaries) dropped.delete(name);
    this.keep(
      ({ polynomial, relation }) =>
        !(relation === '=' && polynomial.isZero()) &&
        !polynomial.occurringVariables().some((name) => dropped.has(name)),
    );
    this.goal = { ...this.goal, constraints: markImplied(this.goal.constraints), auxiliaries };
  }

  /** The piece of proof for a change of the goal that the caller makes. */
  wrap(wrapper: (proof: Proof) => Proof): void {
    this.#wrappers.push(wrapper);
  }

  /** From the outcome for the last goal, that for the first. A witness is handed on as it is. */
  close<Other extends Outcome | undefined>(outcome: Other): Other | Outcome {
    if (outcome?.verdict !== 'nonnegative') return outcome;
    return proved(this.#wrappers.reduceRight((proof, wrapper) => wrapper(proof), outcome.proof));
  }
}

/** A proof under the constraints in `items` as one under all `count`, if it is made of identities alone. */
function renumbered(proof: Proof, items: readonly number[], count: number): Proof | undefined {
  if (['squares', 'form', 'critical-points', 'enclosures'].includes(proof.kind)) return proof;
  if (proof.kind === 'empty') {
    const inner = renumbered(proof.proof, items, count);
    return inner && { kind: 'empty', proof: inner };
  }
  if (proof.kind !== 'cone') return undefined;
  const numberOf = (item: number): number => items[item] ?? item - items.length + count;
  const moved = (terms: ConeTerms): ConeTerms =>
    terms.map((term) => ({ ...term, factors: term.factors.map(numberOf) }));
  const vanishing = proof.vanishing && renumbered(proof.vanishing, items, count);
  if (proof.vanishing && !vanishing) return undefined;
  return {
    kind: 'cone',
    ...(proof.multiplier && { multiplier: moved(proof.multiplier) }),
    terms: moved(proof.terms),
    ...(proof.multiples && { multiples: proof.multiples.map((entry) => ({ ...entry, item: numberOf(entry.item) })) }),
    ...(vanishing && { vanishing }),
  };
}
