import { Rational } from '@sos/rational';
import { firstAnswer, withinEffort, type Work } from '@sos/runtime/internal';
import { NotLinear, refuse } from '@sos/verify/internal/results';
import { piecesOf, type Piece } from '../read/pieces.js';
import { Bisection } from './bisection.js';
import { BySquares } from './by-squares.js';
import { curveProblem, fallAlong, riseAlong } from './curves.js';
import { Cuts } from './cuts.js';
import { Exchange } from './exchange.js';
import { Findings } from './findings.js';
import { cancelAtSharedPoints } from './shared-points.js';

type Search = (work: Work) => Promise<void>;

const EFFORT_FOR_CURVE = 4e6;
const FIRST_GAP = Rational.of(1n, 10n ** 7n);

/** Searches until the findings are settled, or every method has given up. Hard evidence that there are no values may not be wanted. */
export async function solve(findings: Findings, work: Work, wantsEvidence = true): Promise<void> {
  const { unknowns, gain } = findings.program;
  const pieces = await piecesOf(findings.program, work);
  if (!(pieces instanceof NotLinear)) return solveLinear(findings, pieces, wantsEvidence, work);
  if (unknowns.length > 1) refuse(`${pieces.message}. Several unknowns must enter linearly; only a single one is free`);
  const bisection = new Bisection(findings);
  await bisection.findAny(work);
  if (!findings.best && !findings.final) await fallAlong(findings, [Rational.ONE], work);
  if (findings.best && gain?.isConstant()) await findings.conclude([], findings.best.gain, work);
  if (findings.best) await inStages(findings, (before) => bisection.optimise(before ?? Rational.ONE, work));
}

/** Points bound the values from outside, and sums of squares find them from inside. With one unknown, points do both. */
async function solveLinear(
  findings: Findings,
  pieces: readonly Piece[],
  wantsEvidence: boolean,
  work: Work,
): Promise<void> {
  const isSingle = findings.program.unknowns.length === 1;
  findings.isInterval = isSingle;
  const exchange = new Exchange(findings, new Cuts(pieces));
  const squares = new BySquares(exchange);
  const inTurns = (
    isDone: () => boolean,
    byPoints: Search,
    bySquares: Search,
    withSquares = true,
  ): Promise<unknown> => {
    const until = (search: Search) => async (part: Work) => (await search(part), isDone() || undefined);
    // prettier-ignore
    return firstAnswer(work, [
      { name: 'the exchange of points', when: true,        share: 1,                                 run: until(byPoints) },
      { name: 'the search by squares',  when: withSquares, share: 2, delay: isSingle ? 2e6 : 30_000, run: until(bySquares) },
    ]);
  };

  await exchange.cuts.seed(work);
  let hasFallen = !wantsEvidence;
  const fall = async (values: readonly Rational[], part: Work): Promise<void> => {
    if (hasFallen) return;
    hasFallen = true;
    await fallAlong(findings, values, part);
    if (!findings.final) await cancelAtSharedPoints(findings, pieces, part);
  };
  await inTurns(
    () => Boolean(findings.best ?? findings.final),
    (part) => exchange.findAny(fall, part),
    (part) => squares.findAny(part),
  );
  if (!findings.best && !findings.final)
    await fall(
      findings.program.unknowns.map(() => Rational.ONE),
      work,
    );
  if (!findings.best && !findings.final && isSingle) await new Bisection(findings).findAny(work);
  if (!findings.best || findings.isSettled) return;

  let effort = EFFORT_FOR_CURVE;
  const rise = (part: Work): Promise<void> => findCurve(findings, (effort *= 2), part);
  await inStages(findings, async (before) => {
    if (!isSingle || !before) {
      await inTurns(
        () => findings.isSettled,
        (part) => exchange.optimise(rise, part),
        (part) => squares.optimise(part),
        !isSingle,
      );
    }
    if (isSingle && !findings.isSettled) await new Bisection(findings).optimise(findings.gap.mul('3/4'), work);
  });
  if (!findings.final) await exchange.proveExactly(work);
}

/** Many digits are reached by doubling them, so that there is a good answer early. Each stage is told the gap before it. */
async function inStages(findings: Findings, run: (before: Rational | undefined) => Promise<void>): Promise<void> {
  const last = findings.gap;
  let before: Rational | undefined;
  for (let gap = FIRST_GAP; ; gap = gap.pow(2)) {
    const isLast = gap.compare(last.mul(1000n)) <= 0;
    findings.gap = isLast ? last : gap;
    if (!findings.isSettled) await run(before);
    if (isLast || findings.final || !findings.isSettled) return;
    before = gap;
  }
}

/** A ray, or else a parabola, on which the gain has no bound. Its terms are the unknowns of another linear problem. */
async function findCurve(findings: Findings, effort: number, work: Work): Promise<void> {
  const { program, gap } = findings;
  const [start, n] = [findings.best!.values, program.unknowns.length];
  for (const degree of n === 1 ? [1] : [1, 2]) {
    const inner = new Findings(curveProblem(program, start, degree), gap);
    await withinEffort(work, effort, (part) => solve(inner, part, false));
    if (!inner.best) continue;
    const terms = Array.from({ length: degree }, (_, k) => inner.best!.values.slice(k * n, (k + 1) * n));
    return riseAlong(findings, [start, ...terms], work);
  }
}
