import { Polynomial } from '@sos/poly';
import { readPolynomial } from '@sos/verify/internal';
import type { Goal } from '../kernel/goal.js';

/** A goal for another thread, where its conditions are hypotheses. A polynomial that occurs twice stays one object, since effort can depend on that. */
export interface PortableGoal {
  readonly json: string;
  readonly polynomials: readonly (readonly [text: string, variables: readonly string[]])[];
}

export function packGoal(goal: Goal): PortableGoal {
  const places = new Map<Polynomial, number>();
  const json = JSON.stringify(goal, function (this: Record<string, unknown>, key, value: unknown) {
    if (key === 'reason') return { kind: 'hypothesis' };
    const own = this[key];
    return own instanceof Polynomial ? { place: places.get(own) ?? places.set(own, places.size).size - 1 } : value;
  });
  return { json, polynomials: [...places.keys()].map((p) => [String(p), p.variables]) };
}

export function unpackGoal({ json, polynomials }: PortableGoal): Goal {
  const read = polynomials.map(([text, variables]) => readPolynomial(text, variables));
  return JSON.parse(json, (_, value: { place?: number } | null) =>
    value?.place === undefined ? value : read[value.place],
  ) as Goal;
}
