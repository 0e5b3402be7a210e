import { Polynomial } from '@sos/poly';
import { coefficientsIn } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { compared, unlimitedArithmetic } from '@sos/verify/internal';
import { byEmptySet, unlessNegative } from '../../kernel/arguments.js';
import { assume, follows, product, repeated, type Fact } from '../../kernel/facts.js';
import { concluded, isRefutation, keeping, refutation, withConditions } from '../../kernel/goal.js';
import type { Goal, Outcome } from '../../kernel/goal.js';
import type { Arithmetic } from '../../kernel/identities.js';
import { bySign } from '../algebra/cases.js';
import { decideBySamples } from './by-samples.js';

// Where an equality holds, any other polynomial may give way to its remainder by it. That lowers the degree in one
// variable, or removes the variable, and so shrinks the projection by far more than it costs.

/** An equality, as a divisor in y. */
interface Pivot {
  readonly equality: Fact;
  readonly y: string;
}

export function hasPivot({ f, constraints }: Goal): boolean {
  return pivotOf([...constraints, assume(compared(f, '<'))], []) !== undefined;
}

export async function decideModuloEqualities(goal: Goal, work: Work): Promise<Outcome> {
  if (isRefutation(goal)) return refute(goal, [], work);
  const negative = assume(compared(goal.f, '<'));
  const outcome = await refute(refutation(withConditions(goal, negative)), [], work);
  return concluded(outcome, (argument) => unlessNegative(goal.f, negative, byEmptySet(argument)));
}

/** `done` lists the variables that have been divided in, of which the last may be again. */
function refute(goal: Goal, done: readonly string[], work: Work): Promise<Outcome> {
  const pivot = pivotOf(goal.constraints, done);
  if (!pivot) return decideBySamples(goal, work);
  const leading = coefficientsIn(pivot.equality.polynomial, pivot.y).at(-1)!;
  const divided = async (branch: Goal, nonzero?: Fact): Promise<Outcome> => {
    const earlier = done.filter((name) => name !== pivot.y);
    const [replaced, remainders] = [dividends(goal.constraints, pivot, earlier), [] as Fact[]];
    for (const fact of replaced) remainders.push(await remainderOf(fact, pivot, nonzero, unlimitedArithmetic(work)));
    const rest = keeping(branch, (condition) => !replaced.includes(condition));
    return refute(withConditions(rest, ...remainders), [...earlier, pivot.y], work);
  };
  if (leading.isConstant()) return divided(goal);
  return bySign(goal, leading.mul(leading), ['<=', '>'], (branch, relation, hypothesis) =>
    relation === '>' ? divided(branch, hypothesis) : decideBySamples(branch, work),
  );
}

/** A variable is finished before the next is begun, and what still has it then is left alone. */
function pivotOf(constraints: readonly Fact[], done: readonly string[]): Pivot | undefined {
  const candidates = constraints.flatMap((equality) => {
    const g = equality.polynomial;
    return (equality.relation === '=' ? g.occurringVariables() : []).flatMap((y) => {
      const earlier = y === done.at(-1) ? done.slice(0, -1) : done;
      if (earlier.some((name) => g.degreeIn(name) > 0)) return [];
      if (dividends(constraints, { equality, y }, earlier).length === 0) return [];
      const cost = [y === done.at(-1) ? 0 : 1, g.degreeIn(y), coefficientsIn(g, y).at(-1)!.degree, g.degree];
      return { equality, y, cost };
    });
  });
  return candidates.sort((a, b) => a.cost.reduce((order, entry, k) => order || entry - b.cost[k], 0)).at(0);
}

function dividends(constraints: readonly Fact[], { equality, y }: Pivot, earlier: readonly string[]): Fact[] {
  const degree = equality.polynomial.degreeIn(y);
  const isReducible = (p: Polynomial): boolean =>
    p.degreeIn(y) >= degree && earlier.every((name) => p.degreeIn(name) === 0);
  return constraints.filter((fact) => fact !== equality && isReducible(fact.polynomial));
}

/**
 * With u the leading coefficient of g, u²ᵏ·h = q·g + r. So r stands in the same relation to 0 as h does. Unless u is
 * a constant, `nonzero` says that u² > 0.
 */
async function remainderOf(
  fact: Fact,
  { equality, y }: Pivot,
  nonzero: Fact | undefined,
  math: Arithmetic,
): Promise<Fact> {
  const { polynomial: h, relation } = fact;
  const { k, root, q, r } = await pseudoDivide(h, equality.polynomial, y, math);
  const own =
    relation === '='
      ? { multiplier: root.mul(root), equality: fact }
      : relation === '>'
        ? product([fact, ...repeated(nonzero!, k)])
        : product([fact], 1n, root);
  return follows({ polynomial: r, relation }, [own, { multiplier: q.neg(), equality }]);
}

/** root²·h = q·g + r, where root = uᵏ, and r has a lower degree in y than g. */
async function pseudoDivide(
  h: Polynomial,
  g: Polynomial,
  y: string,
  math: Arithmetic,
): Promise<{ k: number; root: Polynomial; q: Polynomial; r: Polynomial }> {
  const u = coefficientsIn(g, y).at(-1)!;
  let [k, q, r] = [0, h.scale(0n), h];
  while (r.degreeIn(y) >= g.degreeIn(y)) {
    await math.work.spend(10 + 5 * r.numerators.length + q.numerators.length);
    const top = coefficientsIn(r, y).at(-1)!.exactQuotient(u);
    if (top) {
      const term = top.mul(Polynomial.variable(y, h.variables).pow(r.degreeIn(y) - g.degreeIn(y)));
      [q, r] = [q.add(term), r.sub(await math.multiply(term, g))];
    } else [k, q, r] = [k + 1, await math.product([q, u, u]), await math.product([r, u, u])];
  }
  return { k, root: u.pow(k), q, r };
}
