import { divideKeys, exponentInKey, keysOf, termOf, variableKeysOf } from '@sos/poly/internal';
import { product, valueOf, type Fact, type Sum } from '../../kernel/facts.js';

/**
 * If a variable t is a root of w between two bounds, the weights of a sum may be polynomials in it. Modulo w, those that
 * are positive on a short interval are sums of products of the bounds. These are the summands that this allows.
 */
export function weightsInRoot(facts: readonly Fact[]): Sum {
  const inequalities = facts.filter(({ relation }) => relation !== '=');
  const boundsOn = ({ polynomial: w }: Fact): Fact[] =>
    inequalities.filter(({ polynomial: p }) => p.degree === 1 && variableKeysOf(p).join() === variableKeysOf(w).join());
  const equality = facts.find(
    (fact) =>
      fact.relation === '=' &&
      fact.polynomial.degree > 1 &&
      variableKeysOf(fact.polynomial).length === 1 &&
      boundsOn(fact).length === 2,
  );
  if (!equality) return [];

  const [{ degree, variables }, [t], bounds] = [
    equality.polynomial,
    variableKeysOf(equality.polynomial),
    boundsOn(equality),
  ];
  const weights = Array.from({ length: degree }, (_, i) =>
    Array.from({ length: degree - 1 }, (__, k) => bounds[k < i ? 0 : 1]),
  );
  const products = inequalities.flatMap((fact) => weights.map((factors) => product([fact, ...factors])));
  const monomials = [...facts.map(({ polynomial }) => polynomial), ...products.map(valueOf)].flatMap(keysOf);
  const cofactors = monomials.flatMap((monomial) =>
    Array.from({ length: exponentInKey(t, monomial) - degree + 1 }, (_, k) =>
      divideKeys(monomial, t.repeat(degree + k))!,
    ),
  );
  cofactors.sort((a, b) => a.length - b.length);
  return [...products, ...[...new Set(cofactors)].map((key) => ({ multiplier: termOf(variables, key), equality }))];
}
