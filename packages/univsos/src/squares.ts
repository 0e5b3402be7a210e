import { UnivariatePolynomial, type WeightedSquare } from '@sos/poly';
import { isolateRealRoots, maxBits } from '@sos/poly/internal';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';

export type Square = WeightedSquare<UnivariatePolynomial>;

export const ONE = UnivariatePolynomial.of([1n]);

/** A polynomial as content·root²·core, where the core is square-free and primitive with a positive leading term. */
export interface Split {
  readonly content: Rational;
  readonly root: UnivariatePolynomial;
  readonly core: UnivariatePolynomial;
}

export function splitEffort(p: UnivariatePolynomial): number {
  return 30 + p.degree * (p.degree / 100 + maxBits(p.numerators) / 200);
}

export async function split(p: UnivariatePolynomial, work: Work): Promise<Split> {
  await work.spend(splitEffort(p));
  const { content, factors } = p.squareFreeFactors();
  let [root, core] = [ONE, ONE];
  for (const { factor, multiplicity } of factors) {
    if (multiplicity > 1) root = root.mul(factor.pow(multiplicity >> 1));
    if (multiplicity % 2 === 1) core = core.mul(factor);
  }
  return { content, root, core };
}

/** Whether the first or the last term already shows a negative value. */
export function isPlainlyNegative(p: UnivariatePolynomial): boolean {
  return !p.isZero() && (p.degree % 2 === 1 || p.numerators[p.degree] < 0n || p.numerators[0] < 0n);
}

export async function hasRealRoot(p: UnivariatePolynomial, work: Work): Promise<boolean> {
  return (await isolateRealRoots(p, work)).length > 0;
}

/** The split of p, if p is nowhere negative. Its core is then positive. */
export async function splitIfNonNegative(p: UnivariatePolynomial, work: Work): Promise<Split | undefined> {
  if (isPlainlyNegative(p)) return undefined;
  const parts = await split(p, work);
  return (await hasRealRoot(parts.core, work)) ? undefined : parts;
}

/** weight·base² with a primitive base: one square, or none if it is zero. */
export function square(weight: Rational, base: UnivariatePolynomial): Square[] {
  if (weight.isZero() || base.isZero()) return [];
  const primitive = base.primitive();
  const scale = base.leadingCoefficient().div(primitive.leadingCoefficient());
  return [{ weight: weight.mul(scale.pow(2)), base: primitive }];
}

/** The squares times content·root², for content ≥ 0. They are in the variable given. */
export async function multiplied(
  squares: readonly Square[],
  { content, root }: Omit<Split, 'core'>,
  variable: string,
  work: Work,
): Promise<Square[]> {
  const result: Square[] = [];
  for (const { weight, base } of content.isZero() ? [] : squares) {
    await work.spend(5 + base.degree / 20 + (root.degree > 0 ? base.degree + root.degree : 0));
    const product = root.degree > 0 ? base.withVariable(variable).mul(root.withVariable(variable)) : base;
    result.push({ weight: weight.mul(content), base: product.withVariable(variable) });
  }
  return result;
}
