// The range of a quotient, a root, a minimum or a maximum, from those of its operands.
import type { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import { compared } from '@sos/verify/internal';
import { contradiction, scaledSum, unlessNegative } from '../../kernel/arguments.js';
import { assume, derive, isNothing, isPositive, positive, product, scaled, shown } from '../../kernel/facts.js';
import type { Argument, Fact, Sum } from '../../kernel/facts.js';
import type { Choice } from '../../kernel/goal.js';
import { floorOfMultiple, type Floor } from '../algebra/ends.js';
import { byFloor, floorBy, highest, isStrict, opposite, type Part, type Parts } from './parts.js';

/** A variable v, and the conditions that define it, in the checker's order. */
export interface Defined {
  readonly v: Polynomial;
  readonly facts: readonly Fact[];
  readonly choice?: Choice;
}

const SIDES = ['lower', 'upper'] as const;

/** The facts are v·divisor − dividend = 0 and divisor² > 0. */
export function quotient({ v, facts }: Defined, [dividend, divisor]: readonly Part[], parts: Parts): Part {
  const sign = [divisor.lower, divisor.upper].findIndex((floor) => floor && floor.value.sign() >= 0);
  if (sign < 0 || facts.length < 2) return { value: v };
  const [[equation, nonzero], below] = [facts, sign === 0 ? divisor : opposite(divisor)];
  const range = parts.rangeOf(below);
  const weak = derive([...below.lower!.sum, product([], below.lower!.value)], below.value);
  const strict =
    weak.relation === '>'
      ? weak
      : positive(below.value, (atMostZero) => contradiction([product([atMostZero, weak]), product([nonzero])]));

  const floorOf = (side: bigint): Floor | undefined => {
    const direction = sign === 0 ? side : -side;
    const top = direction > 0n ? dividend.lower : dividend.upper;
    if (!top) return undefined;
    const bottom = top.value.sign() < 0 ? range.lower!.floor : range.upper?.floor.neg();
    if (bottom?.isZero()) return undefined;
    // (v − level)·divisor = dividend − level·divisor
    const level = bottom ? top.value.div(bottom) : Rational.ZERO;
    const rest = floorOfMultiple(level.neg(), range)!;
    const sum = [
      ...top.sum,
      ...rest.sum,
      product([], top.value.add(rest.value)),
      scaled(equation, side * (sign === 0 ? 1n : -1n)),
    ];
    return floorBy(derive(sum, v.scale(side).sub(level), [strict]), level);
  };
  return { value: v, lower: floorOf(1n), upper: floorOf(-1n) };
}

/** The facts are vⁱⁿᵈᵉˣ − radicand = 0, and v ≥ 0 if that is known. */
export async function root({ v, facts }: Defined, radicand: Part, index: number, parts: Parts): Promise<Part> {
  const [equation, sign] = facts;
  let known: Part = { value: v, lower: sign && floorBy(sign) };

  /** Were side·v below the level, its power would be beyond the radicand's end. */
  const raise = async (side: 'lower' | 'upper', levelFor: (end: Rational) => Rational | undefined): Promise<void> => {
    const [end, direction, other] =
      side === 'lower' ? [radicand.lower, 1n, 'upper' as const] : [radicand.upper, -1n, 'lower' as const];
    const level = end && levelFor(end.value);
    if (!end || !level || (known[side] && (level.compare(known[side].value) || Number(isStrict(end))) <= 0)) return;
    const excess = v.scale(direction).sub(level);
    for (const relation of ['<=', '<'] as const) {
      const beyond = assume(compared(excess, relation));
      const power = (await parts.power({ ...known, [other]: floorBy(beyond, level.neg()) }, index))[other];
      const sum = power && [...power.sum, ...end.sum, scaled(equation, direction)];
      const absurd = power && sum && refutationBy(sum, power.value.add(end.value));
      if (!absurd) continue;
      const fact =
        relation === '<='
          ? positive(excess, () => absurd, beyond)
          : shown(excess, unlessNegative(excess, beyond, absurd));
      known = { ...known, [side]: floorBy(fact, level) };
      return;
    }
  };
  // The sign of an odd root comes first, since its powers are then monotone.
  for (const side of sign ? [] : SIDES) await raise(side, (end) => (end.sign() >= 0 ? Rational.ZERO : undefined));
  for (const side of SIDES) await raise(side, (end) => rootBelow(end, index, parts.bits));
  return known;
}

/** The facts are v − operand ≥ 0 for each operand, and the choice says that one of these is 0. */
export function maximum({ v, facts, choice }: Defined, operands: readonly Part[]): Part {
  const isAbsolute = operands.length === 2 && operands[0].value.equals(operands[1].value.neg());
  const lower = highest(
    isAbsolute
      ? { value: Rational.ZERO, sum: scaledSum([product([facts[0]]), product([facts[1]])], Rational.of(1n, 2n)) }
      : undefined,
    ...operands.map(({ lower: floor }, i) => floor && { ...floor, sum: [...floor.sum, scaled(facts[i])] }),
  );
  const ends = operands.flatMap(({ upper }) => upper ?? []);
  if (!choice || ends.length < operands.length) return { value: v, lower };
  const level = ends.map(({ value }) => value).reduce((least, value) => (value.compare(least) < 0 ? value : least));
  const cases = choice.alternatives.map(({ constraints }, i) => ({
    hypotheses: constraints,
    choices: [],
    argument: byFloor(ends[i], level, scaled(constraints[0], -1n)),
  }));
  return { value: v, lower, upper: floorBy(shown(v.neg().sub(level), { kind: 'either', choice, cases }), level) };
}

/** The argument that a sum cannot be −excess, if it plainly cannot. */
export function refutationBy(summands: Sum, excess: Rational): Argument | undefined {
  const sum = summands.filter((each) => !isNothing(each));
  return (excess.sign() || Number(sum.some(isPositive))) > 0 ? contradiction(sum, excess.neg()) : undefined;
}

/** The simplest number up to the real root of x, or of |x| with the sign of x, whose power agrees with x in so many bits. */
function rootBelow(x: Rational, index: number, bits: number): Rational | undefined {
  if (x.isZero()) return x;
  const size = Math.abs(x.toNumber()) ** (1 / index);
  if (!(size > 1e-100 && size < 1e100)) return undefined;
  // A guess that is too high only fails to be proved.
  const between = (low: number, high: number): Rational =>
    Rational.simplestBetween(size * (x.sign() - low), size * (x.sign() - high));
  const exact = between(2 ** -50, -(2 ** -50));
  const isShort = Number(exact.denominator) ** 2 * size < 2 ** 36;
  return isShort ? exact : between(Math.max(2 ** -bits / index, 2 ** -43), 2 ** -46);
}
