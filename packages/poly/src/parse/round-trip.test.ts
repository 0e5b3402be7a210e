import { Rational } from '@sos/rational';
import { LimitError, ParseError, type Comparator, type Expression, type Proposition } from '@sos/syntax';
import { printExpression, printProposition } from '@sos/syntax/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAssertion, type ReadAssertion } from './read-assertion.js';

fc.configureGlobal({ seed: 1 });

type Point = ReadonlyMap<string, Rational>;

class Undefined extends Error {}

/** A root is replaced by a function with the same domain and sign, which keeps the arithmetic exact. */
function root(value: Rational, index: number): Rational {
  if (index % 2 === 0 && value.sign() < 0) throw new Undefined();
  return index === 1 ? value : value.div(value.abs().add(index));
}

function inverse(value: Rational): Rational {
  if (value.sign() === 0) throw new Undefined();
  return Rational.ONE.div(value);
}

/** Reads only the strict grammar. */
function valueOfLeaf(leaf: string, point: Point): Rational {
  const terms = leaf.replace(/ /g, '').split(/(?=[-+])/);
  return terms.reduce((sum, term) => {
    const factors = term.replace(/^[-+]/, '').split('*');
    const coefficient = /^\d+(?:\/\d+)?$/.test(factors[0]) ? Rational.from(factors.shift()!) : Rational.ONE;
    const powers = factors.map((factor) => factor.split('^'));
    const product = powers.reduce(
      (p, [name, exponent = '1']) => p.mul(point.get(name)!.pow(Number(exponent))),
      coefficient,
    );
    return term[0] === '-' ? sum.sub(product) : sum.add(product);
  }, Rational.ZERO);
}

function valueOf(expression: Expression, point: Point): Rational {
  if (typeof expression === 'string') return valueOfLeaf(expression, point);
  if (expression[0] === '^') {
    const [p, q = 1] = expression[2].split('/').map(Number);
    const base = root(valueOf(expression[1], point), q);
    return (p < 0 ? inverse(base) : base).pow(Math.abs(p));
  }
  const values = (expression.slice(1) as Expression[]).map((operand) => valueOf(operand, point));
  if (expression[0] === '-') return values[0].neg();
  if (expression[0] === 'abs') return values[0].abs();
  return values.reduce((a, b) => {
    if (expression[0] === '+') return a.add(b);
    if (expression[0] === '*') return a.mul(b);
    if (expression[0] === '/') return a.mul(inverse(b));
    return a.sub(b).sign() < 0 === (expression[0] === 'min') ? a : b;
  });
}

const SIGNS: Record<Comparator, number[]> = {
  '>=': [0, 1],
  '>': [1],
  '<=': [-1, 0],
  '<': [-1],
  '=': [0],
  '!=': [-1, 1],
};

function truthOf(proposition: Proposition, point: Point): boolean {
  const [head, ...operands] = proposition;
  if (head in SIGNS) {
    const [left, right] = (operands as Expression[]).map((side) => valueOf(side, point));
    return SIGNS[head as Comparator].includes(left.sub(right).sign());
  }
  const truths = (operands as Proposition[]).map((operand) => truthOf(operand, point));
  if (head === 'not') return !truths[0];
  if (head === 'implies') return !truths[0] || truths[1];
  return head === 'and' ? truths.every(Boolean) : truths.some(Boolean);
}

function outcome(evaluate: () => Rational | boolean): string {
  try {
    return String(evaluate());
  } catch (error) {
    if (error instanceof Undefined) return 'undefined';
    throw error;
  }
}

const several = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: 2, maxLength: 3 });

function trees([x, y]: readonly string[]) {
  const leaves = [x, y, '0', '2', '-1', '3/4', `-${x}`, `${x}^2`, `1/2*${x}*${y}`, `${x}-${y}`, `-${y}^3 + 2*${x} - 1`];
  return fc.letrec<{ expression: Expression; proposition: Proposition }>((tie) => {
    const [e, p] = [tie('expression'), tie('proposition')];
    return {
      expression: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        fc.constantFrom(...leaves),
        fc
          .tuple(fc.constantFrom('+', '*', 'min', 'max'), several(e))
          .map(([head, rest]): Expression => [head, ...rest]),
        fc.tuple(fc.constantFrom('-', 'abs'), e),
        fc.tuple(fc.constant('/' as const), e, e),
        fc.tuple(fc.constant('^' as const), e, fc.constantFrom('0', '2', '-1', '1/2', '1/3', '-3/2', '2/5')),
      ),
      proposition: fc.oneof(
        { maxDepth: 2, depthSize: 'large' },
        fc.tuple(fc.constantFrom(...(Object.keys(SIGNS) as Comparator[])), e, e),
        fc.tuple(fc.constantFrom('and', 'or'), several(p)).map(([head, rest]): Proposition => [head, ...rest]),
        fc.tuple(fc.constant('not' as const), p),
        fc.tuple(fc.constant('implies' as const), p, p),
      ),
    };
  });
}

/** Only a division by the constant 0 may be refused, and that is defined nowhere. */
function expectSame(expected: () => Rational | boolean, actual: () => Rational | boolean): void {
  const wanted = outcome(expected);
  try {
    expect(outcome(actual)).toBe(wanted);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    expect([error.reason, wanted]).toEqual(['division by zero', 'undefined']);
  }
}

