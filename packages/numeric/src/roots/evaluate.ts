import { FixedPointRecurrence, largestTerm, withKernels, type Sized } from '@sos/poly/internal';
import { Float } from '@sos/rational/float';
import { productEffort } from '@sos/runtime/internal';
import { conjugate, logModulus, mul, norm, real, round, sub, type Complex } from './complex.js';

/** log₂ of the largest term of p at a point of this size. */
export function termScale(p: Sized, logRadius: number): number {
  return logRadius === -Infinity ? p.sizes[0] : largestTerm(p, logRadius);
}

/**
 * p(z), with an error below 2^−precision times its largest term.
 * Division by the real quadratic (t − z)(t − z̄) takes two products for each coefficient, where Horner's rule takes four.
 * Each step is in fixed point, with a unit that makes its error weigh the same in the result.
 */
export function evaluate(p: Sized, z: Complex, precision: number): Complex {
  const { coefficients } = p;
  const n = coefficients.length - 1;
  const logRadius = logModulus(z);
  if (logRadius === -Infinity) return real(Float.of(coefficients[0] ?? 0n));
  const top = largestTerm(p, logRadius);
  if (top === -Infinity) return real(Float.ZERO);
  const bits = Math.ceil(precision + 3 * Math.log2(n + 1)) + 4;
  const point = round(z, bits);
  const [trace, square] = [point.re.shift(1), norm(point).round(bits)];
  const [near, far] =
    divideInKernel(p, trace, square, { top, slope: logRadius, bits }) ??
    divide(p, trace, square, { top, slope: logRadius, bits });
  return sub(real(near), mul(real(far), conjugate(point)));
}

/** The largest term has `top` bits, log₂|z| is the `slope`, and each step keeps `bits` bits. */
type Scale = Record<'top' | 'slope' | 'bits', number>;

/** The last two of bⱼ = cⱼ + trace·bⱼ₊₁ − square·bⱼ₊₂. */
function divide({ coefficients }: Sized, trace: Float, square: Float, { top, slope, bits }: Scale): Float[] {
  let [near, far, nearUnit, farUnit] = [0n, 0n, 0, 0];
  for (let j = coefficients.length - 1; j >= 0; j--) {
    const unit = Math.floor(top - bits - j * slope);
    const next =
      (coefficients[j] >> BigInt(unit)) +
      ((near * trace.mantissa) >> BigInt(unit - nearUnit - trace.exponent)) -
      ((far * square.mantissa) >> BigInt(unit - farUnit - square.exponent));
    far = near;
    farUnit = nearUnit;
    near = next;
    nearUnit = unit;
  }
  return [Float.of(near, nearUnit), Float.of(far, farUnit)];
}

/** From this length on, the kernel makes up for loading the polynomial and the point. */
const KERNEL_LENGTH = 48;
const loaded = new WeakMap<Sized, FixedPointRecurrence | undefined>();

function divideInKernel(p: Sized, trace: Float, square: Float, { top, slope, bits }: Scale): Float[] | undefined {
  if (p.sizes.length < KERNEL_LENGTH) return undefined;
  if (!loaded.has(p))
    loaded.set(
      p,
      withKernels(() => new FixedPointRecurrence(p.coefficients)),
    );
  // bⱼ·zʲ is at most n² times the largest term.
  const growth = 2 * Math.log2(p.sizes.length);
  const last = loaded.get(p)?.run(trace, square.neg(), { top: top + growth, slope, bits: bits + growth });
  return last?.map(({ mantissa, exponent }) => Float.of(mantissa, exponent));
}

export function evaluationEffort(p: Sized, precision: number, pointBits = precision): number {
  return 10 + p.sizes.length * (0.25 + precision / 8000 + 2 * productEffort(precision, pointBits));
}

/** Splits a list into batches that are worth a message to a thread, and short enough to let a signal through. */
export function inBatches<T>(items: readonly T[], effortEach: number): { batches: T[][]; effort: number } {
  const size = Math.max(1, Math.min(Math.floor(5000 / effortEach), items.length));
  const batches = Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
  return { batches, effort: size * effortEach };
}
