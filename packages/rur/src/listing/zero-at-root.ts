import { logModulus, polishRoots, separateRoots, type Root } from '@sos/numeric/roots';
import { UnivariatePolynomial, type Polynomial } from '@sos/poly';
import { countedGcd, evaluateOnCurve, isolateRealRoots, refineRoot, sized } from '@sos/poly/internal';
import type { RootInterval, Sized } from '@sos/poly/internal';
import { Rational, SosError } from '@sos/rational';
import { Float } from '@sos/rational/float';
import { productEffort, type Work } from '@sos/runtime/internal';
import type { Parametrization } from '../solutions.js';
import { accuracyOf, discOf, quotientOf, valueOn, type Disc } from './discs.js';
import type { Zero } from './zero.js';

/** A disc of radius at most 2^logRadius around one root of w. */
type RootAt = (logRadius: number, work: Work) => Promise<Disc>;

/** A quotient of two integer polynomials in t. */
type Fraction = readonly [top: Sized, bottom: Sized];

/** What the solutions of one parametrization share. */
class Curve {
  /** The bits that the last root needed beyond those of its coordinates. The next one starts there. */
  loss = 32;
  readonly denominator: Sized;
  readonly numerators: readonly Sized[];
  readonly #factors = new Map<string, Fraction>();

  constructor(
    readonly points: Parametrization,
    /** Over the denominator, it gives the multiplicities. Without it they are 1. */
    readonly multiplicities?: UnivariatePolynomial,
  ) {
    this.denominator = sized(points.denominator.numerators);
    this.numerators = points.numerators.map(({ numerators }) => sized(numerators));
  }

  /** The factor of w at whose roots p is 0, and the rest of w. */
  async split(p: Polynomial, work: Work): Promise<Fraction> {
    const { w, numerators, denominator } = this.points;
    const key = String(p);
    if (!this.#factors.has(key)) {
      const [value] = await evaluateOnCurve([p], numerators, denominator, work);
      const common = UnivariatePolynomial.of(await countedGcd(w.numerators, value.numerators, work));
      this.#factors.set(key, [sized(common.numerators), sized(w.exactQuotient(common)!.numerators)]);
    }
    return this.#factors.get(key)!;
  }
}

/** The real solutions by rising t, and then, if they are wanted, one of each conjugate pair. */
export async function zerosAtRoots(
  points: Parametrization,
  wanted: { readonly complex: boolean; readonly multiplicities?: UnivariatePolynomial },
  work: Work,
): Promise<Zero[]> {
  const { w } = points;
  if (points.kind === 'none') return [];
  work.stage('isolating real solutions');
  const curve = new Curve(points, wanted.multiplicities);
  const reals = (await isolateRealRoots(w, work)).map((root) => new ZeroAtRoot(curve, true, realRootAt(w, root)));
  if (!wanted.complex || reals.length === w.degree) return reals;
  const others = (await separateRoots(w.numerators, work)).filter(({ z }) => z.im.sign() !== 0);
  if (reals.length + 2 * others.length !== w.degree) throw new SosError('internal', 'a complex root was lost');
  return [...reals, ...others.map((root) => new ZeroAtRoot(curve, false, complexRootAt(w, root)))];
}

function realRootAt(w: UnivariatePolynomial, interval: RootInterval): RootAt {
  return async (logRadius, work) => {
    interval = await refineRoot(w, interval, Rational.from(2n).pow(logRadius - 1), work);
    return discOf(interval.lower, logRadius);
  };
}

/** Some root is within degree·|w/w′| of any point. */
function complexRootAt(w: UnivariatePolynomial, root: Root): RootAt {
  const [p, slope] = [w, w.derivative()].map(({ numerators }) => sized(numerators));
  return async (logRadius, work) => {
    const target = Math.min(logRadius, Math.floor(root.logGap) - 4);
    for (let spare = 32; ; spare *= 2) {
      [root] = await polishRoots(w.numerators, [root], Math.ceil(logModulus(root.z)) - target + spare, work);
      const near = { z: root.z, logRadius: target - spare };
      const step = quotientOf(valueOn(p, near), valueOn(slope, near));
      if (step && Math.max(logModulus(step.z), step.logRadius) + 2 + Math.log2(w.degree) <= target)
        return { z: root.z, logRadius: target };
    }
  };
}

class ZeroAtRoot implements Zero {
  #discs: Disc[] | undefined;

  constructor(
    private readonly curve: Curve,
    readonly isReal: boolean,
    private readonly rootAt: RootAt,
  ) {}

  async around(logRadius: number, work: Work): Promise<Disc[]> {
    if (this.#discs?.every((disc) => disc.logRadius <= logRadius)) return this.#discs;
    return (this.#discs = await this.#quotients(this.curve.points.numerators, this.curve.numerators, logRadius, work));
  }

  async vanishes(polynomials: readonly Polynomial[], work: Work): Promise<boolean> {
    for (const p of polynomials) {
      const [common, rest] = await this.curve.split(p, work);
      for (let bits = 64; ; bits *= 2) {
        const [own, other] = await this.#values([common, rest], -bits, work);
        if (accuracyOf(own) >= 1) return false;
        if (accuracyOf(other) >= 1) break;
      }
    }
    return true;
  }

  async multiplicity(work: Work): Promise<number> {
    const { multiplicities } = this.curve;
    if (!multiplicities) return 1;
    const [{ z }] = await this.#quotients([multiplicities], [sized(multiplicities.numerators)], -3, work);
    return Number(z.re.inUnits(0));
  }

  async #quotients(
    tops: readonly UnivariatePolynomial[],
    integers: readonly Sized[],
    logRadius: number,
    work: Work,
  ): Promise<Disc[]> {
    const { curve } = this;
    for (;;) {
      const [below, ...above] = await this.#values([curve.denominator, ...integers], logRadius - curve.loss, work);
      const discs = above.map((value, i) => {
        const [top, bottom] = [times(value, curve.points.denominator.denominator), times(below, tops[i].denominator)];
        // Two constants have an exact quotient, which must be cut off somewhere.
        return quotientOf({ ...top, logRadius: Math.max(top.logRadius, logModulus(bottom.z) + logRadius - 8) }, bottom);
      });
      const excess = Math.max(...discs.map((disc) => (disc ? disc.logRadius - logRadius : curve.loss - logRadius)));
      if (excess <= 0) {
        curve.loss = Math.max(32, curve.loss + Math.ceil(excess / 2));
        return discs as Disc[];
      }
      curve.loss += excess + 16;
    }
  }

  async #values(polynomials: readonly Sized[], logRadius: number, work: Work): Promise<Disc[]> {
    const t = await this.rootAt(Math.min(Math.floor(logRadius), -32), work);
    const values: Disc[] = [];
    for (const p of polynomials) {
      await work.spend(
        5 + p.sizes.length * (this.isReal ? 1 : 4) * (0.2 + productEffort(p.sizes.length - t.logRadius, -t.logRadius)),
      );
      values.push(valueOn(p, t));
    }
    return values;
  }
}

function times({ z, logRadius }: Disc, integer: bigint): Disc {
  const factor = Float.of(integer);
  return { z: { re: z.re.mul(factor), im: z.im.mul(factor) }, logRadius: logRadius + factor.log2() };
}
