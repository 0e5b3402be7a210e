import type { SparseVector } from '@sos/numeric/lifting';
import { iroot, lcm, Rational } from '@sos/rational';
import { abs } from '@sos/rational/internal';
import type { Work } from '@sos/runtime/internal';
import { combination, wholeCone, type Face, type FaceBlock } from '../program/face.js';
import type { Program } from '../program/program.js';
import { summandOf } from './relaxations.js';
import type { Sum } from './sum.js';

/**
 * Where the sum is 0, so is every term of its proof. So each square vanishes there unless its factor does, and starting
 * on that face saves the solver from finding it. At an irrational root, the coefficient of each of its powers vanishes.
 */
export async function faceThrough(
  zeros: readonly (readonly Rational[])[],
  sum: Sum,
  program: Program,
  work: Work,
): Promise<Face> {
  await work.spend(zeros.length * program.blocks.reduce((all, { monomials }) => all + 10 + 6 * monomials.length, 0));
  const blocks = wholeCone(program).blocks.map((part): FaceBlock => {
    const { isMultiplier, constraints, factor, monomials } = part.block;
    if (isMultiplier) return part;
    const { root } = sum.summands[summandOf(constraints)];
    let { basis } = part;
    for (const point of zeros) {
      const radicand = root?.radicand.evaluate(point) ?? Rational.ONE;
      if (radicand.sign() < 0 || factor.evaluate([...point, radicand]).isZero()) continue;
      const index = root?.index ?? 1;
      const value = Rational.of(iroot(radicand.numerator, index), iroot(radicand.denominator, index));
      const isRational = value.pow(index).equals(radicand);
      if (!isRational && index > 3) continue;
      for (let power = 0; power < (isRational ? 1 : index); power++) {
        const values = monomials.map((monomial) =>
          isRational || monomial.at(-1) === power
            ? [...point, isRational ? value : Rational.ONE].reduce(
                (all, x, i) => all.mul(x.pow(monomial[i])),
                Rational.ONE,
              )
            : Rational.ZERO,
        );
        const common = values.reduce((multiple, x) => lcm(multiple, x.denominator), 1n);
        basis = orthogonalTo(
          values.map((x) => x.mul(common).numerator),
          basis,
        );
      }
    }
    return { ...part, basis, shifts: basis.map(() => part.shifts[0]) };
  });
  return { program, blocks: blocks.filter(({ basis }) => basis.length > 0) };
}

/** A basis of the integer combinations on which the linear form is 0. Euclid's algorithm on neighbours keeps them short. */
function orthogonalTo(form: readonly bigint[], basis: readonly SparseVector[]): SparseVector[] {
  let pending = basis.map((vector) => ({
    vector,
    value: vector.rows.reduce((sum, row, k) => sum + form[row] * vector.values[k], 0n),
  }));
  const kernel: SparseVector[] = [];
  for (;;) {
    kernel.push(...pending.flatMap(({ vector, value }) => (value === 0n ? vector : [])));
    pending = pending.filter(({ value }) => value !== 0n).sort((a, b) => Number(abs(b.value) - abs(a.value)));
    if (pending.length < 2) return kernel;
    const [a, b] = pending;
    const times = a.value / b.value;
    pending[0] = { vector: combination([a.vector, b.vector], [1n, -times]), value: a.value - times * b.value };
  }
}
