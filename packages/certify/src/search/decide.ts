import type { Polynomial } from '@sos/poly';
import type { Work } from '@sos/runtime/internal';
import { gaveUp, proved, refuted, withoutUnusedVariables, type Decide, type Finding } from '../finding.js';
import { refuteQuickly, refuteThoroughly } from '../refute/refute.js';
import { squaresProof } from '../write.js';
import { decideByDegree, decideByTerms, decideQuadratic } from './direct.js';
import { reduceGroups } from './groups.js';
import { portfolio, type Contender } from './portfolio.js';
import { reduceForm, reduceSquareFactor } from './reductions.js';
import { TURNS, type Strategy } from './strategy.js';

// The methods are loaded when they are needed, so that an easy question is answered at once.

/** Is the polynomial non-negative on all of Rⁿ? */
export async function decide(polynomial: Polynomial, strategy: Strategy, work: Work): Promise<Finding> {
  const f = withoutUnusedVariables(polynomial);
  const byDegree = decideByDegree(f);
  if (byDegree) return byDegree;
  if (strategy.method === 'gradient' || strategy.method === 'shape') {
    return (await import('../paper/paper-method.js')).decideAsInPaper(f, strategy, deciderFor(strategy, 'auto'), work);
  }
  const decidePart = deciderFor(strategy);
  return (
    decideByTerms(f) ??
    (f.degree === 2 ? await decideQuadratic(f, work) : undefined) ??
    (f.variables.length === 1 ? await decideUnivariate(f, strategy, work) : undefined) ??
    (await refuteQuickly(f, work)) ??
    (await reduceForm(f, decidePart, work)) ??
    (await reduceGroups(f, decidePart, work)) ??
    (await reduceSquareFactor(f, decidePart, work)) ??
    (await search(f, strategy, work))
  );
}

export function deciderFor(strategy: Strategy, method = strategy.method): Decide {
  return (f, work) => decide(f, { ...strategy, method }, work);
}

function search(f: Polynomial, strategy: Strategy, work: Work): Promise<Finding> {
  const contenders: Contender<Finding>[] = [{ ...TURNS.refutation, run: (part) => refuteThoroughly(f, part) }];
  if (strategy.method !== 'critical') contenders.push({ ...TURNS.sdp, run: (part) => decideBySquares(f, part) });
  if (strategy.method !== 'sdp') {
    const run = async (part: Work): Promise<Finding> =>
      (await import('../critical/critical.js')).decideByCriticalPoints(f, strategy, deciderFor(strategy, 'auto'), part);
    contenders.push(strategy.method === 'auto' ? { ...TURNS.critical, run } : { share: 2, delay: 100_000, run });
  }
  return portfolio(contenders, work);
}

async function decideUnivariate(f: Polynomial, { univariate }: Strategy, work: Work): Promise<Finding> {
  const result = await (await import('@sos/univsos/internal')).decompose(f.toUnivariate(), univariate, work);
  return result.kind === 'squares'
    ? proved(squaresProof(result.squares))
    : refuted(new Map([[f.variables[0], result.point]]));
}

async function decideBySquares(f: Polynomial, work: Work): Promise<Finding> {
  const result = await (await import('@sos/multivsos/internal')).findSquares(f, work);
  return result.kind === 'squares' ? proved(squaresProof(result.squares, result.multiplier)) : gaveUp(result.reason);
}
