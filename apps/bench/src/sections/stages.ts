import { parsePolynomial } from '@sos/poly';
import { solve } from '@sos/rur';
import { medians, type Settings, type Trial } from '../measure.js';
import { certify, job } from '../ours.js';
import { csdp, mpsolve, singular, z3 } from '../peers.js';
import { CLASSICS, cyclic, katsura, table1, table2 } from '../problems.js';
import { kilobytes, megabytes, ratio, seconds, startTable } from '../report.js';
import { onTable1 } from '../shared-trials.js';

/** A peer that needs longer than this is far enough behind. */
const PATIENCE = { quick: 10, full: 60 };

/** Each stage beside a native program that does the same. */
export async function stages({ full }: Settings): Promise<void> {
  const limit = full ? PATIENCE.full : PATIENCE.quick;
  const print = startTable('Stages', ['work', 'ours, s', 'MB', 'peer', 'peer, s', 'MB', 'ratio']);
  const compare = (work: string, ourTrial: Trial, peerName: string, peerTrial: Trial): void => {
    const [ours, peer] = medians([ourTrial, peerTrial], limit);
    print(
      work,
      seconds(ours, limit),
      megabytes(ours),
      peerName,
      seconds(peer, limit),
      megabytes(peer),
      ratio(ours, peer, limit),
    );
  };
  for (const [name, system] of [
    ['Katsura-8', katsura(8)],
    ['Cyclic-6', cyclic(6)],
  ] as const) {
    compare(`basis, ${name}`, job('groebner', system), 'Singular', singular(system, 'basis'));
  }
  compare('parametrization, n = 4', onTable1.solve(4), 'giac', onTable1.giac(4));
  compare(
    'shape basis, n = 4',
    job('shape', table1(4).gradient()),
    'Singular',
    singular(table1(4).gradient(), 'shape'),
  );
  for (const n of [4, 5]) {
    const points = await solve(table1(n).gradient());
    if (points.kind === 'finite')
      compare(`roots of w, n = ${n}`, job('roots', [points.w]), 'MPSolve', mpsolve(points.w));
  }
  compare('sum of squares, n = 7', onTable1.auto(7), 'CSDP, not exact', csdp(table1(7)));
}

/** The whole decision, by the default method. z3 gives a verdict with no certificate. */
export function decisions({ full }: Settings): void {
  const limit = full ? PATIENCE.full : PATIENCE.quick;
  const print = startTable('Decisions', ['polynomial', 'verdict', 'ours, s', 'certificate, kB', 'z3, s', 'ratio']);
  const problems = [
    ...Object.entries(CLASSICS).map(([name, text]) => [name, parsePolynomial(text)] as const),
    ...[2, 3, 4].map((n) => [`Table 1, n = ${n}`, table1(n)] as const),
    ['Table 2, d = 4, n = 5', table2(4, 5, 1)] as const,
  ];
  for (const [name, f] of problems) {
    const [ours, peer] = medians([certify(f), z3(f)], limit);
    const verdict = ours && (JSON.parse(ours.output) as { verdict: string }).verdict;
    if (verdict && peer && peer.output.trim() !== (verdict === 'negative' ? 'sat' : 'unsat'))
      throw new Error(`z3 says ${peer.output} for ${name}`);
    print(name, verdict ?? '–', seconds(ours, limit), kilobytes(ours), seconds(peer, limit), ratio(ours, peer, limit));
  }
}
