import { Polynomial, UnivariatePolynomial, type Constraint } from '@sos/poly';
import { factorOverRationals, refineRoot } from '@sos/poly/internal';
import { decideProblem, giveUpAtLimit, problemOfClaim } from '@sos/prover';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import type { AlgebraicPointProof, PointProof } from '@sos/verify';
import { readPolynomial } from '@sos/verify/internal';
import type { NamedRoot } from '@sos/verify/internal/results';
import type { Piece } from '../read/pieces.js';
import { parameterOf } from './curves.js';
import type { Findings } from './findings.js';

const EFFORT = 3e6;
/** A pinned point has the first coordinate 1, which loses little on a cone, and keeps the numbers short. */
const ATTEMPTS = [
  { count: 1, isPinned: true },
  { count: 1, isPinned: false },
  { count: 2, isPinned: false },
];
const WIDTH = Rational.of(1n, 1024n);

/**
 * Claims may contradict each other only at irrational points, as those of a Lyapunov function do on an unstable eigenvector.
 * This solves for one or two points, and for weights of the pieces with which the unknowns cancel there.
 */
export async function cancelAtSharedPoints(findings: Findings, all: readonly Piece[], work: Work): Promise<void> {
  const pieces = all.filter(({ goal }) => goal.auxiliaries.length + goal.choices.length === 0);
  const names = [...new Set(pieces.flatMap(({ goal }) => goal.f.variables))];
  for (const { count, isPinned } of pieces.length > 0 && names.length > 0 ? ATTEMPTS : []) {
    const copies = Array.from({ length: count }, (_, k) => names.map((_, i) => `x${k}_${i}`));
    const weights = pieces.map((_, k) => `w${k}`);
    const variables = [...copies.flat(), ...weights];
    const at = (copy: readonly string[], p: Polynomial): Polynomial => {
      const own = p.variables.map((name) => copy[names.indexOf(name)]);
      return Polynomial.of(own, p.exponents, p.numerators, p.denominator).withVariables(variables);
    };
    const weightOf = weights.map((name) => Polynomial.variable(name, variables));
    const [constant, ...cancelling] = pieces[0].parts.map((_, j) =>
      Polynomial.sum(pieces.flatMap(({ parts }, k) => copies.map((copy) => at(copy, parts[j]).mul(weightOf[k])))),
    );
    const ones = [Polynomial.sum(weightOf), ...(isPinned ? [Polynomial.variable(variables[0], variables)] : [])];
    const constraints: Constraint[] = [
      ...[...cancelling, ...ones.map((p) => p.sub(1n))].map((polynomial) => ({ polynomial, relation: '=' as const })),
      ...weightOf.map((polynomial) => ({ polynomial, relation: '>=' as const })),
      ...pieces.flatMap(({ goal }) =>
        goal.constraints.flatMap(({ polynomial, relation }) =>
          copies.map((x) => ({ polynomial: at(x, polynomial), relation })),
        ),
      ),
    ];
    const problem = problemOfClaim({ variables, polynomial: constant, constraints });
    const decision = await withinEffort(work, EFFORT, (part) =>
      decideProblem(problem, { method: 'auto', univariate: 'auto' }, part).catch(giveUpAtLimit),
    );
    if (decision?.verdict !== 'negative') continue;
    const { coordinates, root } = await coordinatesIn(
      decision.proof as PointProof | AlgebraicPointProof,
      parameterOf(findings.program),
      work,
    );
    const points = [...new Set(pieces.map(({ claim }) => claim))].flatMap((claim) =>
      copies.map((copy) => {
        const own = findings.program.claims[claim].variables;
        return {
          claim,
          point: Object.fromEntries(own.map((x) => [x, coordinates[variables.indexOf(copy[names.indexOf(x)])]])),
        };
      }),
    );
    await withinEffort(work, EFFORT, (part) => findings.conclude(points, undefined, part, root));
    if (findings.final) return;
  }
}

/** The coordinates as polynomials in the root. */
async function coordinatesIn(
  proof: PointProof | AlgebraicPointProof,
  name: string,
  work: Work,
): Promise<{ coordinates: readonly string[]; root?: NamedRoot }> {
  if (proof.kind === 'point') return { coordinates: proof.point };
  const [whole, denominator, ...numerators] = [proof.w, proof.denominator, ...proof.numerators].map((text) =>
    readPolynomial(text, ['t']).toUnivariate().withVariable(name),
  );
  const [a, b] = proof.interval.map(Rational.from);
  const { factors } = await factorOverRationals(whole, work);
  const w = factors.find(({ factor }) => factor.signAt(a) * factor.signAt(b) <= 0)!.factor;
  const { lower, upper } =
    w.degree > 1 ? await refineRoot(w, { lower: a, upper: b }, WIDTH, work) : { lower: a, upper: b };
  const inverse = inverseModulo(denominator, w);
  return {
    coordinates: numerators.map((p) => String(p.mul(inverse).divide(w).remainder)),
    root: { name, polynomial: String(w), interval: [String(lower), String(upper)] },
  };
}

function inverseModulo(p: UnivariatePolynomial, w: UnivariatePolynomial): UnivariatePolynomial {
  let [a, b] = [w, p.divide(w).remainder];
  let [x, y] = [w.scale(0n), UnivariatePolynomial.from([1n], w.variable)];
  while (b.degree > 0) {
    const { quotient, remainder } = a.divide(b);
    [a, b, x, y] = [b, remainder, y, x.sub(quotient.mul(y))];
  }
  return b.isZero() ? y : y.scale(b.coefficient(0).inverse());
}
