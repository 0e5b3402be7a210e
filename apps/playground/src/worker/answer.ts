import { certify, decodeText, minimize, parsePolynomial, Rational, verify } from '@sos/certify';
import type { Certificate, FeasiblePoint, LowerBound, Minimum, Progress, UpperBound } from '@sos/certify';
import { joined, math, typeset, typesetProof, type Block, type Formula, type Typeset } from '@sos/certify/internal';
import { BLANK, type Problem } from '../problem.js';
import { readProblem } from './read.js';

/** What the page shows for a result. Every verdict in it has passed the checker. */
export interface Answer {
  readonly tone: 'good' | 'bad' | 'open';
  readonly headline: string;
  readonly detail: readonly (string | Typeset)[];
  readonly proof?: readonly Block<Typeset>[];
  /** As JSON text. */
  readonly certificate?: string;
  /** A point for the picture to mark, with a rational for each variable. */
  readonly focus?: { readonly label: string; readonly point: readonly string[] };
}

export interface Status extends Progress {
  /** The bounds on a minimum that are proved so far. */
  readonly bounds?: Typeset;
}

const MILLISECONDS_BETWEEN_REPORTS = 100;
const DECIMALS = 12;
const LONGEST_FRACTION = 12;

export async function solve(problem: Problem, report: (status: Status) => void): Promise<Answer> {
  const { polynomial, constraints: given } = readProblem(problem);
  let status: Status = { stage: 'starting' };
  let isReportDue = false;
  const onProgress = (progress: Progress): void => {
    status = { ...progress, bounds: status.bounds };
    if (isReportDue) return;
    isReportDue = true;
    setTimeout(() => {
      isReportDue = false;
      report(status);
    }, MILLISECONDS_BETWEEN_REPORTS);
  };
  if (problem.task === 'certify')
    return present(await certify(polynomial, { given, method: problem.method, onProgress }));
  const onBounds = (bounds: Minimum): void => report((status = { ...status, bounds: enclosure(bounds) }));
  return presentMinimum(await minimize(polynomial, { given, onProgress, onBounds }));
}

/** A valid certificate comes with the problem that it is about. */
export async function check(file: File): Promise<{ answer: Answer; problem?: Problem }> {
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  const result = await verify(text);
  if (!result.valid) {
    const detail = [`It proves nothing, since it breaks the rule “${result.rule}”: ${result.reason}.`];
    return { answer: { tone: 'bad', headline: 'Invalid certificate', detail } };
  }
  const certificate = JSON.parse(text) as Certificate;
  const answer = await present(certificate);
  const problem: Problem = {
    ...BLANK,
    claim: `${certificate.polynomial} >= 0`,
    given: (certificate.constraints ?? []).map(({ polynomial, relation }) => `${polynomial} ${relation} 0`).join('\n'),
    variables: certificate.variables.join(', '),
  };
  return { answer: { ...answer, headline: `Valid certificate: ${answer.headline.toLowerCase()}` }, problem };
}

async function present(certificate: Certificate): Promise<Answer> {
  if (certificate.verdict === 'unknown') {
    return { tone: 'open', headline: 'Undecided', detail: [`Nothing is claimed: ${certificate.reason}.`] };
  }
  const { proof, variables, constraints } = certificate;
  const evidence = { proof: await typesetProof(certificate), certificate: `${JSON.stringify(certificate)}\n` };
  const where = constraints ? ' that meets the conditions' : '';
  switch (certificate.verdict) {
    case 'nonnegative':
      return {
        ...evidence,
        tone: 'good',
        headline: 'Proved',
        detail: [`The inequality holds at every point${where}.`],
      };
    case 'conditional': {
      const detail = [
        'The inequality holds at every critical point. That proves it only if the polynomial has a minimum, ' +
          'so it may still be false. The automatic method assumes nothing.',
      ];
      return { ...evidence, tone: 'open', headline: 'Conditional', detail };
    }
    case 'unbounded': {
      const detail = [`The polynomial falls without bound along a curve${where}.`];
      return { ...evidence, tone: 'bad', headline: 'Unbounded', detail };
    }
    case 'negative': {
      const point = proof.kind === 'point' ? proof.point : (proof as Exclude<FeasiblePoint, readonly string[]>);
      const detail = ['The inequality fails', ...placeOf(variables, point), '.'];
      const focus = { label: 'counterexample', point: coordinatesOf(point) };
      return { ...evidence, tone: 'bad', headline: 'Refuted', detail, focus };
    }
  }
}

