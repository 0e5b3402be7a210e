import { bitLength, gcd } from '@sos/rational';

/** An integer polynomial in one variable: its coefficients, lowest degree first. */
export type Coefficients = readonly bigint[];

export function trimmed(a: Coefficients): Coefficients {
  let length = a.length;
  while (length > 0 && a[length - 1] === 0n) length--;
  return length === a.length ? a : a.slice(0, length);
}

/** The gcd of the coefficients and of `start`. */
export function contentOf(a: Coefficients, start = 0n): bigint {
  let content = start < 0n ? -start : start;
  for (let i = a.length - 1; i >= 0 && content !== 1n; i--) {
    if (a[i] !== 0n) content = gcd(content, a[i]);
  }
  return content;
}

/** The polynomial divided by its content, with a positive leading coefficient. */
export function primitivePart(a: Coefficients): Coefficients {
  const content = contentOf(a);
  return dividedBy(a, (a.at(-1) ?? 0n) < 0n ? -content : content);
}

export function dividedBy(a: Coefficients, divisor: bigint): Coefficients {
  return divisor === 1n ? a : a.map((c) => c / divisor);
}

export function scaledBy(a: Coefficients, factor: bigint): Coefficients {
  return factor === 1n ? a : a.map((c) => c * factor);
}

export function maxBits(a: Coefficients): number {
  let [least, greatest] = [0n, 0n];
  for (const c of a) {
    if (c > greatest) greatest = c;
    else if (c < least) least = c;
  }
  return Math.max(bitLength(greatest), bitLength(-least));
}

/** a + tˢʰⁱᶠᵗ·b, not trimmed. */
export function addShifted(a: Coefficients, b: Coefficients, shift = 0): bigint[] {
  const sum = [...a];
  while (sum.length < b.length + shift) sum.push(0n);
  for (let i = 0; i < b.length; i++) sum[i + shift] += b[i];
  return sum;
}

export function sameCoefficients(a: Coefficients, b: Coefficients): boolean {
  return a.length === b.length && a.every((c, i) => c === b[i]);
}

/** qⁿ·a(p/q), for a with n + 1 coefficients. Halving keeps the factors balanced, where products are fastest. */
export function evaluateScaled(a: Coefficients, p: bigint, q: bigint): bigint {
  if (a.length > 32) {
    const half = a.length >> 1;
    const [low, high] = [a.slice(0, half), a.slice(half)].map((part) => evaluateScaled(part, p, q));
    return low * q ** BigInt(a.length - half) + high * p ** BigInt(half);
  }
  let [value, power] = [0n, 1n];
  for (let i = a.length - 1; i >= 0; i--, power *= q) value = value * p + a[i] * power;
  return value;
}
