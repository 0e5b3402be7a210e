import { parseClaim, Polynomial } from '@sos/poly';
import { constantTerm, variableKey } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { assume, isProduct, valueOf, type Fact } from '../../kernel/facts.js';
import { factsIn, hypothesesOf } from '../../kernel/premises.js';
import { Ranges } from './ranges.js';

const NAMES = ['x', 'y', 'z'];
const [x, y, z] = NAMES.map((_, i) => variableKey(i));

async function narrowed(given: readonly string[]) {
  const { constraints } = parseClaim('x + y + z >= 0', { given, variables: NAMES });
  const facts = constraints.map(assume);
  const ranges = new Ranges(NAMES);
  return { facts, ranges, refutation: await withWork({}, (work) => ranges.narrow(facts, work)) };
}

/** Multiplies out every step that leads to the fact. */
function expectDerived({ polynomial, reason }: Fact): void {
  if (reason.kind !== 'sum') return;
  const multiple = reason.divisors.reduce((p, divisor) => p.mul(divisor.polynomial), polynomial);
  expect(String(Polynomial.sum(reason.sum.map(valueOf)).sub(multiple))).toBe('0');
  expect(reason.sum.filter(isProduct).every(({ weight }) => weight.sign() > 0)).toBe(true);
  for (const premise of [...factsIn(reason.sum), ...reason.divisors]) expectDerived(premise);
}

test.each([
  [['-1 <= x <= 2', '-3 <= y <= 1'], x + y, '-6', '3'],
  [['1 <= x <= 2', '3 <= y <= 4', 'z = x*y - 1'], z, '2', '7'],
  [['x^2 + y^2 <= 9/4'], y, '-3/2', '3/2'],
  [['x^2 >= 4', '-1 <= x <= 5'], x, '2', '5'],
])('%j gives the exact range, with its reasons', async (given, monomial, least, greatest) => {
  const { lower, upper } = (await narrowed(given)).ranges.of(monomial);
  expect(constantTerm(lower!.fact.polynomial).neg()).toEqual(Rational.from(least));
  expect(constantTerm(upper!.fact.polynomial)).toEqual(Rational.from(greatest));
  for (const end of [lower!, upper!]) expectDerived(end.fact);
});

test('an empty range is refuted from just the facts that empty it, and ends that touch must be strict', async () => {
  const { facts, refutation } = await narrowed(['x^2 + y^2 < 1', 'z >= 7', 'x >= 1']);
  expect(new Set(hypothesesOf(refutation!))).toEqual(new Set([facts[0], facts[2]]));
  expect((await narrowed(['x^2 + y^2 <= 1', 'x >= 1'])).refutation).toBeUndefined();
});
