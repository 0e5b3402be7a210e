import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { indexOf, Sparse, variableAt, type Variable } from '../../tactics/clauses/theory/sparse.js';
import { Freedom } from './freedom.js';
import type { Solution } from '../local/local-solver.js';

/**
 * A rational point near the solution, at which the equations hold if all goes well. Variables are rounded one by one
 * until the equations are linear in the others, and those are then solved for exactly. An equation that contradicts
 * earlier ones is passed over, so the caller must test the point.
 */
export async function repair(
  equations: readonly Sparse[],
  { x, units }: Pick<Solution, 'x' | 'units'>,
  precision: number,
  work: Work,
): Promise<Rational[]> {
  const rounded = (variable: Variable): Rational => {
    const i = indexOf(variable);
    return shortNear(x[i], precision * Math.max(Math.abs(x[i]), Math.min(1, units[i])), precision ** (-1 / 3));
  };
  const [system, freedom] = [new Echelon(units), new Freedom({ x, units })];
  for (const p of equations.some(({ degree }) => degree > 1) ? equations : []) {
    await work.spend(freedom.effort);
    freedom.impose(p);
  }
  const sizeOf = (variable: Variable): number => Math.abs(x[indexOf(variable)]) / units[indexOf(variable)];
  /** A product is 0 by its smallest factor. */
  const simplified = (p: Sparse): Sparse =>
    p.size === 1 && p.degree > 1 ? Sparse.term(p.variables.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a))) : p;
  for (let open = equations; open.length > 0;) {
    const known = system.known();
    await work.spend(open.reduce((sum, p) => sum + 3 * p.size, known.size));
    open = open.map((p) => simplified(p.at(known)));
    const linear = open.filter((p) => p.degree <= 1);
    open = open.filter((p) => p.degree > 1);
    for (const p of linear) await system.add(p, work);
    if (linear.length > 0) continue;
    const variable = mostEntangled(open, freedom, work);
    freedom.impose(Sparse.term(variable));
    await work.spend(2 * freedom.effort);
    await system.add(Sparse.shifted(variable, rounded(variable)), work);
  }
  await work.spend(10 * x.length);
  const variables = Array.from(x, (_, i) => variableAt(i));
  const free = new Map(variables.flatMap((each) => (system.solved.has(each) ? [] : [[each, rounded(each)] as const])));
  return variables.map((each) => free.get(each) ?? system.solved.get(each)!.at(free).constant);
}

/** A fraction with a small denominator if one is near enough, and else a decimal: those share their denominators. */
function shortNear(x: number, error: number, smallDenominator: number): Rational {
  const simplest = Rational.simplestBetween(x - error, x + error);
  if (simplest.denominator <= Math.min(smallDenominator, 1000)) return simplest;
  const exponent = Math.floor(Math.log10(error));
  return Rational.from(10n)
    .pow(exponent)
    .mul(BigInt(Math.round(x / 10 ** exponent)));
}

/** The free variable that is in most terms that are not linear, by lot among near ties, so that another try takes another way. */
function mostEntangled(equations: readonly Sparse[], freedom: Freedom, { random }: Work): Variable {
  const counts = new Map<Variable, number>();
  for (const monomial of equations.flatMap((p) => [...p.terms.keys()])) {
    for (const x of monomial.length > 1 ? monomial.split('') : []) counts.set(x, (counts.get(x) ?? 0) + 1);
  }
  const weightOf = (x: Variable): number => (freedom.of(indexOf(x)) > 1e-10 ? 1 : 1e-3);
  const lots = [...counts].map(([x, count]) => [x, count * weightOf(x) * (1 + 1.5 * random.float())] as const);
  return lots.reduce((a, b) => (b[1] > a[1] ? b : a))[0];
}

/** Linear equations, each solved for a variable that occurs in no other. */
class Echelon {
  readonly solved = new Map<Variable, Sparse>();

  constructor(private readonly units: Float64Array) {}

  known(): Map<Variable, Rational> {
    return new Map([...this.solved].flatMap(([x, value]) => (value.degree === 0 ? [[x, value.constant]] : [])));
  }

  async add(equation: Sparse, work: Work): Promise<void> {
    const terms = [...equation.terms].flatMap(([x, c]) => [...(this.solved.get(x) ?? Sparse.term(x)).scale(c).terms]);
    const p = Sparse.of(terms);
    let effort = 3 * terms.length + this.solved.size / 20;
    if (p.degree > 0) {
      // The steepest variable moves least.
      const slopeOf = (x: Variable): number => Math.abs(p.terms.get(x)!.toNumber()) * this.units[indexOf(x)];
      const pivot = p.variables.reduce((a, b) => (slopeOf(b) > slopeOf(a) ? b : a));
      const change = p.scale(p.terms.get(pivot)!.inverse().neg());
      for (const [x, value] of this.solved) {
        if (!value.terms.has(pivot)) continue;
        this.solved.set(x, value.add(change.scale(value.terms.get(pivot)!)));
        effort += 5 * (value.size + change.size);
      }
      this.solved.set(pivot, change.add(Sparse.term(pivot)));
    }
    await work.spend(effort);
  }
}
