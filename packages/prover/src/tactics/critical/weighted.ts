import type { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Weight } from '@sos/verify';
import { freshName, type WeightedObjective } from '@sos/verify/internal';

/** Almost every center gives a finite system. The origin gives the smallest numbers, so the rest are for bad luck. */
export function* weightedObjectives(
  f: Polynomial,
  taken: readonly string[],
  work: Work,
): Generator<WeightedObjective, void> {
  const common = { power: Math.floor(Math.max(f.degree, 0) / 2) + 1, unknown: freshName('mu', taken) };
  yield { ...common, center: f.variables.map(() => Rational.ZERO) };
  yield { ...common, center: f.variables.map((_, i) => (i === 0 ? Rational.ONE : Rational.ZERO)) };
  for (let range = 2; ; range += 1 + (range >> 1)) {
    const coordinate = (): Rational => Rational.from((1 + work.random.int(range)) * (2 * work.random.int(2) - 1));
    yield { ...common, center: f.variables.map(coordinate) };
  }
}

export function writeWeight({ center, power, unknown }: WeightedObjective): Weight {
  return { center: center.map(String), power, unknown };
}
