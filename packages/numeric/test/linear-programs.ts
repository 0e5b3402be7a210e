import { Rational } from '@sos/rational';

/** row[0] + Σ row[j + 1]·vⱼ */
type Row = readonly Rational[];

/** Rows whose slopes are small integers, many of them 0, so that ties and degenerate vertices are common. */
export function randomProgram(seed: number, unknowns: number, count: number): { rows: Row[]; objective: Row } {
  let state = 1 + 7919 * seed;
  const below = (n: number): number => (state = (state * 48271) % 2147483647) % n;
  const row = (): Row => [
    Rational.of(below(3) && below(12) - 3, 1 + below(3)),
    ...Array.from({ length: unknowns }, () => Rational.from(below(3) && below(7) - 3)),
  ];
  return { rows: Array.from({ length: count }, row), objective: row().map((c) => c.div(2)) };
}

export function dot(a: Row, b: Row): Rational {
  return a.reduce((sum, c, j) => sum.add(c.mul(b[j])), Rational.ZERO);
}

export function sumOfRows(start: Row, rows: readonly Row[], weights: ReadonlyMap<number, Rational>): Row {
  return [...weights].reduce((sum, [k, weight]) => sum.map((c, j) => c.add(rows[k][j].mul(weight))), start);
}

/** The greatest value where no row is negative and no |vⱼ| exceeds `reach`, found by trying every vertex. */
export function greatestAtVertices(rows: readonly Row[], objective: Row, reach: bigint): Rational | undefined {
  const walls = objective
    .slice(1)
    .flatMap((_, i) =>
      [1n, -1n].map((sign) => objective.map((_, j) => Rational.from(j === 0 ? reach : j === i + 1 ? sign : 0n))),
    );
  const all = [...rows, ...walls];
  const values = subsets(all, objective.length - 1).flatMap((tight) => {
    // By Cramer's rule, the signed minors of the rows are a multiple of their common point (1, v).
    const minors = objective.map((_, j) => minor(tight, j));
    const point = minors[0].isZero() ? undefined : minors.map((x) => x.div(minors[0]));
    return point && all.every((row) => dot(row, point).sign() >= 0) ? dot(objective, point) : [];
  });
  return values.sort((a, b) => b.compare(a))[0];
}

function minor(rows: readonly Row[], column: number): Rational {
  const [first, ...rest] = rows.map((row) => row.toSpliced(column, 1));
  const determinant = first
    ? dot(
        first,
        first.map((_, j) => minor(rest, j)),
      )
    : Rational.ONE;
  return column % 2 === 0 ? determinant : determinant.neg();
}

function subsets<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}
