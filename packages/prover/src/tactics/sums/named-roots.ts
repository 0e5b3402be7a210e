import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { contradiction, product, times, writeCone, type Cone, type Multiples } from '../../kernel/cones.js';
import { nonnegative } from '../algebra/divisors.js';
import type { Fractions } from '../algebra/fractions.js';
import { equalByPowers } from '../algebra/powers.js';
import { Signs } from '../../kernel/signs.js';
import type { Search } from '../../kernel/goal.js';
import type { Piece, PieceRoot } from './pieces.js';

/** A root that is a variable of the goal, and the number of the constraint that it is non-negative. */
export interface NamedRoot {
  readonly name: string;
  readonly item: number;
}

const EFFORT_FOR_A_RADICAND = 500_000;

/** The variable for a root of a polynomial. If the goal has none, it is defined. */
export async function nameRoot(
  fractions: Fractions,
  { index, radicand }: Pick<PieceRoot, 'index' | 'radicand'>,
  search: Search,
  work: Work,
  terms?: Cone,
): Promise<NamedRoot | undefined> {
  const { ledger } = fractions;
  let root = ledger.goal.auxiliaries.find(
    (each) => each.kind === 'root' && each.index === index && each.operands[0].equals(radicand),
  );
  if (!root) {
    let item = ledger.goal.constraints.findIndex(
      ({ polynomial, relation }) => relation !== '=' && polynomial.equals(radicand),
    );
    if (item < 0) {
      const evident = new Signs(ledger.goal.constraints).termsOf(radicand.withVariables(ledger.variables));
      const sum = evident ?? terms ?? (await nonnegative(ledger, radicand, search, work, EFFORT_FOR_A_RADICAND));
      if (!sum) return undefined;
      item = ledger.lemma(
        { polynomial: radicand, relation: '>=', implied: true },
        writeCone(await fractions.identity(radicand, sum)),
      );
    }
    root = ledger.root(item, index);
  }
  const { name } = root;
  const sign = new Signs(ledger.goal.constraints).byMonomials(Polynomial.variable(name, ledger.variables));
  return sign && { name, item: sign[0].factors[0] };
}

/** The same for the root of a positive integer, with a strict constraint. */
export async function nameSurd(
  fractions: Fractions,
  index: number,
  radicand: bigint,
  search: Search,
  work: Work,
): Promise<NamedRoot> {
  const { ledger } = fractions;
  const { name, item } = (await nameRoot(fractions, { index, radicand: Polynomial.constant(radicand) }, search, work))!;
  const { constraints } = ledger.goal;
  if (constraints[item].relation === '>') return { name, item };
  const v = Polynomial.variable(name, ledger.variables);
  const definition = constraints.findIndex(({ defines, relation }) => defines === name && relation === '=');
  const terms = [
    ...product([], radicand),
    ...product([...new Array<number>(index - 1).fill(item), constraints.length]),
  ];
  const multiples = [{ item: definition, cofactor: Polynomial.constant(1n) }];
  const proof = writeCone(contradiction(terms, multiples, [...constraints, { polynomial: v.neg(), relation: '>=' }]));
  return { name, item: ledger.lemma({ polynomial: v, relation: '>', defines: name }, proof) };
}

/** The variable for a piece's root. Its radicand is non-negative as the power of the piece's own roots, unless factors have left it. */
export async function nameRootOf(
  fractions: Fractions,
  root: PieceRoot,
  search: Search,
  work: Work,
): Promise<NamedRoot | undefined> {
  const [[own], [outside]] = [root.own, root.outside];
  const factors = new Array<readonly number[]>(root.index).fill(own.factors).flat();
  const weight = own.squares[0].weight.div(outside.squares[0].weight).pow(root.index);
  return nameRoot(fractions, root, search, work, outside.factors.length === 0 ? product(factors, weight) : undefined);
}

/** The multiples of equalities that make up part·∏divisors − numerator·root, after any lemmas that they need. */
export async function link(
  fractions: Fractions,
  { part, numerator, divisors, root }: Piece,
  named: NamedRoot | undefined,
): Promise<Multiples> {
  const multiples: Multiples[number][] = [];
  let gap = part.mul(await fractions.valueOf(product(divisors)));
  if (root) {
    const target = times(root.outside, named ? [named.item] : []);
    const own = await fractions.valueOf(root.own);
    const cofactor = numerator.exactQuotient(await fractions.valueOf(root.outside))!;
    if (!own.equals(await fractions.valueOf(target)))
      multiples.push({ item: await equalByPowers(fractions, root.own, target, root.index), cofactor });
    gap = gap.sub(cofactor.mul(own));
  } else gap = gap.sub(numerator);
  const direct = await fractions.vanishing(gap);
  if (direct.divisors.length === 0) return [...multiples, ...direct.multiples];
  return [...multiples, { item: await fractions.zero(gap), cofactor: Polynomial.constant(1n) }];
}
