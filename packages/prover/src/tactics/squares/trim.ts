import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { roundedOutwards } from '../boxes/box.js';
import { proved } from '../../kernel/finding.js';
import { GoodPoints } from '../../points/local/good-points.js';
import { product, writeCone, type Cone } from '../../kernel/cones.js';
import { Ledger } from '../../kernel/ledger.js';
import type { Goal, Tactic } from '../../kernel/goal.js';
import { indexOf, Sparse, squareRootOf, times, type Monomial } from '../clauses/theory/sparse.js';
import { relaxedBounds } from './relaxation.js';

const STARTS = 12;
const FARTHEST = 1e12;
/** The trimmed polynomial must keep this part of f's least value. */
const ROOM = 0.1;

/**
 * On a bounded set, the high terms of f are often too small to matter. Lemmas xᵢ² ≤ rᵢ bound them by lower ones, and
 * what is left needs a far smaller semidefinite program. It is for a claim that holds with room to spare.
 */
export const trimHighTerms: Tactic = async (goal, _, work) => {
  const { variables } = goal.f;
  const squares = variables.map((name) => Polynomial.variable(name, variables).pow(2));
  const least = await leastOf(goal.f, goal, 0, work);
  if (!(least > 0)) return undefined;
  const reaches: number[] = [];
  for (const square of squares) reaches.push(-(await leastOf(square.neg(), goal, -FARTHEST, work)));
  if (!reaches.every((reach) => reach > 0 && reach < FARTHEST)) return undefined;
  const degreeFor = async (radii: readonly Rational[]): Promise<number | undefined> => {
    for (let degree = 2; degree <= goal.f.degree - 4; degree += 2) {
      await work.spend(100 * goal.f.numerators.length);
      if ((await leastOf(trimmed(goal.f, degree, radii, 0).rest, goal, ROOM * least, work)) > ROOM * least)
        return degree;
    }
    return undefined;
  };
  if (!(await degreeFor(reaches.map((reach) => roundedOutwards(reach, -1, reach / 30))))) return undefined;

  work.stage('bounding the set, to drop the high terms');
  const [ledger, radii] = [new Ledger(goal), [] as Rational[]];
  for (const [i, square] of squares.entries()) {
    const aim = { tolerance: reaches[i] / 20, enough: Rational.from(-1.1 * reaches[i]) };
    for await (const { lower, proofOf } of relaxedBounds({ ...goal, f: square.neg() }, aim, work)) {
      if (!lower || !proofOf) continue;
      radii.push(roundedOutwards(-1.001 * lower.toNumber(), -1, reaches[i] / 30));
      ledger.lemma({ polynomial: square.neg().add(radii[i]), relation: '>=' }, proofOf(radii[i].neg()));
      break;
    }
    if (!radii[i]) return undefined;
  }
  const degree = await degreeFor(radii);
  if (!degree) return undefined;
  const { rest, cone } = trimmed(goal.f, degree, radii, goal.constraints.length);
  for await (const { lower, proofOf } of relaxedBounds({ ...ledger.goal, f: rest }, { enough: Rational.ZERO }, work)) {
    if (!lower || !proofOf || lower.sign() < 0) continue;
    const parts = [
      { polynomial: String(rest), proof: proofOf(Rational.ZERO) },
      { polynomial: String(goal.f.sub(rest)), proof: writeCone({ terms: cone }) },
    ];
    return ledger.close(proved({ kind: 'sum', parts }));
  }
  return undefined;
};

/** The lowest local minimum found on the goal's set, or NaN. The search ends at one below the floor. */
async function leastOf(f: Polynomial, { constraints }: Goal, floor: number, work: Work): Promise<number> {
  const points = GoodPoints.of({ f, constraints });
  const values: number[] = [];
  for (let start = 0; start < STARTS && !values.some((value) => value <= floor); start++) {
    const minimum = await points?.descend(undefined, work);
    if (minimum) values.push(minimum.value);
  }
  return values.length > 0 ? Math.min(...values) : NaN;
}

/**
 * f = rest + cone, where the rest has at most this even degree, and the constraint `first + i` is radii[i] − xᵢ² ≥ 0.
 * A term c·a·b is a square less some a² and b², and a term −a²·xᵢ² is a²·(rᵢ − xᵢ²) − rᵢ·a².
 */
function trimmed(
  f: Polynomial,
  degree: number,
  radii: readonly Rational[],
  first: number,
): { rest: Polynomial; cone: Cone } {
  const terms = new Map(Sparse.from(f).terms);
  const add = (monomial: Monomial, c: Rational): unknown => terms.set(monomial, c.add(terms.get(monomial) ?? 0n));
  const written = (p: Sparse): Polynomial => p.toPolynomial(p.variables, f.variables).withVariables(f.variables);
  const sizeOf = (monomial: Monomial): number =>
    monomial.split('').reduce((size, x) => size * Math.sqrt(radii[indexOf(x)].toNumber()), 1);
  const cone: Cone[] = [];
  for (const [monomial, c] of [...terms]) {
    if (monomial.length <= degree || squareRootOf(monomial) !== undefined) continue;
    const [a, b] = [0, 1].map((parity) => monomial.replace(/[^]/g, (x, k: number) => (k % 2 === parity ? x : '')));
    const ratio = Rational.from(2n).pow(Math.round(Math.log2(sizeOf(a) / sizeOf(b))));
    const weight = c.abs().div(ratio.mul(2n));
    cone.push(product([], weight, written(Sparse.term(a).add(Sparse.term(b, ratio.mul(c.sign()))))));
    terms.delete(monomial);
    add(times(a, a), weight.neg());
    add(times(b, b), weight.mul(ratio.pow(2)).neg());
  }
  for (let high = f.degree + (f.degree % 2); high > degree; high -= 2) {
    for (const [monomial, c] of [...terms].filter(([{ length }]) => length === high)) {
      const root = squareRootOf(monomial)!;
      const [i, lower] = [indexOf(root[0]), root.slice(1)];
      terms.delete(monomial);
      cone.push(product(c.sign() < 0 ? [first + i] : [], c.abs(), written(Sparse.term(c.sign() < 0 ? lower : root))));
      if (c.sign() < 0) add(times(lower, lower), c.mul(radii[i]));
    }
  }
  return { rest: written(Sparse.of(terms)), cone: cone.flat() };
}
