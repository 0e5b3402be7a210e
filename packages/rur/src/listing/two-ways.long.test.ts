import { Polynomial } from '@sos/poly';
import { toPolynomials } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { Random, withWork } from '@sos/runtime/internal';
import { describe, expect, test } from 'vitest';
import { countSolutions } from '../count.js';
import { byParametrization } from './by-parametrization.js';
import { ByPaths } from './by-paths.js';
import { findSolutions, smallerSolver } from './find-solutions.js';
import { listAll } from './list.js';
import { Solution } from './solution.js';

const NAMES = ['x', 'y', 'z'];
const SEEDS = [1, 2, 3, 4, 5, 6];

/** Of this degree, with about that share of the terms. */
function randomPolynomial(random: Random, degree: number, share = 1): Polynomial {
  const range = [...Array(degree + 1).keys()];
  const monomials = range.flatMap((a) =>
    range.flatMap((b) => range.flatMap((c) => (a + b + c <= degree ? [[a, b, c]] : []))),
  );
  const kept = monomials.filter((_, k) => k === 0 || random.float() < share);
  return Polynomial.of(
    NAMES,
    kept,
    kept.map(() => BigInt((1 + random.int(20)) * (2 * random.int(2) - 1))),
  );
}

const three = (make: () => Polynomial): Polynomial[] => [make(), make(), make()];

const FAMILIES: Record<string, (random: Random) => Polynomial[]> = {
  dense: (random) => three(() => randomPolynomial(random, 2 + random.int(2))),
  sparse: (random) => three(() => randomPolynomial(random, 4, 0.15).add('x + 2y - z')),
  multilinear: (random) =>
    three(() =>
      NAMES.map((x) =>
        Polynomial.variable(x, NAMES)
          .scale(1 + random.int(9))
          .add(random.int(19) - 9),
      )
        .reduce((a, b) => a.mul(b))
        .add(randomPolynomial(random, 1)),
    ),
  'badly scaled': (random) =>
    three(() =>
      randomPolynomial(random, 2)
        .substitute({ x: '10^25*x', y: 'y/10^18' })
        .scale(Rational.from(10).pow(random.int(60) - 30)),
    ),
  'of very different sizes': (random) =>
    three(() =>
      randomPolynomial(random, 1)
        .mul(randomPolynomial(random, 1).add(10n ** BigInt(3 + random.int(9))))
        .add(1),
    ),
  clustered(random) {
    const gap = Rational.from(10)
      .pow(-4 - 6 * random.int(6))
      .mul(2 * random.int(2) - 1);
    return [randomPolynomial(random, 1).pow(2).sub(gap), randomPolynomial(random, 2), randomPolynomial(random, 2)];
  },
  multiple(random) {
    const [a, b, c] = three(() => randomPolynomial(random, 1));
    return [a.pow(2).mul(b).add(c), c, randomPolynomial(random, 2)];
  },
  'with rational coordinates': (random) => [
    toPolynomials([`(3x - ${random.int(5)})*(x^2 + y - ${random.int(7)})`], NAMES)[0],
    randomPolynomial(random, 2),
    randomPolynomial(random, 2),
  ],
};

describe.each(Object.keys(FAMILIES))('on systems that are %s', (family) => {
  test.each(SEEDS)('the numerical way agrees with the exact one, for the seed %i', (seed) =>
    withWork({ seed, threads: 1 }, async (work) => {
      const [equations, wanted] = [FAMILIES[family](new Random(seed)), { complex: true, multiplicities: true }];
      const [found, exact] = [
        await findSolutions(equations, wanted, work),
        await byParametrization(equations, wanted, work),
      ];
      expect([found.kind, found.count]).toEqual(['finite', exact.count]);
      // No box holds a multiple solution. For the others, the exact way is made to seem too slow.
      const { degree } = await countSolutions(equations, work);
      const boxed = await new ByPaths(equations, smallerSolver(), work).upTo(Number(degree), 1e7, work);
      expect(boxed?.count).toBe(family === 'multiple' ? undefined : exact.count);
      const solutionsOf = ({ zeros }): Solution[] =>
        zeros.map((zero) => new Solution(zero, NAMES, zero.isReal ? 128 : undefined));
      const ours = await listAll(boxed ? solutionsOf(boxed) : found.solutions, 50, true, work);
      const theirs = await listAll(solutionsOf(exact), 50, true, work);
      expect(ours).toHaveLength(exact.count);
      ours.forEach((solution, k) => {
        const [parts, others] = [solution, theirs[k]].map(({ real, imaginary = [] }) => [...real, ...imaginary]);
        expect([parts.length, solution.multiplicity]).toEqual([others.length, theirs[k].multiplicity]);
        expect(
          parts.every(
            ({ lower, upper }, i) => lower.compare(others[i].upper) <= 0 && others[i].lower.compare(upper) <= 0,
          ),
        ).toBe(true);
        if (!solution.imaginary)
          expect(parts.map((x) => x.lower.equals(x.upper))).toEqual(others.map((x) => x.lower.equals(x.upper)));
      });
      if (family === 'multiple') expect(ours.map(({ multiplicity }) => multiplicity).sort()).toEqual([1, 1, 2, 2]);
    }),
  );
});
