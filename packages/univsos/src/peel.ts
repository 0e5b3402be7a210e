import type { UnivariatePolynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { ONE, square, type Split, type Square } from './squares.js';

/** q = square + rest, where the rest is nowhere negative and has a core of lower degree. */
export interface Layer {
  readonly square: Square;
  readonly rest: Split;
}

export type FindLayer = (q: UnivariatePolynomial, work: Work) => Promise<Layer | undefined>;

/** Takes one square after another off the core q, until a quadratic is left. It gives up if `findLayer` does. */
export async function peel(q: UnivariatePolynomial, findLayer: FindLayer, work: Work): Promise<Square[] | undefined> {
  const squares: Square[] = [];
  let [content, root, core] = [Rational.ONE, ONE, q];
  const take = ({ weight, base }: Square): void => void squares.push(...square(weight.mul(content), base.mul(root)));
  while (core.degree > 2) {
    work.stage('taking off squares', q.degree - core.degree, q.degree);
    const layer = await findLayer(core, work);
    if (!layer) return undefined;
    take(layer.square);
    [content, root, core] = [content.mul(layer.rest.content), root.mul(layer.rest.root), layer.rest.core];
  }
  const last = completeSquare(core);
  if (last.some(({ weight }) => weight.sign() < 0)) return undefined;
  last.forEach(take);
  return squares;
}

/** a·t² + b·t + c = (2a·t + b)²/4a + c − b²/4a. */
function completeSquare(q: UnivariatePolynomial): Square[] {
  if (q.degree === 0) return [{ weight: q.coefficient(0), base: ONE }];
  const weight = q.coefficient(2).mul(4).inverse();
  return [
    { weight, base: q.derivative() },
    { weight: q.coefficient(0).sub(q.coefficient(1).pow(2).mul(weight)), base: ONE },
  ];
}
