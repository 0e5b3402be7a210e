import { balancingScales } from '@sos/numeric';
import type { Homotopy } from '@sos/numeric/paths';
import { Polynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import type { Random } from '@sos/runtime/internal';
import { planOfSystem, type Plan } from '@sos/verify/internal/enclosures';

/** As many equations as unknowns, in zᵢ = xᵢ/2^scalesᵢ and with coefficients of like sizes. Plain data. */
export interface ScaledSystem extends Homotopy {
  readonly scaled: Plan;
  readonly scales: readonly number[];
}

export function scaledSystem(
  equations: readonly Polynomial[],
  random: Random,
  scales = balancingScales(equations),
): ScaledSystem {
  const rows = equations.map(({ exponents, numerators }) => {
    const shifts = exponents.map((monomial) => monomial.reduce((sum, e, i) => sum + e * scales[i], 0));
    const least = shifts.reduce((a, b) => Math.min(a, b));
    return numerators.map((c, term) => c << BigInt(shifts[term] - least));
  });
  const height = Math.max(...rows.map(maxBits));
  const levelled = equations.map(({ variables, exponents }, i) => {
    const shift = BigInt(height - maxBits(rows[i]));
    return Polynomial.of(
      variables,
      exponents,
      rows[i].map((c) => c << shift),
    );
  });
  const angle = randomAngle(random);
  return { scaled: planOfSystem(levelled), scales, height: height - 1, gamma: [Math.cos(angle), Math.sin(angle)] };
}

/** Near the real line, paths would pass close to where real solutions collide. */
export const randomAngle = (random: Random): number => Math.PI * (0.3 + 0.4 * random.float());

/** The product of the degrees. No more solutions are isolated, and if so many are, there is no other. */
export const bezoutNumber = (equations: readonly Polynomial[]): number =>
  equations.reduce((product, { degree }) => product * degree, 1);
