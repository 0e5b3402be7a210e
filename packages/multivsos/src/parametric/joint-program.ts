import { addMultiple, Elimination, type RationalVector } from '@sos/numeric';
import { Polynomial } from '@sos/poly';
import type { Exponents } from '@sos/poly/internal';
import { lcm, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Identity } from '../exact/round.js';
import { expanded } from '../expand.js';
import type { Relaxation, Shape, Terms } from '../program/program.js';
import { coneOf, type ClaimCone, type LinearClaim } from './claim-cone.js';

/** The identities of all claims as one program, and the unknowns that a solution stands for. */
export interface JointProgram {
  /** The `constraints` of a shape are its claim and its place among that claim's shapes. */
  readonly relaxation: Relaxation;
  readonly unknownsOf: (identity: Identity, work: Work) => Promise<Rational[]>;
  readonly menderOf: (identity: Identity, work: Work) => Promise<Mender>;
}

/** Changes some of the values so that they meet the linear equations of a solution's face, as rounded ones do not. */
export type Mender = (values: readonly Rational[]) => Rational[];

/** Each claim gets variables of its own, and the power of one more variable says whose identity a row belongs to. */
export async function jointProgram(
  claims: readonly LinearClaim[],
  step: number,
  work: Work,
): Promise<JointProgram | undefined> {
  const cones: ClaimCone[] = [];
  for (const claim of claims) {
    const cone = await coneOf(claim, step, work);
    if (!cone) return undefined;
    cones.push(cone);
  }
  const scales = [...cones.flatMap((cone) => cone.scales), 0];
  const variables = scales.map((_, i) => `x${i}`);
  const starts = cones.map((_, c) => cones.slice(0, c).reduce((sum, cone) => sum + cone.scales.length, 0));
  const zero = scales.map(() => 0);
  const widened = (c: number, monomial: Exponents): Exponents =>
    zero.toSpliced(starts[c], monomial.length, ...monomial);
  const narrowed = (c: number, monomial: Exponents): Exponents =>
    monomial.slice(starts[c], starts[c] + cones[c].scales.length);
  const entriesOf = (c: number, p: Polynomial): [string, Rational][] =>
    p.terms().map(({ exponents, coefficient }) => [widened(c, exponents).with(-1, c).join(), coefficient]);

  const [constant, ...columns] = claims[0].parts.map(
    (_, j): RationalVector => new Map(cones.flatMap(({ parts }, c) => entriesOf(c, parts[j]))),
  );
  // This removes the free unknowns, which an interior-point method handles badly.
  const elimination = await Elimination.of(columns, work);
  const negated = (): RationalVector => addMultiple(new Map<string, Rational>(), Rational.ONE.neg(), constant);
  const one: Shape = {
    factor: Polynomial.constant(-1n, variables),
    monomials: [zero],
    isMultiplier: true,
    constraints: [],
    image: async (_, part) => termsOf(await elimination.remainder(negated(), part)),
  };
  const shapes = cones.flatMap(({ shapes: own, quotient }, c) =>
    own.map(({ factor, monomials }, place): Shape => {
      const exponents = factor.exponents.map((monomial) => widened(c, monomial));
      return {
        factor: Polynomial.of(variables, exponents, factor.numerators, factor.denominator),
        monomials: monomials.map((monomial) => widened(c, monomial)),
        isMultiplier: false,
        constraints: [c, place],
        async image(monomial, part) {
          const product = await quotient.reduce(factor, part, narrowed(c, monomial));
          return termsOf(await elimination.remainder(new Map(entriesOf(c, product)), part));
        },
      };
    }),
  );

  const unknownsOf = async ({ terms }: Identity, part: Work): Promise<Rational[]> => {
    const sum = negated();
    for (const { factors, squares } of terms) {
      const [c, place] = factors;
      const { factor } = cones[c].shapes[place];
      const { exponents, numerators, denominator } = await expanded(squares, part);
      const own = exponents.map((monomial) => narrowed(c, monomial));
      const product = Polynomial.of(factor.variables, own, numerators, denominator).mul(factor);
      addMultiple(sum, Rational.ONE, entriesOf(c, await cones[c].quotient.reduce(product, part)));
    }
    return elimination.weightsOf(sum);
  };

  const menderOf = async ({ terms }: Identity, part: Work): Promise<Mender> => {
    const products = new Map<string, RationalVector>();
    for (const { factors, squares } of terms) {
      const [c, place] = factors;
      const { factor } = cones[c].shapes[place];
      const vectors = squares.map(
        ({ base }): RationalVector =>
          new Map(base.terms().map((t) => [narrowed(c, t.exponents).join(), t.coefficient])),
      );
      const basis = [...(await Elimination.of(vectors, part)).pivots.values()].map((vector) => {
        const { exponents, numerators } = termsOf(vector);
        return Polynomial.of(factor.variables, exponents, numerators);
      });
      for (const product of basis.flatMap((a, i) => basis.slice(i).map((b) => a.mul(b)))) {
        const key = `${factors.join()} ${String(product)}`;
        if (!products.has(key))
          products.set(key, new Map(entriesOf(c, await cones[c].quotient.reduce(product.mul(factor), part))));
      }
    }
    const face = await Elimination.of([...products.values()], part);
    const rests: RationalVector[] = [];
    for (const column of [constant, ...columns]) rests.push(await face.remainder(column, part));
    const equations = await Elimination.of(rests.slice(1), part);
    return (values) => {
      const error = values.reduce((sum, value, j) => addMultiple(sum, value, rests[j + 1]), new Map(rests[0]));
      return equations.weightsOf(error).map((change, j) => values[j].sub(change));
    };
  };
  return { relaxation: { shapes: [one, ...shapes], scales, fullRank: true }, unknownsOf, menderOf };
}

function termsOf(vector: ReadonlyMap<string, Rational>): Terms {
  const entries = [...vector.values()];
  const denominator = entries.reduce((multiple, entry) => lcm(multiple, entry.denominator), 1n);
  return {
    exponents: [...vector.keys()].map((row) => (row ? row.split(',').map(Number) : [])),
    numerators: entries.map((entry) => entry.numerator * (denominator / entry.denominator)),
    denominator,
  };
}
