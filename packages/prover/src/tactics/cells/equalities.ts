import { Polynomial } from '@sos/poly';
import { coefficientsIn } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { compared, unlimitedArithmetic } from '@sos/verify/internal';
import { proved } from '../../kernel/finding.js';
import { contradiction, product, writeCone, type Arithmetic } from '../../kernel/cones.js';
import { Ledger } from '../../kernel/ledger.js';
import { isRefutation, refutation, type Goal, type Outcome } from '../../kernel/goal.js';
import { bySign } from '../algebra/cases.js';
import { decideBySamples } from './by-samples.js';

// Where an equality holds, any other polynomial may give way to its remainder by it. That lowers the degree in one
// variable, or removes the variable, and so shrinks the projection by far more than it costs.

/** The equality numbered `item`, as a divisor in y. */
interface Pivot {
  readonly item: number;
  readonly y: string;
}

export function hasPivot({ f, constraints }: Goal): boolean {
  return pivotOf([...constraints, compared(f, '<')], []) !== undefined;
}

export function decideModuloEqualities(goal: Goal, work: Work): Promise<Outcome> {
  if (isRefutation(goal)) return refute(goal, [], work);
  return bySign(goal, goal.f, ['>=', '<'], async (branch, relation) => {
    if (relation === '>=') return proved(writeCone({ terms: product([goal.constraints.length]) }));
    const outcome = await refute(refutation(branch), [], work);
    return outcome.verdict === 'nonnegative' ? proved({ kind: 'empty', proof: outcome.proof }) : outcome;
  });
}

/** `done` lists the variables that have been divided in, of which the last may be again. */
function refute(goal: Goal, done: readonly string[], work: Work): Promise<Outcome> {
  const pivot = pivotOf(goal.constraints, done);
  if (!pivot) return decideBySamples(goal, work);
  const leading = coefficientsIn(goal.constraints[pivot.item].polynomial, pivot.y).at(-1)!;
  const divided = async (branch: Goal): Promise<Outcome> => {
    const [ledger, replaced] = [new Ledger(branch), new Set<number>()];
    const earlier = done.filter((name) => name !== pivot.y);
    for (const item of dividends(goal.constraints, pivot, earlier)) {
      await addRemainder(ledger, item, pivot, goal.constraints.length, unlimitedArithmetic(work));
      replaced.add(item);
    }
    ledger.keep((_, item) => !replaced.has(item));
    return ledger.close(await refute(ledger.goal, [...earlier, pivot.y], work));
  };
  if (leading.isConstant()) return divided(goal);
  return bySign(goal, leading.mul(leading), ['<=', '>'], (branch, relation) =>
    relation === '>' ? divided(branch) : decideBySamples(branch, work),
  );
}

/** A variable is finished before the next is begun, and what still has it then is left alone. */
function pivotOf(constraints: Goal['constraints'], done: readonly string[]): Pivot | undefined {
  const candidates = constraints.flatMap(({ polynomial: g, relation }, item) =>
    (relation === '=' ? g.occurringVariables() : []).flatMap((y) => {
      const earlier = y === done.at(-1) ? done.slice(0, -1) : done;
      if (earlier.some((name) => g.degreeIn(name) > 0)) return [];
      if (dividends(constraints, { item, y }, earlier).length === 0) return [];
      const cost = [y === done.at(-1) ? 0 : 1, g.degreeIn(y), coefficientsIn(g, y).at(-1)!.degree, g.degree];
      return { item, y, cost };
    }),
  );
  return candidates.sort((a, b) => a.cost.reduce((order, entry, k) => order || entry - b.cost[k], 0)).at(0);
}

function dividends(constraints: Goal['constraints'], { item, y }: Pivot, earlier: readonly string[]): number[] {
  const degree = constraints[item].polynomial.degreeIn(y);
  return constraints.flatMap(({ polynomial: p }, i) =>
    i !== item && p.degreeIn(y) >= degree && earlier.every((name) => p.degreeIn(name) === 0) ? i : [],
  );
}

/**
 * With u the leading coefficient of g, u²ᵏ·h = q·g + r. So r stands in the same relation to 0 as h does. Unless u is
 * a constant, the constraint numbered `positive` says that u² > 0.
 */
async function addRemainder(
  ledger: Ledger,
  item: number,
  pivot: Pivot,
  positive: number,
  math: Arithmetic,
): Promise<void> {
  const { polynomial: h, relation } = ledger.goal.constraints[item];
  const { k, root, q, r } = await pseudoDivide(h, ledger.polynomialOf(pivot.item), pivot.y, math);
  const multiples = [{ item: pivot.item, cofactor: q.neg() }];
  if (relation === '>=') {
    ledger.lemma({ polynomial: r, relation }, writeCone({ terms: product([item], 1n, root), multiples }));
  } else if (relation === '>') {
    const constraints = [...ledger.goal.constraints, compared(r, '<=')];
    const terms = [...product([item, ...new Array<number>(k).fill(positive)]), ...product([constraints.length - 1])];
    ledger.lemma({ polynomial: r, relation }, writeCone(contradiction(terms, multiples, constraints)));
  } else {
    const both = [...multiples, { item, cofactor: root.mul(root) }];
    const negated = both.map((multiple) => ({ ...multiple, cofactor: multiple.cofactor.neg() }));
    const [proof, converse] = [both, negated].map((list) => writeCone({ terms: [], multiples: list }));
    ledger.lemma({ polynomial: r, relation }, proof, converse);
  }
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
