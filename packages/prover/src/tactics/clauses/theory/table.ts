// Which way runs when, on a conjunction that the quick ways left open.
import type { Turn } from '@sos/runtime/internal';

export interface Row extends Turn {
  readonly name:
    'factors' | 'elimination' | 'squaring' | 'local search' | 'products' | 'cells' | 'fewer variables' | 'prover';
}

export interface Shape {
  readonly variables: number;
  /** Whether no elimination or split led to these facts. */
  readonly isGiven: boolean;
  readonly canFactor: boolean;
  readonly canEliminate: boolean;
  readonly canSquare: boolean;
}

/** These take turns, and the first answer wins. Below the given facts few do, or they would thin out each other's effort. */
// prettier-ignore
export function rivals({ variables, isGiven, canFactor, canEliminate, canSquare }: Shape): Row[] {
  const isEnd = isGiven || !(canFactor || canEliminate || canSquare);
  return [
    { name: 'factors',         when: canFactor },
    { name: 'elimination',     when: canEliminate && (isGiven || !canFactor) },
    { name: 'squaring',        when: canSquare && (isGiven || !(canFactor || canEliminate)) },
    { name: 'local search',    when: isGiven },
    { name: 'products',        when: isGiven,                                  share: 0.5 },
    // Cells and the prover make no headway in more variables.
    { name: 'cells',           when: variables <= 3,                           share: 2 },
    { name: 'cells',           when: isEnd && variables > 3 && variables <= 6 },
    { name: 'fewer variables', when: isEnd,                                    share: 0.5 },
    { name: 'prover',          when: isEnd && variables <= 20,                             delay: 100_000 },
  ];
}
