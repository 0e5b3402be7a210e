// Buchberger's algorithm as in a textbook, over the rationals: the oracle for F4.
import { Polynomial, type Term } from '@sos/poly';
import type { MonomialOrder } from '../src/index.js';

type Exponents = readonly number[];
const degree = (m: Exponents): number => m.reduce((sum, e) => sum + e, 0);
const grevlexKey = (m: Exponents): number[] => [degree(m), ...m.map((e) => -e).reverse()];
const divides = (a: Exponents, b: Exponents): boolean => a.every((e, i) => e <= b[i]);

function key(m: Exponents, order: MonomialOrder): Exponents {
  if (order === 'lex') return m;
  if (order === 'deglex') return [degree(m), ...m];
  if (order === 'grevlex') return grevlexKey(m);
  return [...grevlexKey(m.slice(0, order.eliminate)), ...grevlexKey(m.slice(order.eliminate))];
}

export function buchberger(generators: readonly Polynomial[], order: MonomialOrder): Polynomial[] {
  const compare = (a: Exponents, b: Exponents): number =>
    key(a, order)
      .map((e, i) => e - key(b, order)[i])
      .find((d) => d !== 0) ?? 0;
  const lead = (p: Polynomial): Term => p.terms().reduce((a, b) => (compare(a.exponents, b.exponents) > 0 ? a : b));
  const top = (p: Polynomial): Exponents => lead(p).exponents;
  const monic = (p: Polynomial): Polynomial => p.scale(lead(p).coefficient.inverse());
  const raise = (p: Polynomial, to: Exponents): Polynomial =>
    p.mul(Polynomial.of(p.variables, [top(p).map((e, i) => to[i] - e)], [1n]));

  function remainder(p: Polynomial, divisors: readonly Polynomial[]): Polynomial {
    const tops = divisors.map(top);
    for (;;) {
      const reducible = p.terms().filter((term) => tops.some((m) => divides(m, term.exponents)));
      if (reducible.length === 0) return p;
      const { exponents, coefficient } = lead(Polynomial.fromTerms(p.variables, reducible));
      p = p.sub(raise(divisors[tops.findIndex((m) => divides(m, exponents))], exponents).scale(coefficient));
    }
  }

  const basis: Polynomial[] = [];
  const queue = generators.map((p) => ({ p, lcm: p.variables.map(() => 0) }));
  while (queue.length > 0) {
    const rest = remainder(queue.sort((a, b) => compare(b.lcm, a.lcm)).pop()!.p, basis);
    if (rest.isZero()) continue;
    for (const g of basis) {
      const lcm = top(g).map((e, i) => Math.max(e, top(rest)[i]));
      queue.push({ p: raise(g, lcm).sub(raise(monic(rest), lcm)), lcm });
    }
    basis.push(monic(rest));
  }
  const minimal = basis.filter((g) => !basis.some((h) => h !== g && divides(top(h), top(g))));
  return minimal.map((g, i) => remainder(g, minimal.toSpliced(i, 1))).sort((a, b) => compare(top(a), top(b)));
}
