import { readFileSync } from 'node:fs';
import { parsePolynomial, Polynomial } from '@sos/poly';
import { Random } from '@sos/runtime/internal';

/** a⁴ + b₁² + … + bₙ² + c + 10⁶, as in the paper's Table 1. It has 3ⁿ critical points. */
export function table1(n: number): Polynomial {
  return parsePolynomial(readFileSync(new URL(`../data/table1-n${n}.txt`, import.meta.url), 'utf8'));
}

/** a⁴ + b₁² + b₂² + c + 10⁶ or a⁶ + b² + c + 10⁶, as in the paper's Table 2. */
export function table2(degree: number, n: number, member: number): Polynomial {
  const random = new Random(1e6 * degree + 1e4 * n + member);
  const dense = (of: number, choices: readonly number[]): Polynomial => {
    const monomials = monomialsUpTo(n, of);
    return Polynomial.of(
      names(n),
      monomials,
      monomials.map(() => BigInt(choices[random.int(choices.length)])),
    );
  };
  const squares = Array.from({ length: degree === 4 ? 2 : 1 }, () =>
    dense(degree / 2, [-3, -2, -1, 0, 1, 2, 3]).pow(2),
  );
  return Polynomial.sum([dense(1, [-2, -1, 1, 2]).pow(degree), ...squares, dense(3, [-1, 0, 1])]).add(10 ** 6);
}

/** 2·Σ xᵢ⁴ + (Σ xᵢ²)², and every other monomial of degree up to 4 with a small random coefficient. */
export function denseQuartic(n: number): Polynomial {
  const [random, monomials, variables] = [new Random(n), monomialsUpTo(n, 4), names(n)];
  const noise = Polynomial.of(
    variables,
    monomials,
    monomials.map(() => BigInt(random.int(9) - 4)),
    8n,
  );
  const powers = (exponent: number): string => variables.map((x) => `${x}^${exponent}`).join('+');
  return noise.add(`2*(${powers(4)}) + (${powers(2)})^2`);
}

export function rosenbrock(n: number): Polynomial {
  const links = names(n - 1).map((x, i) => `100*(x${i + 2} - ${x}^2)^2 + (1 - ${x})^2`);
  return parsePolynomial(links.join('+'));
}

export function broydenTridiagonal(n: number): Polynomial {
  const x = [0, ...names(n), 0];
  return parsePolynomial(
    names(n)
      .map((own, i) => `((3 - 2*${own})*${own} - ${x[i]} - 2*${x[i + 2]} + 1)^2`)
      .join('+'),
  );
}

/** Katsura-n has n + 1 unknowns and 2ⁿ solutions. */
export function katsura(order: number): Polynomial[] {
  const variables = names(order + 1);
  const u = (i: number): Polynomial =>
    Math.abs(i) > order ? Polynomial.constant(0, variables) : Polynomial.variable(variables[Math.abs(i)], variables);
  const range = Array.from({ length: 2 * order + 1 }, (_, i) => i - order);
  const products = variables.slice(1).map((_, m) => Polynomial.sum(range.map((i) => u(i).mul(u(m - i)))).sub(u(m)));
  return [Polynomial.sum(range.map(u)).sub(1), ...products];
}

export function cyclic(n: number): Polynomial[] {
  const variables = names(n);
  const run = (start: number, length: number): Polynomial =>
    Polynomial.of(variables, [variables.map((_, i) => ((i - start + n) % n < length ? 1 : 0))], [1n]);
  return [
    ...variables.slice(1).map((_, k) => Polynomial.sum(variables.map((_, start) => run(start, k + 1)))),
    run(0, n).sub(1),
  ];
}

/** Noonburg's neural network, with 3ⁿ − 2n solutions. */
export function noon(n: number): Polynomial[] {
  const variables = names(n);
  const others = (x: string): string => variables.flatMap((y) => (y === x ? [] : `${y}^2`)).join('+');
  return variables.map((x) => parsePolynomial(`10*${x}*(${others(x)}) - 11*${x} + 10`, { variables }));
}

/** Morgan's model of an economy, with 2ⁿ⁻² solutions. */
export function eco(n: number): Polynomial[] {
  const [variables, rest] = [names(n), names(n - 1)];
  const texts = rest.map(
    (x, k) => `(${[x, ...rest.slice(k + 1).map((y, i) => `${rest[i]}*${y}`)].join('+')})*x${n} - ${k + 1}`,
  );
  return [...texts, `${rest.join('+')} + 1`].map((text) => parsePolynomial(text, { variables }));
}

export const CLASSICS: Readonly<Record<string, string>> = {
  Motzkin: 'x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1',
  Robinson: 'x^6 + y^6 - x^4*y^2 + 3*x^2*y^2 - x^2*y^4 - x^4 - y^4 - x^2 - y^2 + 1',
  Scheiderer: 'x^4 + x*y^3 + y^4 + 3*x^2*y + 4*x*y^2 + 2*x^2 - x - y + 1',
  'Choi–Lam': 'x^2*y^2 + y^2*z^2 + x^2*z^2 + w^4 - 4*x*y*z*w',
  Delzell: 'x^4*y^2*w^2 + y^4*z^2*w^2 + x^2*z^4*w^2 - 3*x^2*y^2*z^2*w^2 + z^8',
};

export function monomialsUpTo(n: number, degree: number): number[][] {
  if (n === 0) return [[]];
  return Array.from({ length: degree + 1 }, (_, e) =>
    monomialsUpTo(n - 1, degree - e).map((rest) => [e, ...rest]),
  ).flat();
}

function names(n: number): string[] {
  return Array.from({ length: n }, (_, i) => `x${i + 1}`);
}
