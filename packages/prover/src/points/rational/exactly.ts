import type { Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';

/** x·2ˢᶜᵃˡᵉ, exactly. */
export function exactly(x: number, scale = 0): Rational {
  return Float.from(x, 64).shift(scale).toRational();
}
