import { decodeText, verify, type Certificate, type Minimum } from '@sos/certify';
import { isWholeResult, loadResults, printExpression, printProposition } from '@sos/certify/internal';
import { BLANK, type Problem } from '../problem.js';
import { present, presentExtremum, type Answer } from './answer.js';

/** A valid file comes with the problem that it is about, if the form can hold that. */
interface Checked {
  readonly answer: Answer;
  readonly problem?: Problem;
}

/** No check covers the reason in a file, so it is not repeated as ours. */
const STOPPED = 'its search had stopped';

export async function check(file: File): Promise<Checked> {
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  return (await isWholeResult(text)) ? checkResult(text) : checkCertificate(text);
}

async function checkCertificate(text: string): Promise<Checked> {
  const result = await verify(text);
  if (!result.valid) {
    const detail = [`It proves nothing, since it breaks the rule “${result.rule}”: ${result.reason}.`];
    return { answer: { tone: 'bad', headline: 'Invalid certificate', detail } };
  }
  const certificate = JSON.parse(text) as Certificate;
  const answer = await present(certificate.verdict === 'unknown' ? { ...certificate, reason: STOPPED } : certificate);
  const { claim, given = [], polynomial, constraints = [] } = certificate;
  const problem: Problem = {
    ...BLANK,
    claim: claim ? printProposition(claim) : `${polynomial} >= 0`,
    given: [...given.map(printProposition), ...constraints.map((c) => `${c.polynomial} ${c.relation} 0`)].join('\n'),
    variables: certificate.variables.join(', '),
  };
  return { answer: { ...answer, headline: `Valid certificate: ${answer.headline.toLowerCase()}` }, problem };
}

async function checkResult(text: string): Promise<Checked> {
  const { openResult, describeResult, typesetResult } = await loadResults();
  const checked = await openResult(text, {});
  if (!checked.valid) {
    const [tone, headline] = checked.isCheckable
      ? (['bad', 'Invalid result'] as const)
      : (['open', 'Not checked'] as const);
    return { answer: { tone, headline, detail: [`It proves nothing: ${checked.reason}.`] } };
  }
  if (checked.kind === 'extremum') return adoptExtremum(checked.result, checked.notes);
  const isUnknown = 'result' in checked && checked.result.kind === 'unknown';
  const answer: Answer = {
    tone: isUnknown ? 'open' : 'good',
    headline: `Valid result: ${describeResult(checked)[0]}`,
    detail: [isUnknown ? 'Nothing is claimed.' : 'Its problem, and what is proved of it, are stated below.'],
    proof: await typesetResult(checked),
    saved: { kind: 'result', text },
  };
  // The form cannot hold this problem, and a verdict never stands beside another claim than its own.
  return { answer, problem: BLANK };
}

async function adoptExtremum(result: Minimum, notes: readonly string[]): Promise<Checked> {
  const answer = await presentExtremum(result.kind === 'partial' ? { ...result, reason: STOPPED } : result);
  const { sense, objective, given } = result.problem;
  const problem: Problem = {
    ...BLANK,
    task: sense,
    claim: printExpression(objective),
    given: given.map(printProposition).join('\n'),
    variables: result.variables.join(', '),
  };
  const detail = [...answer.detail, ...notes.map((note) => ` ${note}`)];
  return { answer: { ...answer, headline: `Valid result: ${answer.headline.toLowerCase()}`, detail }, problem };
}
