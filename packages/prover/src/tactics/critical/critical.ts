import { Polynomial, UnivariatePolynomial } from '@sos/poly';
import type { RootInterval } from '@sos/poly/internal';
import { Rational, SosError } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Parametrization } from '@sos/rur';
import { countSolutions, parametrize } from '@sos/rur/internal';
import { decomposeModulo } from '@sos/univsos/internal';
import type { CriticalPointsProof } from '@sos/verify';
import { lowerDegreeAtCriticalPoints, unlimitedArithmetic, weightedSystem } from '@sos/verify/internal';
import { pointOf, proved, refuted, type Decide, type Finding } from '../../kernel/finding.js';
import { signAt } from '../../points/rational/signs-at.js';
import { sumProof } from '../algebra/reductions.js';
import { squaresProof, writePoints, writeSquaresOver } from '../../kernel/write-parts.js';
import { approximations } from '../../points/algebraic/approximations.js';
import { proveAttainment } from './attainment.js';
import { bezoutNumber, proveCompleteness } from './completeness.js';
import { genericSquares } from './generic-squares.js';
import { weightedObjectives, writeWeight } from './weighted.js';

/** With more points than this, a derivation is likely to cost more than perturbing f to avoid it. */
const SMALL_SYSTEM = 40n;

/**
 * The complete method. If f is negative anywhere, it is negative at a real solution of a finite system: the
 * gradient if f attains its infimum, and otherwise the weighted system. So it is enough to know f's sign at those.
 */
export async function decideByCriticalPoints(
  f: Polynomial,
  taken: readonly string[],
  decide: Decide,
  work: Work,
): Promise<Finding> {
  const finding = await decideByGradient(f, decide, work, true);
  if (finding) return finding;
  for (const objective of weightedObjectives(f, taken, work)) {
    const equations = await weightedSystem(f, objective, [], unlimitedArithmetic(work));
    const decided = await decideAtSolutions(f, equations, { kind: 'weighted', ...writeWeight(objective) }, work);
    if (decided) return decided;
  }
  throw new SosError('internal', 'the centers ran out');
}

async function decideByGradient(
  f: Polynomial,
  decide: Decide,
  work: Work,
  mayPerturb: boolean,
): Promise<Finding | undefined> {
  const attainment = await proveAttainment(f, decide, work);
  if (!attainment) return undefined;
  const gradient = f.gradient();
  const bound = bezoutNumber(gradient);
  if (mayPerturb && bound > SMALL_SYSTEM) {
    const { dimension, degree } = await countSolutions(gradient, work);
    const finding = dimension > 0 || degree < bound ? await decidePerturbed(f, decide, work) : undefined;
    if (finding) return finding;
  }
  return decideAtSolutions(f, gradient, { kind: 'gradient', attainment }, work);
}

/** A strictly positive f can spare some generic squares, and the rest meets the Bézout count. */
async function decidePerturbed(f: Polynomial, decide: Decide, work: Work): Promise<Finding | undefined> {
  const squares = await genericSquares(f, work);
  if (!squares) return undefined;
  const spared = Polynomial.sum(squares.map(({ weight, base }) => base.mul(base).scale(weight)));
  const rest = f.sub(spared);
  const finding = await decideByGradient(rest, decide, work, false);
  if (finding?.verdict !== 'nonnegative') return undefined;
  return proved(
    sumProof([
      { polynomial: spared, proof: squaresProof(squares) },
      { polynomial: rest, proof: finding.proof },
    ]),
  );
}

/** Gives `undefined` if the system has infinitely many solutions. */
async function decideAtSolutions(
  f: Polynomial,
  equations: readonly Polynomial[],
  system: CriticalPointsProof['system'],
  work: Work,
): Promise<Finding | undefined> {
  const atPoints = system.kind === 'gradient' ? lowerDegreeAtCriticalPoints(f) : f;
  const points = await parametrize(equations, work, { values: [atPoints] });
  if (points.kind === 'infinite') return undefined;

  // f = value/D at the points. Those where it is 0 need no squares, and would leave no room for rounding.
  const [value] = points.values;
  const zeros = points.w.gcd(value);
  const product = points.denominator.mul(value);
  const result = await decomposeModulo(
    UnivariatePolynomial.of(product.numerators),
    points.w.exactQuotient(zeros)!,
    work,
  );
  if (result.kind === 'negative') {
    return refuted(
      pointOf(
        f.variables,
        await negativePointNear(f, { ...points, w: points.w.exactQuotient(zeros)! }, result.root, work),
      ),
    );
  }
  return proved({
    kind: 'critical-points',
    system,
    points: writePoints(points),
    completeness: await proveCompleteness(equations, points, work),
    sign: {
      kind: 'roots',
      value: String(value),
      ...(zeros.degree > 0 && { zeros: String(zeros) }),
      squares: writeSquaresOver(result.squares, product.denominator),
      multiple: String(result.multiple.scale(Rational.of(1n, product.denominator))),
    },
  });
}

async function negativePointNear(
  f: Polynomial,
  points: Parametrization,
  root: RootInterval,
  work: Work,
): Promise<Rational[]> {
  const curve = { denominator: points.denominator, numerators: points.numerators.slice(0, f.variables.length) };
  for await (const point of approximations(curve, points.w, root, work)) {
    if ((await signAt(f, point, work)) < 0) return point;
  }
  throw new SosError('internal', 'the approximations ran out');
}
