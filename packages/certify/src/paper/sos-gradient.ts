import { eliminate } from '@sos/export/internal';
import type { GradientIdentity, NotRadical } from '@sos/export/internal/gradient-identity';
import type { ParseOptions, Polynomial, PolynomialLike, UnivariatePolynomial, WeightedSquare } from '@sos/poly';
import { PARSE_KEYS, readPolynomial } from '@sos/poly/internal';
import {
  checkUnivariate,
  coordinatesOf,
  decideByDegree,
  isNegative,
  simplestPoint,
  type UnivariateAlgorithm,
} from '@sos/prover';
import { SosError, type Rational, type RationalLike } from '@sos/rational';
import { warnOfUnknownOptions, type KnownKeys } from '@sos/rational/internal';
import type { WorkOptions } from '@sos/runtime';
import { withWork, WORK_KEYS } from '@sos/runtime/internal';
import { freshName } from '@sos/verify/internal';
import type { CurveSquares } from './curve-squares.js';

export interface PaperOptions extends WorkOptions, ParseOptions {
  /** The default is `univsos2`. */
  readonly univariate?: UnivariateAlgorithm;
  /** A linear form that separates the critical points. By default x₁, or the first (1, j, …, jⁿ⁻¹) that does. */
  readonly form?: readonly RationalLike[];
}

const PAPER_KEYS: KnownKeys<PaperOptions> = { ...WORK_KEYS, ...PARSE_KEYS, univariate: true, form: true };

/**
 * Dᵈ·f = Σ weight·base(t)² + Σ φᵢ·(xᵢ − Nᵢ(t)/D(t)) with t = form·x, where d is f's degree.
 * It shows that f ≥ 0 at the points listed. That is not yet a proof that f ≥ 0: `certify` gives one.
 */
export interface Decomposition {
  readonly kind: 'squares';
  /** Those that occur in f. */
  readonly variables: readonly string[];
  /** The name of t in the polynomials here: `t`, unless f has a variable of that name. */
  readonly parameter: string;
  readonly form: readonly Rational[];
  /** δ, the number of complex critical points. */
  readonly delta: number;
  /** Its roots are the form's values at the critical points. */
  readonly w: UnivariatePolynomial;
  /** What the squares add up to: the paper's h̄ or h. */
  readonly h: UnivariatePolynomial;
  readonly squares: readonly WeightedSquare<UnivariatePolynomial>[];
  /** Computes the φᵢ, which are far larger than the rest. That of the first variable in the form is 0. */
  quotients(): Polynomial[];
}

/** D is w′ (or 1 if there is no critical point), and Nᵢ is κᵢ. */
export interface GradientDecomposition extends Decomposition {
  readonly kappa: readonly UnivariatePolynomial[];
}

/** D is 1, and Nᵢ is vᵢ. */
export interface ShapeDecomposition extends Decomposition {
  readonly v: readonly UnivariatePolynomial[];
  /** Computes the paper's theorem, f = Σ cⱼ·qⱼ² + Σ φᵢ·∂f/∂xᵢ. That can take long, so it has a `signal` of its own. */
  identity(options?: WorkOptions): Promise<GradientIdentity | NotRadical>;
}

/** The input breaks an assumption of the paper: f is negative at the point, or has infinitely many critical points. */
export type NoDecomposition =
  | { readonly kind: 'negative'; readonly variables: readonly string[]; readonly point: readonly Rational[] }
  | { readonly kind: 'infinite'; readonly variables: readonly string[]; readonly dimension: number };

/** The paper's `sosgradient`: f as a sum of squares of fractions, modulo its gradient ideal. */
export async function sosGradient(
  f: PolynomialLike,
  options: PaperOptions = {},
): Promise<GradientDecomposition | NoDecomposition> {
  warnOfUnknownOptions('sosGradient', options, PAPER_KEYS);
  const result = await decomposeModuloGradient(f, 'gradient', options);
  return 'coordinates' in result ? { ...result.decomposition, kappa: result.coordinates } : result;
}

/** The paper's `sosgradientshape`: f as a sum of squares of polynomials, modulo its gradient ideal. */
export async function sosGradientShape(
  f: PolynomialLike,
  options: PaperOptions = {},
): Promise<ShapeDecomposition | NoDecomposition> {
  warnOfUnknownOptions('sosGradientShape', options, PAPER_KEYS);
  const result = await decomposeModuloGradient(f, 'shape', options);
  if (!('coordinates' in result)) return result;
  return { ...result.decomposition, v: result.coordinates, identity: (own = {}) => identityOf(result, own) };
}

function identityOf({ f, decomposition }: Presented, options: WorkOptions): Promise<GradientIdentity | NotRadical> {
  warnOfUnknownOptions('identity', options, WORK_KEYS);
  return withWork(options, async (work) => {
    const { gradientIdentity } = await import('@sos/export/internal/gradient-identity');
    return gradientIdentity(f, decomposition.form, decomposition.squares, work);
  });
}

interface Presented {
  readonly f: Polynomial;
  readonly decomposition: Decomposition;
  readonly coordinates: readonly UnivariatePolynomial[];
}

function decomposeModuloGradient(
  input: PolynomialLike,
  method: 'gradient' | 'shape',
  options: PaperOptions,
): Promise<Presented | NoDecomposition> {
  return withWork(options, async (work) => {
    const univariate = checkUnivariate(options.univariate);
    const polynomial = readPolynomial(input, options);
    const variables = polynomial.occurringVariables();
    const f = polynomial.withVariables(variables);
    if (f.isConstant()) throw new SosError('invalid-argument', 'a constant has no decomposition modulo its gradient');

    const odd = decideByDegree(f);
    const result =
      odd?.verdict === 'negative'
        ? ({ kind: 'negative', point: coordinatesOf(odd.point, variables) } as const)
        : await (await import('./curve-squares.js')).squaresOnCurve(f, { method, univariate }, work, options.form);
    if (result.kind === 'squares') return present(f, result);
    if (result.kind === 'infinite') return result;
    return { kind: 'negative', variables, point: await simplestPoint(result.point, isNegative(f), work) };
  });
}

function present(f: Polynomial, { points, h, squares }: CurveSquares): Presented {
  const parameter = freshName('t', f.variables);
  const rename = (p: UnivariatePolynomial): UnivariatePolynomial => p.withVariable(parameter);
  return {
    f,
    decomposition: {
      kind: 'squares',
      variables: f.variables,
      parameter,
      form: points.form,
      delta: points.w.degree,
      w: rename(points.w),
      h: rename(h),
      squares: squares.map(({ weight, base }) => ({ weight, base: rename(base) })),
      quotients: () => eliminate(f, points, parameter),
    },
    coordinates: points.numerators.map((numerator) => rename(numerator.divide(points.w).remainder)),
  };
}
