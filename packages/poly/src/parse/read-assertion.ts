import { warnOfUnknownOptions } from '@sos/rational/internal';
import type { Assertion, Proposition } from '@sos/syntax';
import { draftOfTrees, NO_LIMITS, signedPolynomialsOf, treesOf, type Draft, type Expected } from '@sos/syntax/internal';
import { treesWithinLimits } from './expansion.js';
import { CLAIM_KEYS, claimOf, draftOf, type Claim, type ClaimOptions, type PolynomialLike } from './read.js';
import { WrittenOut } from './written-out.js';

/** A claim and its conditions, as they were read. */
export interface ReadAssertion extends Assertion {
  /** The claim in polynomials, if it is A ≥ B under comparisons and has no other operation. Where {@link parseClaim} accepts the input, it gives the same. */
  readonly polynomial?: Claim;
  /** Plain sentences on readings that may surprise. */
  readonly notes: readonly string[];
}

/** The parse of a longer text is too large to keep. It is worth more where there are brackets, which a proof may follow. */
const LONGEST_KEPT_AS_WRITTEN = { flat: 100_000, bracketed: 2_000_000 };

/**
 * Reads a claim and its conditions, which may hold quotients, roots, `abs`, `min`, `max`, any comparison, connectives
 * and sums. A bare expression is claimed to be at least 0. Throws as {@link parsePolynomial} does.
 */
export function parseAssertion(claim: PolynomialLike, options: ClaimOptions = {}): ReadAssertion {
  warnOfUnknownOptions('parseAssertion', options, CLAIM_KEYS);
  return readAssertion(claim, options);
}

/** `parseAssertion` for a caller that passes on its own, wider options. It never warns of them. */
export function readAssertion(
  claim: PolynomialLike,
  options: ClaimOptions = {},
  expected: Expected = 'claim',
): ReadAssertion {
  const draft = draftOf(claim, options, expected);
  const length = [claim, ...(options.given ?? [])].reduce(
    (sum, text) => sum + (typeof text === 'string' ? text.length : 0),
    0,
  );
  const kind = typeof claim === 'string' && /[)}]/.test(claim) ? 'bracketed' : 'flat';
  return assertionOf(draft, draft.notes, length > LONGEST_KEPT_AS_WRITTEN[kind]);
}

function assertionOf(draft: Draft, notes: readonly string[], isLong: boolean): ReadAssertion {
  const { variables, limits } = draft;
  const signed = signedPolynomialsOf(draft.claims[0], draft);
  if (Array.isArray(signed)) return withLazyTree(claimOf(signed, draft), notes, isLong ? undefined : draft);
  const plain = new WrittenOut(treesWithinLimits(draft)[0], variables, limits);
  const { claim, given, vector } = plain;
  if (plain.isUnchanged) return { variables, claim, given, notes };
  const onVector =
    vector.length > 0 ? [`psd(M) is read as vᵀMv >= 0 for all v, whose entries are ${vector.join(', ')}.`] : [];
  return assertionOf(draftOfTrees([plain], limits, [...variables, ...vector]), [...notes, ...onVector], isLong);
}

function withLazyTree(polynomial: Claim, notes: readonly string[], draft?: Draft): ReadAssertion {
  let tree: Pick<Assertion, 'claim' | 'given'> | undefined;
  // It has passed the limits already, and a second count must not refuse it.
  const built = (): NonNullable<typeof tree> =>
    (tree ??= draft ? (treesOf({ ...draft, limits: NO_LIMITS }).claims[0] as Assertion) : expandedTree(polynomial));
  return {
    variables: polynomial.variables,
    get claim() {
      return built().claim;
    },
    get given() {
      return built().given;
    },
    polynomial,
    notes,
  };
}

function expandedTree({ polynomial, constraints }: Claim): Pick<Assertion, 'claim' | 'given'> {
  return {
    claim: ['>=', String(polynomial), '0'],
    given: constraints.map((each): Proposition => [each.relation, String(each.polynomial), '0']),
  };
}
