import { Rational } from '@sos/rational';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, LimitError, ParseError } from '@sos/syntax';
import { FUNCTIONS, isVariableName, LAYOUT_COMMANDS, PROSE, REFUSED_SYMBOLS, SYMBOLS } from '@sos/syntax/internal';
import { Polynomial } from '../polynomial.js';
import { parseClaim, parsePolynomial, toPolynomials } from './read.js';

fc.configureGlobal({ seed: 1 });

const limits = { expansionSteps: 100_000 };
const common = fc.constantFrom(...'x y e xy x1 0 1 2 10 .5 + - * / ^ ( ) { } [ ] _ , >= <= ='.split(' '), ' ', '\n');
const rare = fc.constantFrom(
  ...[...SYMBOLS.keys(), ...REFUSED_SYMBOLS.keys(), ...LAYOUT_COMMANDS, 'sin', 'and', 'in'],
  ...String.raw`² ⁻ ₁ ᵢ ½ α 𝑥 \alpha \[Alpha] \mathrm{ Subscript[ Rational( Poly( S( 1e 1e- *^ # (* *) $ \\ \ " &`.split(
    ' ',
  ),
);
const noise = fc.string({ unit: 'binary', maxLength: 2 });
const piece = fc.oneof(
  { arbitrary: common, weight: 12 },
  { arbitrary: rare, weight: 4 },
  { arbitrary: noise, weight: 1 },
);
const soup = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(''));

function expectReadOrRefused(text: string, read: () => Polynomial): void {
  let polynomial: Polynomial;
  try {
    polynomial = read();
  } catch (error) {
    if (error instanceof LimitError && !error.message.includes('JavaScript')) return;
    if (!(error instanceof ParseError)) throw error;
    expect(0 <= error.start && error.start <= error.end && error.end <= text.length).toBe(true);
    return;
  }
  expect(polynomial.variables.every(isVariableName)).toBe(true);
  expect(parsePolynomial(String(polynomial), { variables: polynomial.variables }).equals(polynomial)).toBe(true);
}

test('any text is read, or refused with a typed error inside it', () => {
  fc.assert(
    fc.property(soup, (text) => {
      expectReadOrRefused(text, () => parsePolynomial(text, { limits }));
      expectReadOrRefused(text, () => toPolynomials([text], undefined, limits)[0]);
      expectReadOrRefused(text, () => parseClaim('0', { given: [text], limits }).constraints[0].polynomial);
    }),
    { numRuns: 10_000 },
  );
});

test('any bytes are decoded, or refused with a typed error', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0xfe, 0xff, 0xd8));
  fc.assert(
    fc.property(fc.array(byte), (bytes) => {
      let outcome: unknown;
      try {
        outcome = typeof decodeText(Uint8Array.from(bytes));
      } catch (error) {
        outcome = (error as ParseError).code;
      }
      expect(['string', 'syntax']).toContain(outcome);
    }),
    { numRuns: 3000 },
  );
});

test('a printed polynomial parses back, whatever its variables are called', () => {
  const awkward = [
    ...FUNCTIONS,
    ...PROSE,
    ...'e E e1 x xx x_ _ _1 S Poly Rational inf 𝑥 µ xⁿ ª ˆ Â x٣ α alpha'.split(' '),
  ];
  const names = fc.uniqueArray(fc.constantFrom(...awkward), { minLength: 3, maxLength: 3 });
  const coefficient = fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([n, d]) => Rational.of(n, d));
  const term = fc.record({
    exponents: fc.tuple(fc.nat(2), fc.nat(2), fc.nat(1)),
    coefficient: fc.oneof(coefficient, fc.constant(1)),
  });
  fc.assert(
    fc.property(names, fc.array(term), (variables, terms) => {
      const p = Polynomial.fromTerms(variables, terms);
      expect(parsePolynomial(String(p), { variables })).toEqual(p);
    }),
    { numRuns: 1000 },
  );
});

/** A formula in one dialect, how tightly it binds, and its value at `POINT`, found without the parser. */
interface Formula {
  readonly text: string;
  readonly binding: number;
  readonly value: Rational;
}

const POINT = [Rational.of(7, 3), Rational.of(-11, 5)];
const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];
const raise = (k: number) => '⁰¹²³'[k];

test.each([
  ['SymPy', ['x_1', 'x_2'], '*', '(#)', (k: number) => `**${k}`, (a: string, d: number) => `${a} / ${d}`],
  [
    'Mathematica',
    ['x[1]', 'Subscript[x, 2]'],
    ' ',
    '(#)',
    (k: number) => `^${k}`,
    (a: string, d: number) => `${a} / ${d}`,
  ],
  [
    'LaTeX',
    ['x_{1}', 'x_2'],
    '',
    '\\left(#\\right)',
    (k: number) => `^{${k}}`,
    (a: string, d: number) => `\\frac{${a}}{${d}}`,
  ],
  ['Unicode', ['x₁', '𝑥₂'], '·', '[#]', raise, (a: string, d: number) => `${a} ÷ ${d}`],
])('a formula written as in %s keeps its value', (_, names, times, brackets, power, over) => {
  const at = (least: number, f: Formula) => (f.binding >= least ? f.text : brackets.replace('#', () => f.text));
  const joint = (a: string, b: string) => (/^[\d]|^\\frac/.test(b) || /[/÷] \d+$|_2$/.test(a) ? '*' : times);
  const { formula } = fc.letrec<{ formula: Formula }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.nat(1).map((i) => ({ text: names[i], binding: ATOM, value: POINT[i] })),
      fc.nat(999).map((n) => ({ text: String(n / 100), binding: ATOM, value: Rational.of(n, 100) })),
      fc
        .tuple(tie('formula'), tie('formula'))
        .map(([a, b]) => ({ text: `${a.text} - ${at(PRODUCT, b)}`, binding: SUM, value: a.value.sub(b.value) })),
      tie('formula').map((a) => ({ text: `-${at(PRODUCT, a)}`, binding: SUM, value: a.value.neg() })),
      fc.tuple(tie('formula'), tie('formula')).map(([a, b]) => {
        const [left, right] = [at(PRODUCT, a), at(POWER, b)];
        return { text: left + joint(left, right) + right, binding: PRODUCT, value: a.value.mul(b.value) };
      }),
      fc
        .tuple(tie('formula'), fc.nat(3))
        .map(([a, k]) => ({ text: at(ATOM, a) + power(k), binding: POWER, value: a.value.pow(k) })),
      fc
        .tuple(tie('formula'), fc.integer({ min: 1, max: 9 }))
        .map(([a, d]) => ({ text: over(at(PRODUCT, a), d), binding: PRODUCT, value: a.value.div(d) })),
    ),
  }));
  fc.assert(
    fc.property(formula, ({ text, value }) => {
      expect(String(parsePolynomial(text, { variables: ['x_1', 'x_2'] }).evaluate(POINT))).toBe(String(value));
    }),
    { numRuns: 1000 },
  );
});
