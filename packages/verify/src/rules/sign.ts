import { UnivariatePolynomial } from '@sos/poly';
import type { Arithmetic } from '../arithmetic.js';
import type { Field } from '../field.js';
import { sumOfSquares } from './identities.js';
import type { Solutions } from './solutions.js';

/** Confirms f ≥ 0 at the real points, given H = Dᵈ·f(N/D) as the first of their `values`. */
export async function checkSign(sign: Field, d: number, solutions: Solutions, math: Arithmetic): Promise<void> {
  const { w, denominator } = solutions;
  const [h] = solutions.values;
  const sumOf = async (squares: Field): Promise<UnivariatePolynomial> =>
    (await sumOfSquares(squares, ['t'], math)).toUnivariate();

  if (sign.field('kind').oneOf('curve', 'roots') === 'curve') {
    const { squares } = sign.fields('kind', 'squares');
    sign.need(d % 2 === 0, 'curve-sign', 'the curve sign needs an even degree');
    return sign.need(h.equals(await sumOf(squares)), 'curve-sign', 'the squares do not add up on the curve');
  }

  const fields = sign.fields('kind', 'value', 'zeros', 'squares', 'multiple');
  const value = fields.value.univariate();
  // H/Dᵈ = value/D, with the denominators cleared.
  const difference =
    d === 0
      ? h.mul(denominator).sub(value)
      : h.sub(await math.multiplyUnivariate(value, await math.powerUnivariate(denominator, d - 1)));
  sign.need((await math.quotient(difference, w)) !== undefined, 'roots-value', "the value is not the polynomial's");

  const zeros = fields.zeros.present ? fields.zeros.univariate() : UnivariatePolynomial.of([1n]);
  const others = zeros.isZero() ? undefined : (await math.quotient(value, zeros)) && (await math.quotient(w, zeros));
  if (!others) return sign.fail('roots-zeros', 'zeros does not divide both w and the value');

  // f = value/D has the sign of D·value.
  const right = (await sumOf(fields.squares)).add(await math.multiplyUnivariate(fields.multiple.univariate(), others));
  const left = await math.multiplyUnivariate(denominator, value);
  sign.need(left.equals(right), 'roots-sign', 'the squares do not add up modulo w');
}
