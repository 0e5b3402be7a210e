import { contradictionAmong, exactOptimum, type Row } from '@sos/numeric/exact-simplex';
import { Polynomial, type Constraint } from '@sos/poly';
import { isRefutation, type Goal } from '@sos/prover';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { ConeTerms, Proof } from '@sos/verify';

/** A polynomial that is at least 0 on the set: a product of inequalities, or a multiple of one equality. */
interface Side {
  readonly g: Polynomial;
  readonly items: readonly number[];
  readonly cofactor?: Polynomial;
  readonly isStrict?: boolean;
}

/** A proof that only adds up constraints, if there is one. It is exact however narrowly they meet. */
export async function linearProof(goal: Goal, work: Work): Promise<Proof | undefined> {
  const { f } = goal;
  if (goal.constraints.length === 0) return undefined;
  const isContradiction = isRefutation(goal);
  const sides = sidesOf(goal.constraints, isContradiction);
  const constant = f.variables.map(() => 0).join();
  const monomials = [
    ...new Set([constant, ...[f, ...sides.map(({ g }) => g)].flatMap((p) => p.exponents.map(String))]),
  ];
  const rowOf = (p: Polynomial): Row => {
    const coefficients = new Map(p.terms().map(({ exponents, coefficient }) => [String(exponents), coefficient]));
    return monomials.map((monomial) => coefficients.get(monomial) ?? Rational.ZERO);
  };
  const [rows, isStrict] = [sides.map(({ g }) => rowOf(g)), sides.map((side) => side.isStrict === true)];
  const optimum = isContradiction ? undefined : await exactOptimum(rows, rowOf(f.neg()), work);
  const bounds = optimum?.kind === 'optimal' && optimum.value.sign() <= 0 ? optimum.weights : undefined;
  const weights = isContradiction ? await contradictionAmong(rows, isStrict, work) : bounds;
  if (!weights) return undefined;

  const sum = Polynomial.sum([f.scale(0n), ...[...weights].map(([k, weight]) => sides[k].g.scale(weight))]);
  const usesStrict = [...weights.keys()].some((k) => isStrict[k]);
  const scale = isContradiction && !usesStrict ? rowOf(f)[0].div(rowOf(sum)[0]) : Rational.ONE;
  // The strict constraints make up the multiplier of f = −1, and so move to the other side.
  const [rest] = rowOf(usesStrict ? sum.neg() : f.sub(sum.scale(scale)));
  const used = [...weights].map(([k, weight]) => ({ ...sides[k], weight: weight.mul(scale) }));
  const termsOf = (list: readonly { items: readonly number[]; weight: Rational }[]): ConeTerms =>
    list.map(({ items, weight }) => ({ factors: items, squares: [{ weight: String(weight), base: '1' }] }));
  const multiples = used.flatMap(({ items: [item], cofactor, weight }) =>
    cofactor ? { item, multiplier: String(cofactor.scale(weight)) } : [],
  );
  const plain = used.filter((side) => !side.cofactor && !side.isStrict);
  return {
    kind: 'cone',
    ...(usesStrict && { multiplier: termsOf(used.filter((side) => side.isStrict)) }),
    terms: termsOf(rest.isZero() ? plain : [...plain, { items: [], weight: rest }]),
    ...(multiples.length > 0 && { multiples }),
  };
}

/**
 * If a variable t is a root of w between two bounds, the weights may be polynomials in it. Modulo w, those that are
 * positive on a short interval are sums of products of the bounds.
 */
function sidesOf(constraints: readonly Constraint[], keepsStrict: boolean): Side[] {
  const multiple = (item: number, cofactor: Polynomial): Side[] =>
    [cofactor, cofactor.neg()].map((c) => ({ g: constraints[item].polynomial.mul(c), items: [item], cofactor: c }));
  const plain = constraints.flatMap(({ polynomial: g, relation }, item): Side[] =>
    relation === '=' ? multiple(item, g.pow(0)) : [{ g, items: [item], isStrict: keepsStrict && relation === '>' }],
  );
  const onlyName = ({ polynomial }: Constraint): string => polynomial.occurringVariables().join();
  const boundsOn = (name: string): Side[] =>
    plain.filter(({ g, cofactor, items }) => !cofactor && g.degree === 1 && onlyName(constraints[items[0]]) === name);
  const item = constraints.findIndex(
    (c) => c.relation === '=' && c.polynomial.degree > 1 && boundsOn(onlyName(c)).length === 2,
  );
  if (item < 0) return plain;

  const [w, name] = [constraints[item].polynomial, onlyName(constraints[item])];
  const products = Array.from({ length: w.degree }, (_, i) =>
    Array.from({ length: w.degree - 1 }, (_, k) => boundsOn(name)[k < i ? 0 : 1]),
  );
  const weighted = plain
    .filter(({ cofactor }) => !cofactor)
    .flatMap((side) =>
      products.map((factors) => ({
        g: factors.reduce((p, { g }) => p.mul(g), side.g),
        items: [...side.items, ...factors.flatMap(({ items }) => items)],
      })),
    );
  const place = w.variables.indexOf(name);
  const reducible = [...plain, ...weighted].flatMap(({ g }) => g.exponents);
  const cofactors = new Map<string, Polynomial>();
  for (const monomial of reducible) {
    for (let power = 0; power <= monomial[place] - w.degree; power++)
      cofactors.set(
        String(monomial.with(place, power)),
        Polynomial.of(w.variables, [monomial.with(place, power)], [1n]),
      );
  }
  return [...plain, ...weighted, ...[...cofactors.values()].flatMap((cofactor) => multiple(item, cofactor))];
}
