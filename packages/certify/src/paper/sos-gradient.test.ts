import { parsePolynomial, Polynomial, sosGradient, sosGradientShape } from '@sos/certify';
import { describe, expect, test } from 'vitest';
import { QUARTIC, ROBINSON, SCHEIDERER, table } from '../../test/corpus.js';

const lift = (p) => Polynomial.fromUnivariate(p);

/** Expands Dᵈ⁺¹·f = D·Σ c·q² + Σ φᵢ·(D·xᵢ − Nᵢ), with the form put back for the parameter. */
function expectIdentity(text, result) {
  const f = parsePolynomial(text);
  const denominator = 'kappa' in result ? lift(result.w.derivative()) : Polynomial.constant(1);
  const numerators = (result.kappa ?? result.v).map(lift);
  const squares = Polynomial.sum(result.squares.map(({ weight, base }) => lift(base).pow(2).scale(weight)));
  const multiples = result
    .quotients()
    .map((phi, i) => phi.mul(denominator.mul(Polynomial.variable(result.variables[i])).sub(numerators[i])));

  // The identity is in the parameter and all variables but the first of the form, which they determine.
  const pivot = result.form.findIndex((entry) => !entry.isZero());
  const others = result.variables.map((name, i) => Polynomial.variable(name).scale(i === pivot ? 0 : result.form[i]));
  const replaced = Polynomial.variable(result.parameter)
    .sub(Polynomial.sum(others))
    .scale(result.form[pivot].inverse());
  const left = denominator.pow(f.degree + 1).mul(f.substitute({ [result.variables[pivot]]: replaced }));
  expect(left.equals(Polynomial.sum([denominator.mul(squares), ...multiples]))).toBe(true);
  expect(result.squares.every(({ weight }) => weight.sign() > 0)).toBe(true);
  expect(lift(result.h).equals(squares)).toBe(true);
}

describe.each([
  ['sosGradient', sosGradient],
  ['sosGradientShape', sosGradientShape],
])('%s', (_, algorithm) => {
  test.each([
    [QUARTIC, 'univsos1', 3],
    [QUARTIC, 'univsos2', 3],
    [SCHEIDERER, 'univsos1', 9],
    [SCHEIDERER, 'univsos2', 9],
    [ROBINSON, 'univsos2', 21],
    ['t^4 + u^4 + t*u + 1', 'univsos2', 9],
    [table('table1-n3-s1'), 'univsos2', 27],
  ])('gives the full identity (%#)', async (f, univariate, delta) => {
    const result = await algorithm(f, { univariate });
    expect(result).toMatchObject({ kind: 'squares', delta });
    if (delta < 27 || algorithm === sosGradient) expectIdentity(f, result);
  });

  test('says when an assumption fails', async () => {
    expect(await algorithm('(x^2 + y^2 - 1)^2')).toMatchObject({ kind: 'infinite', dimension: 1 });
    for (const f of ['x^4 + y^4 - 4*x*y + 1', 'x^3 + y^2']) {
      const { point } = await algorithm(f);
      expect(parsePolynomial(f).evaluate(point).sign()).toBe(-1);
    }
    await expect(algorithm('3')).rejects.toMatchObject({ code: 'invalid-argument' });
  });
});

describe("the paper's printed values", () => {
  test('of the quartic', async () => {
    const result = await sosGradientShape(QUARTIC);
    expect([result.w, result.v[1], result.h].map(String)).toEqual(['t^3-1/4*t', '-t', '2*t^4-t^2+10']);
    expect(result.quotients().map(String)).toEqual(['0', 't+x2']);
  });

  test("of Scheiderer's polynomial, which belong to the form x₂", async () => {
    const result = await sosGradient(SCHEIDERER, { form: [0, 1] });
    expect(String(result.w)).toBe('4*t^9+t^6-16*t^5-4*t^3-4*t^2-1');
    expect(result.kappa.map(String)).toEqual(['15*t^7-32*t^6-9*t^4-36*t^3-6*t-4', '-3*t^6+64*t^5+24*t^3+28*t^2+9']);
    expectIdentity(SCHEIDERER, result);
  });

  test("Scheiderer's polynomial with the form x₁", async () => {
    const { w } = await sosGradient(SCHEIDERER);
    expect(lift(w).equals(parsePolynomial('(16t^3 + 1)(t^6 - t^4 + t^3 - t^2 + 1)'))).toBe(true);
  });

  test("x₁ does not separate Robinson's critical points", async () => {
    expect((await sosGradient(ROBINSON)).form[1].isZero()).toBe(false);
  });

  test('the degrees of Table 1', async () => {
    const f = table('table1-n2-s1');
    expect([(await sosGradientShape(f)).h.degree, (await sosGradient(f)).h.degree]).toEqual([32, 36]);
  });
});

describe("the paper's theorem", () => {
  test.each([
    QUARTIC,
    SCHEIDERER,
    ROBINSON,
    'x^4 + x + 1',
    't^4 + u^4 + t*u + 1',
    // Its ideal is not radical, but holds f − h all the same.
    'x^4 + y^4',
    // Its infimum is not attained.
    'x^2 + (x*y - 1)^2',
    '1/3*x^4 + 1/7*y^2 + 1/2*x*y + 5',
  ])('holds for %s', async (text) => {
    const { variables, identity } = await sosGradientShape(text);
    const { squares, cofactors } = await identity();
    const f = parsePolynomial(text, { variables });
    const terms = [
      ...squares.map(({ weight, base }) => base.pow(2).scale(weight)),
      ...f.gradient().map((derivative, i) => derivative.mul(cofactors[i])),
    ];
    expect(String(Polynomial.sum(terms))).toBe(String(f));
    expect(squares.filter(({ weight }) => weight.sign() <= 0)).toEqual([]);
  });

  test('is refused where the ideal is not radical and lacks f − h', async () => {
    const { identity } = await sosGradientShape('x^6 + y^6 + x^2*y^2 + 1');
    expect(await identity()).toEqual({ kind: 'not-radical' });
  });

  test('can be cancelled once it has begun', async () => {
    const { identity } = await sosGradientShape(table('table1-n3-s1'));
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage.startsWith('reducing') && controller.abort();
    await expect(identity({ signal: controller.signal, onProgress })).rejects.toMatchObject({ code: 'cancelled' });
  });
});