test.each([
  ['x', 'y'],
  ['o', 'r'],
  ['or', 'not'],
  ['and', 'in'],
  ['abs', 'min'],
  ['e', 'implies'],
])('a printed tree in %s and %s reads back with the same value and domain', (...variables) => {
  const { expression, proposition } = trees(variables);
  const coordinate = fc.constantFrom(0, 1, -1, 2, '7/3', '-5/2').map((value) => Rational.from(value));
  const points = fc.tuple(coordinate, coordinate).map((values) => new Map(values.map((v, i) => [variables[i], v])));
  fc.assert(
    fc.property(expression, proposition, points, (e, p, point) => {
      const [text, options] = [printProposition(p), { variables }];
      expectSame(
        () => valueOf(e, point),
        () => valueOf(parseAssertion(printExpression(e), options).claim[1] as Expression, point),
      );
      expectSame(
        () => truthOf(p, point),
        () => truthOf(parseAssertion(text, options).claim, point),
      );
      expectSame(
        () => truthOf(p, point),
        () => truthOf(['and', ...parseAssertion('0', { ...options, given: [text] }).given], point),
      );
    }),
    { numRuns: 200 },
  );
});

test('any text is read into a tree that prints and reads again, or is refused with a typed error inside it', () => {
  const pieces =
    String.raw`x x y y xy 0 1 2 + - * / / ^ ( ) ( ) { } [ ] , | | || >= < = != -> ==> /\ \/ & ~ ! ; √ ² ½ R oo
    \frac \sqrt \left| \right| \sum_{cyc} \max \in sqrt( abs min( cyc( pow( And( Eq( Element[`.split(/\s+/);
  const soup = fc.array(fc.constantFrom(...pieces, ' ', ' or ', ' and ', 'not ', ' in '), { maxLength: 8 });
  fc.assert(
    fc.property(soup, fc.boolean(), (parts, isClaim) => {
      const text = parts.join('');
      let read: ReadAssertion;
      try {
        read = isClaim ? parseAssertion(text) : parseAssertion('0', { given: [text] });
      } catch (error) {
        if (error instanceof LimitError && !error.message.includes('JavaScript')) return;
        if (!(error instanceof ParseError)) throw error;
        expect(0 <= error.start && error.start <= error.end && error.end <= text.length).toBe(true);
        return;
      }
      for (const printed of [read.claim, ...read.given].map(printProposition)) {
        expect(parseAssertion(printed, { variables: read.variables }).variables).toEqual(read.variables);
      }
    }),
    { numRuns: 10_000 },
  );
});

test("a statement of Lean is defined wherever its hypotheses hold, and has Lean's value", () => {
  type Term = { text: string; at: (point: Point) => Rational };
  const total = (value: Rational) => (value.isZero() ? value : inverse(value));
  const positive = (value: Rational) => (value.sign() > 0 ? value : Rational.ZERO);
  const unary: [string, (a: Rational) => Rational][] = [
    ['-#', (a) => a.neg()],
    ['|#|', (a) => a.abs()],
    ['#⁻¹', total],
    ['# ^ 2', (a) => a.mul(a)],
    ['# ^ (-2 : ℤ)', (a) => total(a.mul(a))],
    ['Real.sqrt #', (a) => root(positive(a), 2)],
  ];
  const binary: [string, (a: Rational, b: Rational) => Rational][] = [
    ['# + #', (a, b) => a.add(b)],
    ['# - #', (a, b) => a.sub(b)],
    ['# * #', (a, b) => a.mul(b)],
    ['# / #', (a, b) => a.mul(total(b))],
    ['min # #', (a, b) => (a.compare(b) < 0 ? a : b)],
    ['max # #', (a, b) => (a.compare(b) > 0 ? a : b)],
  ];
  const applied = ([[pattern, value], ...operands]): Term => ({
    text: `(${operands.reduce((text, operand) => text.replace('#', operand.text), pattern)})`,
    at: (point) => value(...operands.map((operand) => operand.at(point))),
  });
  const { term } = fc.letrec<{ term: Term }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', 'y').map((name) => ({ text: name, at: (point) => point.get(name) })),
      fc.constantFrom(1, 2).map((n) => ({ text: `(${n} : ℝ)`, at: () => Rational.from(n) })),
      fc.tuple(fc.constantFrom(...unary), tie('term')).map(applied),
      fc.tuple(fc.constantFrom(...binary), tie('term'), tie('term')).map(applied),
    ),
  }));
  const simple = fc
    .constantFrom('x', 'y', '0')
    .map((text) => ({ text, at: (point) => point.get(text) ?? Rational.ZERO }));
  const hypothesis = fc.tuple(fc.oneof(simple, term), fc.constantFrom(...Object.keys(SIGNS)), simple);
  const coordinate = fc.constantFrom(0, 1, -1, 2).map((value) => Rational.from(value));
  let compared = 0;
  fc.assert(
    fc.property(term, fc.array(hypothesis, { maxLength: 2 }), coordinate, coordinate, (e, hypotheses, x, y) => {
      const point = new Map(Object.entries({ x, y }));
      if (!hypotheses.every(([a, sign, b]) => SIGNS[sign].includes(a.at(point).compare(b.at(point))))) return;
      const binders = hypotheses.map(([a, sign, b]) => `(h : ${a.text} ${sign} ${b.text})`).join(' ');
      const { claim, given } = parseAssertion(`example (x y : ℝ) ${binders} : ${e.text} > x`);
      const expected = e.at(point);
      for (const [, , [, [, divisor], [, name]]] of given.slice(hypotheses.length))
        point.set(name, total(valueOf(divisor, point)));
      expect([valueOf(claim[1], point), truthOf(['and', ...given], point)]).toEqual([expected, true]);
      compared++;
    }),
    { numRuns: 4000 },
  );
  expect(compared).toBeGreaterThan(1000);
});
