import { SosError } from '@sos/rational';

/**
 * The first variable is the greatest in every order. `{ eliminate: k }` compares the first k variables by grevlex,
 * and breaks ties by grevlex on the others.
 */
export type MonomialOrder = 'grevlex' | 'deglex' | 'lex' | { readonly eliminate: number };

/**
 * A monomial order. The variables are cut into consecutive blocks, which are compared one after another by grevlex.
 * A graded order compares total degrees before that.
 */
export interface BlockOrder {
  readonly blocks: readonly number[];
  readonly graded: boolean;
}

export function grevlex(variables: number): BlockOrder {
  return { blocks: [variables], graded: true };
}

export function blockOrderOf(order: MonomialOrder, variables: number): BlockOrder {
  if (order === 'grevlex') return grevlex(variables);
  if (order === 'lex' || order === 'deglex') {
    return variables <= 1
      ? grevlex(variables)
      : { blocks: new Array<number>(variables).fill(1), graded: order === 'deglex' };
  }
  const count = order?.eliminate;
  if (!Number.isInteger(count) || count < 0 || count > variables) {
    throw new SosError(
      'invalid-argument',
      `the order must be grevlex, deglex, lex, or { eliminate: 0 to ${variables} }`,
    );
  }
  return count === 0 || count === variables
    ? grevlex(variables)
    : { blocks: [count, variables - count], graded: false };
}

/** Positive when the first monomial is greater. */
export function compareExponents(order: BlockOrder, a: ArrayLike<number>, b: ArrayLike<number>): number {
  let excess = 0;
  let verdict = 0;
  for (let block = 0, i = 0; block < order.blocks.length; block++) {
    let degree = 0;
    let last = 0;
    for (const end = i + order.blocks[block]; i < end; i++) {
      const difference = a[i] - b[i];
      degree += difference;
      if (difference !== 0) last = difference;
    }
    excess += degree;
    verdict ||= degree || -last;
  }
  return (order.graded && excess) || verdict;
}
