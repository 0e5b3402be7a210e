import type { Sum, Summand } from '@sos/multivsos/internal';
import { nonnegativeCombination } from '@sos/numeric/simplex';
import { Polynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Fact } from '../../kernel/facts.js';
import { auxiliariesIn, type Goal } from '../../kernel/goal.js';
import { leadingCoefficient, ratioOf } from '../../kernel/signs.js';
import { homogenised } from './homogenise.js';
import type { Piece } from './pieces.js';

/** A sum as the semidefinite search takes it, and what its parts are in the goal. */
export interface Gathered {
  readonly sum: Sum;
  /** For each summand: its pieces, and the number by which its numerator and divisor were divided. */
  readonly groups: readonly { readonly pieces: readonly Piece[]; readonly scale: Rational }[];
  /** Each inequality is the fact's polynomial times the weight, modulo the equalities. */
  readonly sources: readonly { readonly fact: Fact; readonly weight: Rational }[];
}

/** Pieces with one root and one divisor are added up. Everything is scaled alike, so that symmetry shows. */
export async function gather(
  pieces: readonly Piece[],
  goal: Goal,
  constants: readonly string[],
  work: Work,
): Promise<Gathered> {
  const usable = goal.constraints.filter(({ polynomial, implied, spare, defines }) => {
    const isPlain = auxiliariesIn([polynomial], goal).every(({ name }) => constants.includes(name));
    return isPlain && polynomial.degree > 0 && !implied && !spare && (!defines || constants.includes(defines));
  });
  const byKey = new Map<string, Piece[]>([['', []]]);
  for (const piece of pieces) {
    const key = `${piece.divisors.map(({ polynomial }) => polynomial).join()}${hasRoot(piece) ? ` ${piece.root!.index} ${String(piece.root!.radicand)}` : ''}`;
    if (!byKey.get(key)?.push(piece)) byKey.set(key, [piece]);
  }
  const one = Polynomial.constant(1n, goal.f.variables);
  const wide = [...byKey.values()].map((group) => {
    const divisor = (group[0]?.divisors ?? []).reduce((p, { polynomial }) => p.mul(polynomial), one);
    const scale = sizeOf(divisor);
    const numerator = Polynomial.sum([one.scale(0n), ...group.map((piece) => piece.numerator)]).scale(scale.inverse());
    return {
      pieces: group,
      scale,
      numerator,
      divisor: divisor.scale(scale.inverse()),
      root: group[0] && hasRoot(group[0]) ? group[0].root : undefined,
    };
  });
  const all = [
    ...usable.map((c) => c.polynomial),
    ...wide.flatMap(({ numerator, divisor, root }) => [numerator, divisor, root?.radicand ?? one]),
  ];
  const occurring = new Set(all.flatMap((p) => p.occurringVariables()));
  const variables = goal.f.variables.filter((name) => occurring.has(name));
  const narrow = (p: Polynomial): Polynomial => p.withVariables(variables);
  const normal = (p: Polynomial): Polynomial => narrow(p.scale(sizeOf(p).inverse()));

  const bounds = await essential(
    usable.flatMap((c) => (c.relation === '=' ? [] : normal(c.polynomial))),
    work,
  );
  const sources: Gathered['sources'][number][] = [];
  for (const g of bounds.map((each) => each.withVariables(goal.f.variables))) {
    await work.spend(0);
    const same = goal.constraints.filter((c) => c.relation !== '=' && ratioOf(c.polynomial, g)?.sign() === 1);
    const fact = same.find((c) => c.relation === '>') ?? same[0];
    sources.push({ fact, weight: sizeOf(fact.polynomial).inverse() });
  }
  const summands = wide.map(({ numerator, divisor, root }): Summand => ({
    numerator: narrow(numerator),
    divisor: narrow(divisor),
    root: root && { index: root.index, radicand: narrow(root.radicand) },
  }));
  const equalities = usable.flatMap((c) => (c.relation === '=' ? normal(c.polynomial) : []));
  const sum = {
    variables,
    constants: constants.filter((name) => occurring.has(name)),
    summands,
    inequalities: bounds,
    equalities,
  };
  return { sum: homogenised(sum), groups: wide, sources };
}

export function hasRoot({ root }: Piece): boolean {
  return root !== undefined && !root.radicand.equals(1n);
}

/** The positive number by which p differs from a polynomial with coprime integer coefficients. */
function sizeOf(p: Polynomial): Rational {
  return leadingCoefficient(p).div(leadingCoefficient(p.primitive())).abs();
}

/** Without repetitions, and without the linear ones that the others imply, as a + b ≥ c and its like do a ≥ 0. */
export async function essential(inequalities: readonly Polynomial[], work: Work): Promise<Polynomial[]> {
  let kept = [...new Map(inequalities.map((g) => [String(g), g])).values()];
  if (kept.length > 40 || kept.every((g) => g.degree > 1 || g.numerators.length === 1)) return kept;
  for (const g of kept.filter((each) => each.degree === 1)) {
    const others = kept.filter((other) => other !== g);
    const parts = [Polynomial.constant(1n, g.variables), ...others.filter((other) => other.degree === 1)];
    if (await nonnegativeCombination(g, parts, work)) kept = others;
  }
  return kept;
}
