import { balancingScales, descend, FloatPolynomial, innerProduct, logCoefficients, type Objective } from '@sos/numeric';
import type { Polynomial } from '@sos/poly';
import { homogenise } from '@sos/poly/internal';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { freshName } from '@sos/verify/internal';
import { exactly } from '../rational/exactly.js';

/** A low point, and f there as a fraction of Σ |term|. Only a depth below about −10⁻¹⁵ shows a sign. */
export interface Valley {
  readonly point: Rational[];
  readonly depth: number;
}

/** Local minima of f relative to its size, without end. Such a measure treats far valleys like near ones. */
export async function* valleysOf(f: Polynomial, steps: number, work: Work): AsyncGenerator<Valley | undefined, void> {
  const z = freshName('z', f.variables);
  const form = homogenise(f.withVariables([...f.variables, z]), z, f.degree);
  await work.spend(20 + f.numerators.length * (5 + f.variables.length));
  const [plain, balanced] = [f.variables.map(() => 0), balancingScales([f])].map((scales) => ({
    scales,
    form: FloatPolynomial.normalised(form, [...scales, 0]),
  }));
  for (;;) {
    yield await descendOnSphere(balanced.form, f.degree, balanced.scales, steps, work);
    yield await descendOnSphere(plain.form, f.degree, plain.scales, steps, work);
    yield await descendInOrthant(f, balanced.scales, steps, work);
  }
}

/** The sphere holds Rⁿ together with its points at infinity. */
async function descendOnSphere(
  form: FloatPolynomial,
  degree: number,
  scales: readonly number[],
  steps: number,
  work: Work,
): Promise<Valley | undefined> {
  const objective: Objective = {
    effort: form.effort + 0.3,
    evaluate(y, gradient) {
      const norm = Math.sqrt(innerProduct(y, y));
      const unit = y.map((entry) => entry / norm);
      const value = form.evaluate(unit, gradient);
      for (let i = 0; i < y.length; i++) gradient[i] = (gradient[i] - degree * value * unit[i]) / norm;
      return value;
    },
  };
  const start = Float64Array.from({ length: scales.length + 1 }, () => work.random.normal());
  const { x } = await descend(objective, start, { steps }, work);
  const depth = objective.evaluate(x, start) / form.magnitude;
  const affine = scales.map((_, i) => x[i] / (x[scales.length] || 1e-30));
  return affine.every(Number.isFinite)
    ? { point: affine.map((entry, i) => exactly(entry, scales[i])), depth }
    : undefined;
}

/**
 * With the signs of the variables fixed, f = P − N for sums of positive terms. log P − log N, over the logarithms
 * of the variables, is blind to scale, so it finds valleys whose coordinates differ by many orders of magnitude.
 */
async function descendInOrthant(
  f: Polynomial,
  scales: readonly number[],
  steps: number,
  work: Work,
): Promise<Valley | undefined> {
  const signs = scales.map(() => (work.random.int(2) === 0 ? 1 : -1));
  const logs = logCoefficients(f);
  const terms = f.exponents.map((exponents, k) => ({
    exponents,
    log: logs[k],
    positive:
      exponents.reduce((sign, e, i) => (e % 2 === 0 ? sign : sign * signs[i]), f.numerators[k] > 0n ? 1 : -1) > 0,
  }));
  const [positive, negative] = [true, false].map((side) => terms.filter((term) => term.positive === side));
  if (negative.length === 0) return undefined;

  const objective: Objective = {
    effort: 0.5 + terms.length * (0.04 + 0.004 * scales.length),
    evaluate(u, gradient) {
      gradient.fill(0);
      return logOfSum(positive, u, 1, gradient) - logOfSum(negative, u, -1, gradient);
    },
  };
  const spread = 4 ** work.random.int(3);
  const start = Float64Array.from(scales, (scale) => scale + spread * work.random.normal());
  const { x, value } = await descend(objective, start, { steps, enough: -0.1 }, work);
  if (!x.every((u) => Math.abs(u) < 1e5)) return undefined;
  const point = [...x].map((u, i) => exactly(signs[i] * 2 ** (u - Math.floor(u)), Math.floor(u)));
  return { point, depth: Math.tanh((value * Math.LN2) / 2) };
}

/** log₂ Σ 2^(log + exponents·u). Its gradient, times the sign, is added to `gradient`. */
function logOfSum(
  terms: readonly { exponents: readonly number[]; log: number }[],
  u: Float64Array,
  sign: number,
  gradient: Float64Array,
): number {
  const sizes = new Float64Array(terms.length);
  let [largest, sum] = [-Infinity, 0];
  terms.forEach(({ exponents, log }, k) => {
    sizes[k] = log;
    for (let i = 0; i < u.length; i++) sizes[k] += exponents[i] * u[i];
    largest = Math.max(largest, sizes[k]);
  });
  for (let k = 0; k < sizes.length; k++) sum += sizes[k] = Math.exp((sizes[k] - largest) * Math.LN2);
  terms.forEach(({ exponents }, k) => {
    for (let i = 0; i < u.length; i++) gradient[i] += (sign * exponents[i] * sizes[k]) / sum;
  });
  return largest + Math.log2(sum);
}
