import type { ClausesProof, Proof } from '@sos/verify';
import { writeRefutation } from '../theory/flatten.js';
import type { Clause } from './assignment.js';
import type { Problem } from './search.js';

/** The proof from the clauses that the empty one rests on, unless one of them was only assumed. */
export function writeClauses(empty: Clause, problem: Problem): Proof | undefined {
  const numbers = new Map<Clause, number>();
  const numberOf = (clause: Clause): number | undefined => clause.number ?? numbers.get(clause);
  const needed: Clause[] = [];
  for (const pending = [empty]; pending.length > 0;) {
    const clause = pending.at(-1)!;
    const missing = numbers.has(clause) ? [] : (clause.from ?? []).filter((premise) => numberOf(premise) === undefined);
    if (!clause.from && !clause.refutation) return undefined;
    for (const premise of missing) pending.push(premise);
    if (missing.length === 0 && !numbers.has(pending.pop()!))
      numbers.set(clause, problem.clauses.length + needed.push(clause) - 1);
  }
  const clauses = needed.map(({ literals, from, refutation }): ClausesProof['clauses'][number] => {
    if (from) return { literals, from: from.map((premise) => numberOf(premise)!) };
    return {
      literals,
      proof: writeRefutation(
        refutation!,
        literals.map((literal) => problem.hypotheses.get(-literal)!),
        problem.names,
      ),
    };
  });
  return { kind: 'clauses', clauses };
}
