import type { Constraint, Polynomial } from '@sos/poly';
import type { Proof } from '@sos/verify';
import type { Identifiers } from '../identifiers.js';
import { opened, type Comparison, type Fact, type Goal, type Hypothesis, type Opened } from './facts.js';
import { applied, expression, intros, proved, quantified, withIntegers, type Scaled } from './syntax.js';

export type Kind<K> = Proof & { readonly kind: K };

/** A lemma's hypothesis: its name and its statement. */
export type Premise = readonly [name: string, statement: string];

/** What the tactics for one node of a proof may call on. */
export interface Script {
  readonly source: Source;
  /** The names of the hypotheses that are used. A lemma states no others, which keeps a deep proof short. */
  readonly used: Set<string>;
  /** Marks a hypothesis as used, and returns its name. */
  use(hypothesis: Hypothesis): string;
  /** Writes a lemma for an inner proof. Returns a term for 0 ≤ f, with f's denominators cleared. */
  inner(proof: Proof, goal: Goal): string;
}

/** The file as it grows: the general facts that it needs, and its lemmas, inner ones first. */
export class Source {
  readonly #needed = new Set<string>();
  readonly #lemmas: string[] = [];
  #hypotheses = 0;

  constructor(readonly names: Identifiers) {}

  sections(): { prelude: string[]; lemmas: string[] } {
    return { prelude: [...this.#needed], lemmas: this.#lemmas };
  }

  /** Parts of the prelude, each after those that it rests on. */
  need(...sections: string[]): void {
    for (const section of sections) this.#needed.add(section);
  }

  /** Writes that 0 ≤ f under the premises, and returns the lemma's name. */
  lemma({ variables, f }: Goal, premises: readonly Premise[], tactics: readonly string[]): string {
    const [name, spelled] = [`step${this.#lemmas.length + 1}`, this.spell(variables)];
    const statement = [...premises.map(([, text]) => text), `0 <= ${this.scaled(f).text}`].join(' ->\n  ');
    const opening = intros([...spelled, ...premises.map(([premise]) => premise)]);
    this.#lemmas.push(proved(`Lemma ${name}`, quantified('forall', spelled, statement), [...opening, ...tactics]));
    return name;
  }

  /** The same, but it returns the lemma applied to the variables and the premises. */
  appliedLemma(goal: Goal, premises: readonly Premise[], tactics: readonly string[]): string {
    const operands = [...this.spell(goal.variables), ...premises.map(([name]) => name)];
    return applied(this.lemma(goal, premises, tactics), operands);
  }

  hypothesis<T extends Fact>(fact: T): Hypothesis<T> {
    return { ...fact, name: `Given${this.#hypotheses++}` };
  }

  open(fact: Fact): Opened {
    return opened(fact, (part) => this.hypothesis(part));
  }

  comparison({ polynomial, relation }: Constraint): Comparison {
    return { polynomial, relation, ...this.scaled(polynomial) };
  }

  scaled(p: Polynomial): Scaled {
    return withIntegers(p, this.names);
  }

  expression(p: Polynomial): string {
    return expression(p, this.names);
  }

  spell(variables: readonly string[]): string[] {
    return variables.map((name) => this.names.of(name));
  }
}
