import { bitLength, Rational } from '@sos/rational';
import { checkLimit, type Limits } from '../limits.js';

export type Sort = 'Real' | 'Bool';

/** Equal terms are one object. An empty `and` is true. */
export interface Term {
  readonly id: number;
  readonly sort: Sort;
  readonly operator: 'constant' | 'number' | Operator;
  readonly operands: readonly Term[];
  /** Of a declared constant. */
  readonly name?: string;
  /** Of a number. */
  readonly value?: Rational;
  /** Whether it is made of whole numbers by sums, products and `ite`, and so is one whatever the constants are. */
  readonly isWhole?: boolean;
}

/** `/`, `<`, `<=`, `=` and `iff` have two operands. */
export type Operator = '+' | '*' | '/' | '<' | '<=' | '=' | 'not' | 'and' | 'or' | 'iff' | 'ite';

/** Longer numbers stay as operations, since a chain of squares doubles the length at each step. */
const FOLDED_BITS = 20_000;

/** Makes terms. Arithmetic on numbers is carried out, and division by a number other than 0 becomes a product. */
export class Terms {
  readonly #known = new Map<string, Term>();
  #count = 0;

  constructor(readonly limits: Limits) {}

  /** A new one at each call, since a name can be declared again after `pop`. */
  constant(name: string, sort: Sort): Term {
    return { id: this.#count++, sort, operator: 'constant', operands: [], name };
  }

  number(value: Rational): Term {
    checkLimit(this.limits, 'coefficientBits', bitsOf(value));
    const isWhole = value.isInteger();
    return this.#shared(String(value), { sort: 'Real', operator: 'number', operands: [], value, isWhole });
  }

  apply(operator: Operator, operands: readonly Term[]): Term {
    const divisor = operator === '/' ? operands[1].value : undefined;
    if (divisor?.sign()) return this.apply('*', [operands[0], this.number(divisor.inverse())]);
    if (operator === '+' || operator === '*') {
      const values = operands.flatMap(({ value }) => value ?? []);
      if (values.length === operands.length && values.reduce((sum, x) => sum + bitsOf(x), 0) <= FOLDED_BITS) {
        return this.number(values.reduce((a, b) => (operator === '+' ? a.add(b) : a.mul(b))));
      }
    }
    const sort = operator === 'ite' ? operands[1].sort : '+*/'.includes(operator) ? 'Real' : 'Bool';
    const isWhole =
      sort === 'Real' && operator !== '/' && operands.every((operand) => operand.isWhole || operand.sort === 'Bool');
    return this.#shared(`${operator} ${operands.map(({ id }) => id).join()}`, { sort, operator, operands, isWhole });
  }

  negative(term: Term): Term {
    return this.apply('*', [this.number(Rational.ONE.neg()), term]);
  }

  /** By repeated squaring, for an exponent of at least 1. */
  power(base: Term, exponent: number): Term {
    if (exponent === 1) return base;
    const half = this.power(base, Math.floor(exponent / 2));
    return this.apply('*', exponent % 2 === 0 ? [half, half] : [half, half, base]);
  }

  #shared(key: string, { sort, operator, operands, value, isWhole }: Omit<Term, 'id'>): Term {
    if (!this.#known.has(key)) this.#known.set(key, { id: this.#count++, sort, operator, operands, value, isWhole });
    return this.#known.get(key)!;
  }
}

function bitsOf({ numerator, denominator }: Rational): number {
  return bitLength(numerator) + bitLength(denominator);
}

/** Every term within these, once, and after its operands. The order depends on the shape of the terms alone. */
export function* subtermsOf(roots: readonly Term[]): Generator<Term, void> {
  const done = new Set<Term>();
  const path = roots.toReversed().map((term) => ({ term, next: 0 }));
  while (path.length > 0) {
    const top = path.at(-1)!;
    if (done.has(top.term)) path.pop();
    else if (top.next < top.term.operands.length) path.push({ term: top.term.operands[top.next++], next: 0 });
    else {
      done.add(top.term);
      yield top.term;
    }
  }
}
