import { UnivariatePolynomial } from '@sos/poly';
import { isolateRealRoots, maxBits, refineRoot, squareFreePart, type RootInterval } from '@sos/poly/internal';
import { bitLength, Rational } from '@sos/rational';
import { productEffort, type Work } from '@sos/runtime/internal';
import { peel, type Layer } from './peel.js';
import { splitIfNonNegative, type Square } from './squares.js';

const SIMPLEST = [0, 1, -1].map((x) => Rational.from(x));

/**
 * A positive q as squares. At a rational t, the square (q(t) + q′(t)·(x − t)/2)²/q(t) touches q. Where it stays below q,
 * the difference is (x − t)² times a non-negative polynomial of lower degree, which is treated likewise.
 * It gives up once a coefficient has more than `bitLimit` bits.
 */
export function univsos1(q: UnivariatePolynomial, work: Work, bitLimit = Infinity): Promise<Square[] | undefined> {
  return peel(q, async (core) => (maxBits(core.numerators) > bitLimit ? undefined : findTangent(core, work)), work);
}

/**
 * Tries the simplest points, then ever closer ones at each local minimiser. Points just left of the smallest global
 * minimiser always work in the end, since the tangent square falls from there towards all the others.
 */
async function findTangent(q: UnivariatePolynomial, work: Work): Promise<Layer> {
  const tried = new Set<string>();
  const firstLayer = async (points: Rational[], witnesses: Rational[]): Promise<Layer | undefined> => {
    for (const t of points) {
      if (tried.has(t.toString())) continue;
      tried.add(t.toString());
      const layer = await tangentLayer(q, t, witnesses, work);
      if (layer) return layer;
    }
    return undefined;
  };
  const simple = await firstLayer(SIMPLEST, SIMPLEST);
  if (simple) return simple;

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
    const layer = await firstLayer(
      points,
      minimisers.map(({ lower }) => lower),
    );
    if (layer) return layer;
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