async function presentMinimum(minimum: Minimum): Promise<Answer> {
  if (minimum.kind === 'unbounded') return present(minimum.evidence);
  const { proof, certificate }: Partial<Answer> = minimum.certificate ? await present(minimum.certificate) : {};
  if (minimum.kind === 'infeasible') {
    const detail = ['No point meets the conditions: they imply that −1 is non-negative.'];
    return { tone: 'bad', headline: 'Infeasible', detail, proof, certificate };
  }
  const { point, variables } = minimum;
  const detail = [
    enclosure(minimum),
    ...(point ? [', and the lowest value found is', ...placeOf(variables, point)] : []),
    proof ? '. The proof below is of the lower bound.' : '.',
    minimum.kind === 'partial' ? ` The search stopped there: ${minimum.reason}.` : '',
  ];
  const focus = point && { label: 'lowest point found', point: coordinatesOf(point) };
  if (minimum.kind === 'partial')
    return { tone: 'open', headline: 'Partial bounds', detail, proof, certificate, focus };
  const headline = minimum.lower === minimum.upper ? 'Exact minimum' : 'Infimum enclosed';
  return { tone: 'good', headline, detail, proof, certificate, focus };
}

/** Decimals are rounded outwards, so that what is shown is still true. */
function enclosure(minimum: Minimum): Typeset {
  const { lower, upper }: Partial<LowerBound & UpperBound> = minimum.kind === 'unbounded' ? {} : minimum;
  if (lower !== undefined && lower === upper) return typeset(math`\\min = ${lower}`, []);
  const bound = (text: string, round: 'floor' | 'ceil'): Formula => {
    if (text.length <= LONGEST_FRACTION) return math`${text}`;
    return [Rational.from(text).toFixed(DECIMALS, round)];
  };
  const [left, right] = [lower ? bound(lower, 'floor') : ['-∞'], upper ? bound(upper, 'ceil') : ['∞']];
  return typeset(math`${left} <= \\inf <= ${right}`, []);
}

function placeOf(variables: readonly string[], point: FeasiblePoint): (string | Typeset)[] {
  const values = coordinatesOf(point).map((x, i) => {
    if (!('w' in point) && x.length <= LONGEST_FRACTION) return math`${variables[i]} = ${x}`;
    return math`${variables[i]} \\approx ${[
      Rational.from(x)
        .toPrecision(8)
        .replace(/e\+?(.*)/, ' × 10^{$1}'),
    ]}`;
  });
  return values.length > 0 ? [' at ', typeset(joined(values, ', '), variables)] : [];
}

/** For an algebraic point these are approximations, by bisection. */
function coordinatesOf(point: FeasiblePoint): readonly string[] {
  if (!('w' in point)) return point;
  const [w, denominator, ...numerators] = [point.w, point.denominator, ...point.numerators].map((text) =>
    parsePolynomial(text, { variables: ['t'] }),
  );
  let [lower, upper] = point.interval.map((end) => Rational.from(end));
  const signAtLower = w.evaluate([lower]).sign();
  for (let i = 0; i < 80; i++) {
    const middle = lower.add(upper).div(2n);
    if (w.evaluate([middle]).sign() === signAtLower) lower = middle;
    else upper = middle;
  }
  return numerators.map((numerator) =>
    numerator
      .evaluate([lower])
      .div(denominator.evaluate([lower]))
      .toString(),
  );
}
