import type { Attempt, PaperRow } from '../jobs.js';
import { median, type Settings } from '../measure.js';
import { certify, job } from '../ours.js';
import { table1, table2 } from '../problems.js';
import { figure, startTable } from '../report.js';

const LIMIT_FOR_EACH = { quick: 10, full: 90 };

export function paperTable1({ full }: Settings): void {
  const limit = full ? LIMIT_FOR_EACH.full : LIMIT_FOR_EACH.quick;
  const print = startTable('Table 1', ['algorithm', 'n', 'δ', 'd_h', 'τ_h', 'τ_sos', 't_h, s', 't_sos, s']);
  const algorithms = [
    ['`sosgradientshape`, univsos1', 'paperShape', full ? [2, 3] : [2]],
    ['`sosgradient`, univsos2', 'paperGradient', full ? [2, 3, 4, 5] : [2, 3, 4]],
  ] as const;
  for (const [title, name, sizes] of algorithms) {
    for (const n of sizes) {
      const measurement = median(job(name, [table1(n)]), limit);
      const row = measurement && (JSON.parse(measurement.output) as PaperRow);
      if (row)
        print(
          title,
          n,
          row.delta,
          row.degree,
          ...[row.h.total, row.squares.total, row.secondsForH, row.secondsForSquares].map(figure),
        );
      else print(title, n, 3 ** n, '–', '–', '–', '–', `> ${limit}`);
    }
  }
}

/** A success is a decomposition. `sosgradient` can give one for a negative polynomial, so those are counted too. */
export function paperTable2({ full, members }: Settings): void {
  const limit = full ? LIMIT_FOR_EACH.full : LIMIT_FOR_EACH.quick;
  const print = startTable(`Table 2, with ${members} members in each row`, [
    'd, n',
    'negative',
    'multivsos',
    'τ',
    't, s',
    'sosgradient',
    'of them negative',
    'τ',
    't, s',
    'timeouts',
  ]);
  for (const [degree, n] of [
    [4, 2],
    [4, 3],
    [4, 4],
    [4, 5],
    [6, 2],
    [6, 3],
    [6, 4],
  ]) {
    const rows = Array.from({ length: members }, (_, member) => {
      const f = table2(degree, n, member + 1);
      const [verdict, plain, gradient] = [certify(f), job('multivsos', [f]), job('sosGradient', [f])].map(
        (run) => JSON.parse(run(limit)?.output ?? 'null') as unknown,
      );
      return {
        verdict: (verdict as { verdict: string } | null)?.verdict,
        plain: plain as Attempt | null,
        gradient: gradient as Attempt | null,
      };
    });
    const summary = (attempts: readonly (Attempt | null)[]): [number, string, string] => {
      const successes = attempts.flatMap((attempt) =>
        attempt?.bits === undefined ? [] : { bits: attempt.bits, seconds: attempt.seconds },
      );
      const mean = (key: 'bits' | 'seconds'): string =>
        successes.length > 0 ? figure(successes.reduce((sum, one) => sum + one[key], 0) / successes.length) : '–';
      return [successes.length, mean('bits'), mean('seconds')];
    };
    const negative = rows.filter(({ verdict }) => verdict === 'negative');
    const [count, ...means] = summary(rows.map(({ gradient }) => gradient));
    const timeouts = rows.flatMap(Object.values).filter((value) => !value).length;
    print(
      `${degree}, ${n}`,
      negative.length,
      ...summary(rows.map(({ plain }) => plain)),
      count,
      summary(negative.map(({ gradient }) => gradient))[0],
      ...means,
      timeouts,
    );
  }
}
