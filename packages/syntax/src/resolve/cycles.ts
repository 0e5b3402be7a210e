import { TreeBuilder } from '../build/tree-builder.js';
import {
  bracketed,
  mapClaim,
  mapOperands,
  namesIn,
  type Claim,
  type Cycle,
  type Formula,
  type Name,
} from '../formula.js';
import { checkLimit, FACTORS_IN_A_TERM } from '../limits.js';
import { refuse, written } from '../parse-error.js';
import { printExpression } from '../print.js';
import type { Draft, Reading } from '../reading.js';
import { runFor, runsIn } from './runs.js';

type Renaming = (variable: string) => string;

const LONGEST_EXPANSION = 1000;

/** Writes cyclic and symmetric sums and products out. This waits for the names to be resolved, since `ab` turns into `bc`. */
export function withoutCycles(draft: Draft, reading: Reading): Draft {
  const cycles = new Cycles(draft, reading);
  return { ...draft, claims: draft.claims.map((claim) => cycles.inClaim(claim)), factors: cycles.factors };
}

class Cycles {
  /** Those of the draft, and the products that turning makes. */
  readonly factors: Map<string, readonly string[]>;
  readonly #reading: Reading;
  readonly #all: readonly string[];
  /** Those of the claim at hand, but for the unknowns. */
  #variables: readonly string[] = [];
  #runs: readonly string[][] = [];
  readonly #orders = new Map<Cycle, readonly string[]>();
  #terms = 0;

  constructor({ factors, variables }: Draft, reading: Reading) {
    this.factors = new Map(factors);
    this.#reading = reading;
    this.#all = variables.filter((variable) => !reading.unknowns.has(variable));
  }

  inClaim(claim: Claim): Claim {
    const own =
      claim.scope &&
      new Set([...claim.scope.flatMap((name) => this.factors.get(name)!), ...(this.#reading.listed ?? [])]);
    const variables = own ? this.#all.filter((variable) => own.has(variable)) : this.#all;
    if (variables !== this.#variables) [this.#variables, this.#runs] = [variables, runsIn(variables)];
    return mapClaim(claim, (side) => this.#expand(side));
  }

  #expand(formula: Formula): Formula {
    this.#count(1 / FACTORS_IN_A_TERM);
    if (formula.kind !== 'cycle') return mapOperands(formula, (operand) => this.#expand(operand));
    this.#count(this.#termsOf(formula));
    const expansion = this.#renamed(formula, (variable) => variable);
    const text = printExpression(new TreeBuilder(this.factors, this.#reading.limits).build(expansion));
    const cut = text.lastIndexOf(' ', LONGEST_EXPANSION) + 1 || LONGEST_EXPANSION;
    const shown = text.length > LONGEST_EXPANSION ? `${text.slice(0, cut)}…` : text;
    this.#reading.notes.add(`${written(formula.place)} is read as ${shown}.`);
    return expansion;
  }

  #count(terms: number): void {
    checkLimit(this.#reading.limits, 'terms', (this.#terms += terms));
  }

  /** How much the formula counts for once it is written out. */
  #termsOf(formula: Formula): number {
    if (formula.kind === 'name' || formula.kind === 'number') return 1;
    if (formula.kind === 'cycle') {
      const order = this.#orderOf(formula);
      const turns = formula.isSymmetric ? order.reduce((count, _, i) => count * (i + 1), 1) : order.length;
      return turns * this.#termsOf(formula.body);
    }
    let terms = 1 / FACTORS_IN_A_TERM;
    mapOperands(formula, (operand) => {
      terms += this.#termsOf(operand);
      return operand;
    });
    return terms;
  }

  #renamed(formula: Formula, rename: Renaming): Formula {
    if (formula.kind === 'name') {
      const product = this.factors.get(formula.text)!.map(rename);
      const text = product.join('*');
      this.factors.set(text, product);
      return { ...formula, text };
    }
    if (formula.kind !== 'cycle') return mapOperands(formula, (operand) => this.#renamed(operand, rename));
    const order = this.#orderOf(formula);
    const positions = new Map(order.map((variable, i) => [variable, i]));
    const images = formula.isSymmetric
      ? permutationsOf(order).map((permutation) => (position: number) => permutation[position])
      : order.map((_, shift) => (position: number) => order[(position + shift) % order.length]);
    const turns = images.map((imageOf) =>
      this.#renamed(formula.body, (variable) =>
        rename(positions.has(variable) ? imageOf(positions.get(variable)!) : variable),
      ),
    );
    return formula.operation === 'sum'
      ? { kind: 'sum', terms: turns }
      : { kind: 'product', factors: turns.map(bracketed) };
  }

  #orderOf(cycle: Cycle): readonly string[] {
    const order = this.#orders.get(cycle) ?? cycle.names?.map((name) => this.#variableOf(name)) ?? this.#runOf(cycle);
    if (!this.#orders.has(cycle) && new Set(order).size < order.length)
      refuse(cycle.place, 'a variable is listed twice');
    this.#orders.set(cycle, order);
    return order;
  }

  #runOf({ body, place }: Cycle): readonly string[] {
    if (this.#reading.isSaved) return this.#variables;
    const inTerm = [...namesIn(body)].flatMap((name) => this.factors.get(name)!);
    return runFor(
      new Set(inTerm.filter((name) => !this.#reading.unknowns.has(name))),
      this.#runs,
      this.#variables,
      place,
    );
  }

  #variableOf({ text, first }: Name): string {
    const product = this.factors.get(text)!;
    return product.length === 1
      ? text
      : refuse(first, `${text} is the product ${product.join('*')}, and cannot be turned through`);
  }
}

function permutationsOf(list: readonly string[]): string[][] {
  if (list.length === 0) return [[]];
  return list.flatMap((first, i) => permutationsOf(list.toSpliced(i, 1)).map((rest) => [first, ...rest]));
}
