import { UnivariatePolynomial } from '@sos/poly';
import { isolateRealRoots, maxBits, refineRoot, squareFreePart, type RootInterval } from '@sos/poly/internal';
import { bitLength, Rational } from '@sos/rational';
import { productEffort, type Work } from '@sos/runtime/internal';
import { peel, type Layer } from './peel.js';
import { hasRealRoot, splitIfNonNegative, type Square } from './squares.js';

const SIMPLEST = [0, 1, -1].map((x) => Rational.from(x));

/**
 * The core q as squares, unless it has a real root. At a rational t, the square (q(t) + q′(t)·(x − t)/2)²/q(t) touches q.
 * Where it stays below q, the difference is (x − t)² times a non-negative polynomial, which is treated likewise.
 * It gives up once a coefficient has more than `bitLimit` bits.
 */
export function univsos1(q: UnivariatePolynomial, work: Work, bitLimit = Infinity): Promise<Square[] | undefined> {
  const findLayer = async (core: UnivariatePolynomial): Promise<Layer | undefined> => {
    if (maxBits(core.numerators) > bitLimit) return undefined;
    for (const t of SIMPLEST) {
      const layer = await tangentLayer(core, t, SIMPLEST, work);
      if (layer) return layer;
    }
    // A layer proves q positive, which can cost far less than a search for its real roots.
    return core === q && (await hasRealRoot(q, work)) ? undefined : approachMinimisers(core, work);
  };
  return peel(q, findLayer, work);
}

/**
 * Tries ever closer points at each local minimiser of the positive q. Points just left of the smallest global
 * minimiser always work in the end, since the tangent square falls from there towards all the others.
 */
async function approachMinimisers(q: UnivariatePolynomial, work: Work): Promise<Layer> {
  const tried = new Set(SIMPLEST.map(String));
  const slope = q.derivative();
  const critical = squareFreePart(slope);
  const minimisers = (await isolateRealRoots(critical, work)).filter(({ lower }) => slope.signAt(lower) <= 0);
  for (let bits = 1; ; bits = Math.ceil(bits * 1.25)) {
    const points: Rational[] = [];
    for (const [i, interval] of minimisers.entries()) {
      const reach = sizeOf(interval).div(1n << BigInt(bits));
      const { lower, upper } = (minimisers[i] = await refineRoot(critical, interval, reach.div(16), work));
      const start = lower.sub(reach);
      points.push(Rational.simplestBetween(start, upper.add(reach)), Rational.simplestBetween(start, lower));
    }
    const witnesses = minimisers.map(({ lower }) => lower);
    for (const t of points) {
      if (tried.has(String(t))) continue;
      tried.add(String(t));
      const layer = await tangentLayer(q, t, witnesses, work);
      if (layer) return layer;
    }
  }
}

function sizeOf({ lower, upper }: RootInterval): Rational {
  return lower.sign() < 0 ? lower.neg() : upper;
}

/** The tangent square at t, if it stays below q. A look at the witnesses rules out most points cheaply. */
async function tangentLayer(
  q: UnivariatePolynomial,
  t: Rational,
  witnesses: readonly Rational[],
  work: Work,
): Promise<Layer | undefined> {
  const bits = maxBits(q.numerators) + q.degree * (bitLength(t.numerator) + bitLength(t.denominator));
  await work.spend(50 + (q.degree + 200) * productEffort(bits, bits));
  const [value, halfSlope] = [q.evaluate(t), q.derivative().evaluate(t).div(2)];
  if (value.sign() <= 0) return undefined;
  const base = UnivariatePolynomial.from([value.sub(halfSlope.mul(t)), halfSlope], q.variable);
  const weight = value.inverse();
  const factor = UnivariatePolynomial.of([-t.numerator, t.denominator], 1n, q.variable);
  const quotient = q.sub(base.mul(base).scale(weight)).exactQuotient(factor.mul(factor))!;
  for (const x of witnesses) {
    await work.spend(q.degree * productEffort(bits, 256));
    if (quotient.signAt(x) < 0) return undefined;
  }
  const rest = await splitIfNonNegative(quotient, work);
  return rest && { square: { weight, base }, rest: { ...rest, root: rest.root.mul(factor) } };
}
