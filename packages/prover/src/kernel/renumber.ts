import type { ConeTerms, Proof } from '@sos/verify';

/**
 * A proof under `before` conditions as one under `after`, if it is made of identities alone.
 * Any other needs the checker's rule `using`.
 */
export function renumbered(
  proof: Proof,
  before: number,
  after: number,
  numberOf: (item: number) => number,
): Proof | undefined {
  if (['squares', 'form', 'critical-points', 'enclosures'].includes(proof.kind)) return proof;
  if (proof.kind === 'empty') {
    const inner = renumbered(proof.proof, before, after, numberOf);
    return inner && { kind: 'empty', proof: inner };
  }
  if (proof.kind !== 'cone') return undefined;
  const moved = (item: number): number => (item < before ? numberOf(item) : item - before + after);
  const movedTerms = (terms: ConeTerms): ConeTerms =>
    terms.map((term) => ({ ...term, factors: term.factors.map(moved) }));
  const vanishing = proof.vanishing && renumbered(proof.vanishing, before, after, numberOf);
  if (proof.vanishing && !vanishing) return undefined;
  return {
    kind: 'cone',
    ...(proof.multiplier && { multiplier: movedTerms(proof.multiplier) }),
    terms: movedTerms(proof.terms),
    ...(proof.multiples && { multiples: proof.multiples.map((entry) => ({ ...entry, item: moved(entry.item) })) }),
    ...(vanishing && { vanishing }),
  };
}
