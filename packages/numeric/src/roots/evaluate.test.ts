import { sized } from '@sos/poly/internal';
import { Float } from '@sos/rational/float';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, logModulus, mul, real, sub } from './complex.js';
import { evaluate, termScale } from './evaluate.js';

test.each([10, 60])('a value of %d terms is as near to the exact one as was asked', (length) => {
  const coefficients = fc.array(fc.bigInt(-(2n ** 300n), 2n ** 300n), { minLength: length, maxLength: length });
  const part = fc.oneof(fc.constant(0n), fc.bigInt(-(2n ** 90n), 2n ** 90n));
  const exponent = fc.constantFrom(-400, -91, -90, -88, 0, 70);
  const precision = fc.constantFrom(1, 50, 700, 8000);
  const law = fc.property(coefficients, part, part, exponent, precision, (p, re, im, exponent, precision) => {
    const z = { re: Float.of(re, exponent), im: Float.of(im, exponent) };
    const exact = p.reduceRight((value, c) => add(mul(value, z), real(Float.of(c))), real(Float.ZERO));
    const error = logModulus(sub(evaluate(sized(p), z, precision), exact));
    expect(error).toBeLessThanOrEqual(termScale(sized(p), logModulus(z)) - precision);
  });
  fc.assert(law, { seed: 1, numRuns: 100 });
});
