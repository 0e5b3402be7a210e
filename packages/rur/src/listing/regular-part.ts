import { Polynomial } from '@sos/poly';
import { termProductEffort } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { freshName } from '@sos/verify/internal';

/**
 * The same equations, in one more unknown, with just the solutions at which the Jacobian has full rank. Those are finitely
 * many. With more equations than unknowns, the rows of the Jacobian are combined at random.
 */
export async function regularPart(equations: readonly Polynomial[], work: Work): Promise<Polynomial[]> {
  const { variables } = equations[0];
  const spare = equations.slice(variables.length);
  const rows = equations
    .slice(0, variables.length)
    .map((f) => Polynomial.sum([f, ...spare.map((g) => g.scale(1 + work.random.int(2 ** 30)))]).gradient());
  // The minors of the first rows, by their sets of columns.
  let minors = new Map([[0n, Polynomial.constant(1n, variables)]]);
  for (const row of rows) {
    const next = new Map<bigint, Polynomial>();
    for (const [columns, minor] of minors) {
      for (let j = row.length - 1, sign = 1n; j >= 0; j--) {
        const joined = columns | (1n << BigInt(j));
        if (joined === columns) sign = -sign;
        if (joined === columns || row[j].isZero()) continue;
        await work.spend(10 + termProductEffort(minor, row[j]));
        next.set(joined, minor.mul(row[j].scale(sign)).add(next.get(joined) ?? 0n));
      }
    }
    minors = next;
  }
  const [determinant = Polynomial.constant(0n)] = rows.length === variables.length ? minors.values() : [];
  const all = [...variables, freshName('u', variables)];
  return [...equations, determinant.mul(Polynomial.variable(all.at(-1)!)).sub(1n)].map((f) => f.withVariables(all));
}
