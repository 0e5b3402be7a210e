import type { Argument } from '../../../kernel/facts.js';

/** A clause and why it holds. One with none of the three reasons is only assumed, to get past a case. */
export interface Clause {
  readonly literals: number[];
  /** Its number among the goal's own clauses. */
  readonly number?: number;
  /** The clauses that give it by unit propagation, in order. */
  readonly from?: readonly Clause[];
  readonly refutation?: Argument;
}

const DECAY = 0.95;

/** Where a literal's entries are kept. */
const slot = (literal: number): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/** An assignment that grows by unit propagation, and the clauses that are learnt from its conflicts. */
export class Assignment {
  readonly trail: number[] = [];
  /** How much each number took part in recent conflicts. */
  readonly activity: Float64Array;
  /** The sign that each number last had. */
  readonly phase: Int8Array;
  readonly #values: Int8Array;
  readonly #levels: Int32Array;
  readonly #places: Int32Array;
  readonly #reasons: (Clause | undefined)[] = [];
  readonly #watchers: Clause[][];
  readonly #decisions: number[] = [];
  #propagated = 0;
  #bump = 1;
  /** Clauses visited since the caller last set it to 0. */
  visits = 0;

  constructor(
    count: number,
    private readonly onBacktrack: (kept: number) => void,
  ) {
    this.activity = new Float64Array(count + 1);
    [this.phase, this.#values] = [new Int8Array(count + 1), new Int8Array(count + 1)];
    [this.#levels, this.#places] = [new Int32Array(count + 1), new Int32Array(count + 1)];
    this.#watchers = Array.from({ length: 2 * count + 2 }, () => []);
  }

  /** 1 if the literal is true, −1 if it is false, and else 0. */
  value(literal: number): number {
    return literal > 0 ? this.#values[literal] : -this.#values[-literal];
  }

  placeOf(literal: number): number {
    return this.#places[Math.abs(literal)];
  }

  /** Before the first propagation. The clause is given back if it is false already. */
  add(clause: Clause): Clause | undefined {
    const [first, second] = clause.literals;
    if (second !== undefined) this.watch(clause);
    else if (first === undefined || this.value(first) < 0) return clause;
    else if (this.value(first) === 0) this.#assign(first, clause);
    return undefined;
  }

  /** Keeps a clause that is false, or has no assigned literal. */
  watch(clause: Clause): void {
    if (clause.literals.length < 2) return;
    clause.literals.sort((a, b) => this.placeOf(b) - this.placeOf(a));
    for (const literal of clause.literals.slice(0, 2)) this.#watchers[slot(literal)].push(clause);
  }

  decide(literal: number): void {
    this.#decisions.push(this.trail.length);
    this.#assign(literal, undefined);
  }

  /** Returns a false clause, if it meets one. */
  propagate(): Clause | undefined {
    while (this.#propagated < this.trail.length) {
      const falsified = -this.trail[this.#propagated++];
      const watchers = this.#watchers[slot(falsified)];
      this.visits += watchers.length;
      for (let i = watchers.length - 1; i >= 0; i--) {
        const clause = watchers[i];
        const { literals } = clause;
        if (literals[0] === falsified) [literals[0], literals[1]] = [literals[1], falsified];
        if (this.value(literals[0]) > 0) continue;
        let next = 2;
        while (next < literals.length && this.value(literals[next]) < 0) next++;
        if (next < literals.length) {
          [literals[1], literals[next]] = [literals[next], falsified];
          this.#watchers[slot(literals[1])].push(clause);
          watchers[i] = watchers.at(-1)!;
          watchers.pop();
        } else if (this.value(literals[0]) < 0) return clause;
        else this.#assign(literals[0], clause);
      }
    }
    return undefined;
  }

  /** Resolves a false clause to its first unique implication point and jumps back, or returns the empty clause. */
  learn(conflict: Clause): Clause | undefined {
    const levelOf = (literal: number): number => this.#levels[Math.abs(literal)];
    const reasonOf = (literal: number): Clause | undefined => this.#reasons[Math.abs(literal)];
    const level = conflict.literals.reduce((most, literal) => Math.max(most, levelOf(literal)), 0);
    const seen = new Set<number>();
    const [earlier, resolved]: number[][] = [[], []];
    let open = 0;
    const meet = ({ literals }: Clause): void => {
      this.visits += literals.length;
      for (const literal of literals) {
        if (seen.has(literal) || seen.has(-literal)) continue;
        seen.add(literal);
        this.activity[Math.abs(literal)] += this.#bump;
        if (levelOf(literal) === 0) resolved.push(literal);
        else if (levelOf(literal) === level) open++;
        else earlier.push(literal);
      }
    };
    const clauseOf = (literals: number[]): Clause => {
      resolved.sort((a, b) => this.placeOf(a) - this.placeOf(b));
      return { literals, from: [...resolved.map((literal) => reasonOf(literal)!), conflict] };
    };
    meet(conflict);
    if (level === 0) return clauseOf([]);
    let place = this.trail.length;
    for (;;) {
      while (!seen.has(-this.trail[--place]));
      if (--open === 0) break;
      resolved.push(-this.trail[place]);
      meet(reasonOf(this.trail[place])!);
    }
    const isImplied = (literal: number): boolean =>
      reasonOf(literal)?.literals.every((other) => other === -literal || seen.has(other)) ?? false;
    resolved.push(...earlier.filter(isImplied));
    const rest = earlier.filter((literal) => !isImplied(literal));
    const asserted = -this.trail[place];
    const learnt = clauseOf([asserted, ...rest]);
    this.watch(learnt);
    this.backtrack(rest.reduce((most, literal) => Math.max(most, levelOf(literal)), 0));
    this.#assign(asserted, learnt);
    if ((this.#bump /= DECAY) > 1e100) {
      this.activity.forEach((activity, i) => (this.activity[i] = activity / this.#bump));
      this.#bump = 1;
    }
    return undefined;
  }

  backtrack(level: number): void {
    if (level >= this.#decisions.length) return;
    const [kept] = this.#decisions.splice(level);
    for (const literal of this.trail.splice(kept)) this.#values[Math.abs(literal)] = 0;
    this.#propagated = kept;
    this.onBacktrack(kept);
  }

  #assign(literal: number, reason: Clause | undefined): void {
    const number = Math.abs(literal);
    if (reason && this.#decisions.length === 0 && reason.literals.length > 1) {
      // What needs no decision becomes a clause of its own, so that later proofs cite it in one step.
      const units = reason.literals.flatMap((other) => (other === literal ? [] : this.#reasons[Math.abs(other)]!));
      reason = { literals: [literal], from: [...units, reason] };
    }
    this.#values[number] = this.phase[number] = Math.sign(literal);
    this.#levels[number] = this.#decisions.length;
    this.#places[number] = this.trail.push(literal) - 1;
    this.#reasons[number] = reason;
  }
}
