import type { Measurement } from './measure.js';

/** Prints a Markdown table row by row, so that a long run shows what it has. */
export function startTable(title: string, columns: readonly string[]): (...cells: (string | number)[]) => void {
  const print = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  print(...columns);
  print(...columns.map(() => '---'));
  return print;
}

/** Three significant digits. */
export function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });
}

export function seconds(measurement: Measurement | undefined, limit: number): string {
  return measurement ? figure(measurement.seconds) : `> ${limit}`;
}

export function megabytes(measurement: Measurement | undefined): string {
  return measurement ? figure(measurement.megabytes) : '–';
}

export function kilobytes(measurement: Measurement | undefined): string {
  return measurement ? figure(measurement.output.length / 1000) : '–';
}

export function ratio(ours: Measurement | undefined, peer: Measurement | undefined, limit: number): string {
  if (ours && peer) return figure(ours.seconds / peer.seconds);
  return ours ? `< ${figure(ours.seconds / limit)}` : peer ? `> ${figure(limit / peer.seconds)}` : '–';
}
