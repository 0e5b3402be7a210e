import type { Polynomial } from '@sos/poly';
import { medians, type Settings } from '../measure.js';
import { listing } from '../ours.js';
import { msolve, phc } from '../peers.js';
import { cyclic, eco, katsura, noon } from '../problems.js';
import { megabytes, ratio, seconds, startTable } from '../report.js';

/** A peer that needs longer than this is far enough behind. */
const PATIENCE = { quick: 5, full: 20 };

/** The quick mode takes the first size of each. */
const FAMILIES: readonly (readonly [string, (n: number) => Polynomial[], readonly number[]])[] = [
  ['Katsura', katsura, [8, 10, 12]],
  ['Cyclic', cyclic, [6, 7]],
  ['Noon', noon, [5, 7]],
  ['Eco', eco, [9, 11]],
];

/** `sos solve` on one thread, beside PHCpack's black box and msolve. */
export function systems({ full, only }: Settings): void {
  const limit = full || only ? PATIENCE.full : PATIENCE.quick;
  const print = startTable('Systems', [
    'system',
    'complex',
    'real',
    'ours, s',
    'MB',
    '`phc -b`, s',
    'ratio',
    'msolve, s',
    'ratio',
  ]);
  for (const [family, build, sizes] of FAMILIES) {
    for (const n of full || only ? sizes : sizes.slice(0, 1)) {
      if (only && !only.test(`${family}-${n}`)) continue;
      const equations = build(n);
      const rival = msolve(equations);
      const [ours, byPhc, byMsolve] = medians(
        [listing(equations, 1), phc(equations), ...(rival ? [rival] : [])],
        limit,
      );
      const [, complex = '–', real = '–'] =
        /(\d+) complex solutions, of which (\d+) real/.exec(ours?.output ?? '') ?? [];
      const beside = rival ? [seconds(byMsolve, limit), ratio(ours, byMsolve, limit)] : ['not on PATH', '–'];
      print(
        `${family}-${n}`,
        complex,
        real,
        seconds(ours, limit),
        megabytes(ours),
        seconds(byPhc, limit),
        ratio(ours, byPhc, limit),
        ...beside,
      );
    }
  }
}
