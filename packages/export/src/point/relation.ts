import type { Rational } from '@sos/rational';

/**
 * For each degree from 1, the integer coefficients of a small polynomial that nearly vanishes at x, lowest first.
 * x is good to `bits` bits. They are the shortest vectors of the lattice with rows (eₖ, 2ᵇⁱᵗˢ·xᵏ), as reduced by
 * the algorithm of Lenstra, Lenstra and Lovász, in integers. Each degree adds a row to the reduced ones.
 * Doubles cannot hold these bits at once, and letting them in by turns was several times slower and missed relations.
 */
export function* smallRelations(x: Rational, bits: number, mostDegree: number): Iterable<bigint[]> {
  const rows: bigint[][] = [];
  /** The Gram determinants of the first rows, and the Gram–Schmidt coefficients times these. */
  const [minors, lambda]: [bigint[], bigint[][]] = [[1n], []];

  const append = (row: bigint[]): void => {
    const k = rows.push(row) - 1;
    lambda.push([]);
    for (let j = 0; j <= k; j++) {
      let u = row.reduce((sum, entry, i) => sum + entry * rows[j][i], 0n);
      for (let i = 0; i < j; i++) u = (minors[i + 1] * u - lambda[k][i] * lambda[j][i]) / minors[i];
      (j < k ? lambda[k] : minors).push(u);
    }
  };
  const reduce = (k: number, j: number): void => {
    const q = (2n * lambda[k][j] + (lambda[k][j] < 0n ? -minors[j + 1] : minors[j + 1])) / (2n * minors[j + 1]);
    if (q === 0n) return;
    rows[k] = rows[k].map((entry, i) => entry - q * rows[j][i]);
    lambda[k][j] -= q * minors[j + 1];
    for (let i = 0; i < j; i++) lambda[k][i] -= q * lambda[j][i];
  };
  const swap = (k: number): void => {
    const pivot = lambda[k][k - 1];
    [rows[k], rows[k - 1]] = [rows[k - 1], rows[k]];
    [lambda[k], lambda[k - 1]] = [[...lambda[k - 1], pivot], lambda[k].slice(0, -1)];
    const minor = (minors[k - 1] * minors[k + 1] + pivot * pivot) / minors[k];
    for (const below of lambda.slice(k + 1)) {
      const old = below[k];
      below[k] = (minors[k + 1] * below[k - 1] - pivot * old) / minors[k];
      below[k - 1] = (minor * old + pivot * below[k]) / minors[k + 1];
    }
    minors[k] = minor;
  };

  for (let degree = 0; degree <= mostDegree; degree++) {
    const unit = Array.from({ length: mostDegree + 1 }, (_, i) => (i === degree ? 1n : 0n));
    append([...unit, ((x.numerator ** BigInt(degree)) << BigInt(bits)) / x.denominator ** BigInt(degree)]);
    for (let k = Math.max(degree, 1); k <= degree;) {
      reduce(k, k - 1);
      if (4n * (minors[k + 1] * minors[k - 1] + lambda[k][k - 1] ** 2n) < 3n * minors[k] ** 2n) {
        swap(k);
        k = Math.max(k - 1, 1);
      } else {
        for (let j = k - 2; j >= 0; j--) reduce(k, j);
        k++;
      }
    }
    if (degree > 0) yield rows[0].slice(0, degree + 1);
  }
}
