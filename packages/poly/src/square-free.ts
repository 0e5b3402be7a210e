/** A factor, and how often it divides. */
export interface Factor<P> {
  readonly factor: P;
  readonly multiplicity: number;
}

interface Divisible<P> {
  readonly degree: number;
  sub(other: P): P;
  exactQuotient(divisor: P): P | undefined;
}

/**
 * Yun's algorithm: f as a constant times powers of coprime square-free factors. It yields each pair whose gcd it
 * needs, so that the caller may compute that at once or as long work. `derive` must kill no factor of f.
 */
export function* yun<P extends Divisible<P>>(f: P, derive: (p: P) => P): Generator<[P, P], Factor<P>[], P> {
  const factors: Factor<P>[] = [];
  let [rest, derivative] = [f, derive(f)];
  for (let multiplicity = 0; rest.degree > 0; multiplicity++) {
    const factor = yield [rest, derivative];
    if (multiplicity > 0 && factor.degree > 0) factors.push({ factor, multiplicity });
    rest = rest.exactQuotient(factor)!;
    derivative = derivative.exactQuotient(factor)!.sub(derive(rest));
  }
  return factors;
}
