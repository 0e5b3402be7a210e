import { Polynomial, type Claim } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import type { ConeTerms } from '@sos/verify';
import { unknownsOf } from '@sos/verify/internal';
import { coordinatesOf, gaveUp, proved, type Finding } from '../finding.js';
import { decide } from '../search/decide.js';
import { decideByTerms } from '../search/direct.js';
import { portfolio, type Contender } from '../search/portfolio.js';
import { TURNS, type Strategy } from '../search/strategy.js';
import type { Witness } from './algebraic-point.js';
import { refuteAtSmallPoints, refuteOnSet } from './refute-claim.js';
import { isCounterexample } from './witness.js';

export type ClaimFinding = Finding | Witness;

/** How often the zeros of a multiplier may themselves need a multiplier. */
const DEEPEST = 3;

/** Is f ≥ 0 wherever the constraints hold? */
export async function decideClaim(stated: Claim, strategy: Strategy, work: Work, depth = 0): Promise<ClaimFinding> {
  if (stated.constraints.length === 0) return decide(stated.polynomial, strategy, work);
  if (depth > DEEPEST) return gaveUp('the multipliers found vanish on too much of the set');
  const claim = overItsUnknowns(stated);
  const evident = decideByTerms(claim.polynomial);
  if (evident?.verdict === 'nonnegative') return evident;
  work.stage('looking for a counterexample');
  return (
    byFalseConstant(claim) ??
    (await refuteAtSmallPoints(claim, work)) ??
    (claim.variables.length === 1 ? await (await import('./interval.js')).decideOnInterval(claim, work) : undefined) ??
    (await portfolio(contenders(claim, strategy, depth), work))
  );
}

/** The claim over just the variables that occur in it. */
export function overItsUnknowns({ polynomial, constraints }: Claim): Claim {
  const variables = unknownsOf(polynomial, constraints);
  return {
    variables,
    polynomial: polynomial.withVariables(variables),
    constraints: constraints.map((c) => ({ ...c, polynomial: c.polynomial.withVariables(variables) })),
  };
}

function contenders(claim: Claim, strategy: Strategy, depth: number): Contender<ClaimFinding>[] {
  const byCone = async (goal: Claim, work: Work, strict: readonly number[] = []): Promise<ClaimFinding> =>
    (await import('./cone.js')).decideByCone(
      goal,
      strict,
      (zeros, part) => decideClaim(zeros, strategy, part, depth + 1),
      work,
    );
  const byEmptySet = async (work: Work): Promise<ClaimFinding | undefined> => {
    const finding = await byCone({ ...claim, polynomial: Polynomial.constant(-1n, claim.variables) }, work);
    return finding.verdict === 'nonnegative' ? proved({ kind: 'empty', proof: finding.proof }) : undefined;
  };
  const withoutConstraints = async (work: Work): Promise<ClaimFinding | undefined> => {
    const finding = await decide(claim.polynomial, strategy, work);
    if (finding.verdict !== 'negative') return finding.verdict === 'unknown' ? undefined : finding;
    return (await isCounterexample(claim)(coordinatesOf(finding.point, claim.variables), work)) ? finding : undefined;
  };
  const byActiveSets = async (work: Work): Promise<ClaimFinding> =>
    (await import('./active-sets.js')).decideByActiveSets(claim, strategy.taken, work);

  const list: Contender<ClaimFinding>[] = [
    { share: 0.5, run: (work) => refuteOnSet(claim, work) },
    { share: 0.5, run: withoutConstraints },
  ];
  if (strategy.method !== 'critical') {
    list.push({ ...TURNS.sdp, run: (work) => byCone(claim, work) }, { share: 0.1, delay: 200_000, run: byEmptySet });
    const strict = claim.constraints.flatMap(({ relation }, i) => (relation === '>' ? i : []));
    for (const factors of strict.length > 0 ? [strict, [...strict, ...strict]] : []) {
      list.push({ share: 0.2, delay: 500_000, run: (work) => byCone(claim, work, factors) });
    }
  }
  if (strategy.method !== 'sdp')
    list.push(strategy.method === 'auto' ? { ...TURNS.critical, run: byActiveSets } : { share: 2, run: byActiveSets });
  return list;
}

/** A constraint such as 0 ≥ 1, which leaves the set empty. */
function byFalseConstant({ constraints }: Claim): Finding | undefined {
  for (const [item, { polynomial, relation }] of constraints.entries()) {
    if (!polynomial.isConstant()) continue;
    const value = polynomial.evaluate(polynomial.variables.map(() => 0n));
    const times = (weight: string): ConeTerms => [{ factors: [item], squares: [{ weight, base: '1' }] }];
    // A strictly positive multiplier that is the zero polynomial: 0·f = 0.
    if (value.isZero() && relation === '>') return proved({ kind: 'cone', multiplier: times('1'), terms: [] });
    if (value.isZero() || (value.sign() > 0 && relation !== '=')) continue;
    const factor = String(value.inverse().neg());
    const minusOne =
      relation === '=' ? { terms: [], multiples: [{ item, multiplier: factor }] } : { terms: times(factor) };
    return proved({ kind: 'empty', proof: { kind: 'cone', ...minusOne } });
  }
  return undefined;
}
