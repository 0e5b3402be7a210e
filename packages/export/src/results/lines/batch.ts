import type { BatchLine } from '@sos/verify/internal/results';

const LONGEST_NAME = 60;

/** The count of each verdict, and then a line for each result. */
export function describeBatch(lines: readonly BatchLine[]): string[] {
  return [tallyOf(lines), '', ...lines.map((line, i) => `  ${i + 1}. ${nameOf(line)}: ${outcomeOf(line)}`)];
}

export function tallyOf(lines: readonly BatchLine[]): string {
  const counts = new Map<string, number>();
  for (const outcome of lines.map(outcomeOf)) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  const tally = [...counts].map(([outcome, count]) => `${count} ${outcome}`).join(', ');
  return `${lines.length} ${lines.length === 1 ? 'result' : 'results'}: ${tally}`;
}

export const outcomeOf = (line: BatchLine): string =>
  'certificate' in line ? line.certificate.verdict : 'not answered';

/** A name is the file's own text, so it stands in quotes. */
const nameOf = ({ name }: BatchLine): string =>
  JSON.stringify(typeof name === 'string' && name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name);
