import { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { product, times, type Multiple } from '../../kernel/facts.js';
import type { Search } from '../../kernel/goal.js';
import type { Fractions } from '../algebra/fractions.js';
import { nameRoot, type NamedRoot } from '../algebra/named-roots.js';
import { equalByPowers } from '../algebra/powers.js';
import type { Piece, PieceRoot } from './pieces.js';

/** The variable for a piece's root. Its radicand is non-negative as the power of the piece's own roots, unless factors have left it. */
export async function nameRootOf(
  fractions: Fractions,
  root: PieceRoot,
  search: Search,
  work: Work,
): Promise<NamedRoot | undefined> {
  const { own, outside, index } = root;
  const power = product(
    Array.from({ length: index }, () => own.factors).flat(),
    own.weight.div(outside.weight).pow(index),
  );
  return nameRoot(fractions, root, search, work, outside.factors.length === 0 ? [power] : undefined);
}

/** The multiples of equalities that make up part·∏divisors − numerator·root, after any lemmas that they need. */
export async function link(
  fractions: Fractions,
  { part, numerator, divisors, root }: Piece,
  named: NamedRoot | undefined,
): Promise<Multiple[]> {
  const multiples: Multiple[] = [];
  let gap = part.mul(await fractions.valueOf([product(divisors)]));
  if (root) {
    const target = times([root.outside], product(named ? [named.sign] : []));
    const own = await fractions.valueOf([root.own]);
    const cofactor = numerator.exactQuotient(await fractions.valueOf([root.outside]))!;
    if (!own.equals(await fractions.valueOf(target)))
      multiples.push({
        equality: await equalByPowers(fractions, [root.own], target, root.index),
        multiplier: cofactor,
      });
    gap = gap.sub(cofactor.mul(own));
  } else gap = gap.sub(numerator);
  const direct = await fractions.vanishing(gap);
  if (direct.divisors.length === 0) return [...multiples, ...direct.multiples];
  return [...multiples, { equality: await fractions.zero(gap), multiplier: Polynomial.constant(1n) }];
}
