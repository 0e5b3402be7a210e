import { execFileSync } from 'node:child_process';
import type { Rational } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { randomProgram } from '../../test/linear-programs.js';
import { contradictionAmong, exactOptimum, type Row } from './optimum.js';

const numberOf = (x: Rational): string =>
  x.sign() < 0 ? `(- ${numberOf(x.neg())})` : `(/ ${x.numerator}.0 ${x.denominator}.0)`;
const termOf = (row: Row): string => `(+ ${row.map((c, j) => `(* ${numberOf(c)} ${j ? `v${j}` : '1.0'})`).join(' ')})`;

test('z3 agrees on programs in up to 12 unknowns', async () => {
  const script = Array.from({ length: 12 }, (_, j) => `(declare-const v${j + 1} Real)`);
  const expected: string[] = [];
  const ask = (formulas: readonly string[], isMet: boolean): void => {
    script.push(`(push) (assert (and ${formulas.join(' ')})) (check-sat) (pop)`);
    expected.push(isMet ? 'sat' : 'unsat');
  };
  const kinds = new Set<string>();
  for (let seed = 0; seed < 120; seed++) {
    const count = 4 + (seed % 9);
    const { rows, objective } = randomProgram(seed, count, count * (2 + (seed % 2)));
    const isStrict = rows.map((_, k) => (k + seed) % 4 === 0);
    const contradiction = await withWork({}, (work) => contradictionAmong(rows, isStrict, work));
    ask(
      rows.map((row, k) => `(${isStrict[k] ? '>' : '>='} ${termOf(row)} 0.0)`),
      !contradiction,
    );
    const optimum = await withWork({}, (work) => exactOptimum(rows, objective, work));
    const weak = rows.map((row) => `(>= ${termOf(row)} 0.0)`);
    kinds.add(optimum.kind);
    ask(weak, optimum.kind !== 'infeasible');
    if (optimum.kind === 'unbounded') ask([...weak, `(> ${termOf(objective)} ${10n ** 60n}.0)`], true);
    if (optimum.kind !== 'optimal') continue;
    for (const relation of ['=', '>'])
      ask([...weak, `(${relation} ${termOf(objective)} ${numberOf(optimum.value)})`], relation === '=');
  }
  const answers = execFileSync('z3', ['-in'], { input: script.join('\n'), encoding: 'utf8' });
  expect(answers.trim().split('\n')).toEqual(expected);
  expect(kinds.size).toBe(3);
});
