import { conjugate, logModulus, sub } from '@sos/numeric/roots';
import type { Polynomial } from '@sos/poly';
import { constantTerm, variableKey, withValues } from '@sos/poly/internal';
import { SosError, type Rational } from '@sos/rational';
import { Float } from '@sos/rational/float';
import type { Work } from '@sos/runtime/internal';
import { evaluationEffort, type Box } from '@sos/verify/internal/enclosures';
import type { Kept } from '../numerical/box-tasks.js';
import { encloseNear, RADIUS, ROOM, type Proved } from '../numerical/enclose.js';
import { Refinement } from '../numerical/refine.js';
import { scaledSystem, type ScaledSystem } from '../numerical/system.js';
import { discOf, type Disc } from './discs.js';
import type { Zero } from './zero.js';

/** The solutions of a smaller system, among them all those at which its Jacobian has full rank. */
export type SolveSmaller = (equations: readonly Polynomial[], complex: boolean, work: Work) => Promise<readonly Zero[]>;

/** A simple solution of as many equations as unknowns, in a box that has passed Krawczyk's test. */
export class ZeroInBox implements Zero {
  readonly isReal: boolean;
  #refinement: Refinement | undefined;

  constructor(
    private readonly equations: readonly Polynomial[],
    private readonly system: ScaledSystem,
    private readonly box: Kept,
    private readonly solveSmaller: SolveSmaller,
  ) {
    this.isReal = box.isReal;
  }

  async around(logRadius: number, work: Work): Promise<Disc[]> {
    const { scaled, scales } = this.system;
    const wanted = logRadius - Math.max(...scales);
    if (2 - this.box.bits <= wanted) return this.#discsOf(this.box, 2);
    this.#refinement ??= new Refinement(scaled, await this.#proved(work));
    const box = await this.#refinement.within(wanted, work);
    return this.#discsOf(box, Math.ceil(Float.of(box.radius).log2()));
  }

  /** They do if the equations and they have a common solution in the box, where there is room for only one. */
  async vanishes(polynomials: readonly Polynomial[], work: Work): Promise<boolean> {
    const { variables } = this.equations[0];
    const values = new Map(polynomials.flatMap(valueGivenBy));
    const free = variables.filter((name) => !values.has(name));
    await work.spend([...this.equations, ...polynomials].reduce((sum, p) => sum + 20 + 3 * p.numerators.length, 0));
    const byKey = new Map([...values].map(([name, value]) => [variableKey(variables.indexOf(name)), value]));
    const reduced = [...this.equations, ...polynomials].map((p) => withValues(p, byKey).primitive());
    if (reduced.some(({ degree }) => degree === 0)) return false;
    const rest = [
      ...new Map(reduced.flatMap((p) => (p.isZero() ? [] : [[String(p), p.withVariables(free)] as const]))).values(),
    ];
    const room = this.#discsOf(this.box, Math.log2(ROOM * RADIUS));
    const fine = Math.min(...room.map(({ logRadius }) => logRadius)) - 4;
    // The solution is within an eighth of the room. A disc's points are within √2 times its radius in the norm of the boxes.
    const isWithin = (name: string, { z }: Disc): boolean => {
      const own = room[variables.indexOf(name)];
      return logModulus(sub(z, own.z)) < own.logRadius - 1;
    };
    if (![...values].every(([name, value]) => isWithin(name, discOf(value, fine)))) return false;
    if (free.length === 0) return true;
    const near = rest.length === free.length ? await this.#sameIn(rest, work) : undefined;
    for (const zero of near ? [near] : await this.solveSmaller(rest, !this.isReal, work)) {
      const discs = await zero.around(fine, work);
      const sides = [discs, discs.map((disc) => ({ ...disc, z: conjugate(disc.z) }))];
      if (sides.some((side) => side.every((disc, i) => isWithin(free[i], disc)))) return true;
    }
    return false;
  }

  multiplicity(): Promise<number> {
    return Promise.resolve(1);
  }

  async #proved(work: Work): Promise<Proved> {
    const [{ inverse, ...box }, { scaled }] = [this.box, this.system];
    if (inverse) return { box, inverse };
    await work.spend(evaluationEffort(scaled, box.bits));
    const again = await encloseNear(scaled, box.center, box.bits);
    if (!again) throw new SosError('internal', 'a box failed the test that it had passed');
    return again;
  }

  /** The solution of a square system, in some of the variables, to which Newton's method leads from here. */
  async #sameIn(equations: readonly Polynomial[], work: Work): Promise<Zero | undefined> {
    const [{ variables }, { bits }] = [this.equations[0], this.box];
    const places = equations[0].variables.map((name) => variables.indexOf(name));
    const system = scaledSystem(
      equations,
      work.random,
      places.map((i) => this.system.scales[i]),
    );
    await work.spend(2 * evaluationEffort(system.scaled, bits));
    const center = [0, variables.length].flatMap((first) => places.map((i) => this.box.center[first + i]));
    const enclosed = await encloseNear(system.scaled, center, bits);
    return (
      enclosed && new ZeroInBox(equations, system, { ...enclosed.box, inverse: enclosed.inverse }, this.solveSmaller)
    );
  }

  /** `logRadius` is in the box's units. */
  #discsOf({ center, bits }: Box, logRadius: number): Disc[] {
    return this.system.scales.map((scale, i, { length }) => ({
      z: { re: Float.of(center[i], scale - bits), im: Float.of(center[length + i], scale - bits) },
      logRadius: logRadius + scale - bits,
    }));
  }
}

/** The value that p = 0 gives, if p is linear in one variable. */
function valueGivenBy(p: Polynomial): [string, Rational][] {
  const [name, other] = p.occurringVariables();
  return p.degree === 1 && other === undefined ? [[name, constantTerm(p).div(p.terms()[0].coefficient).neg()]] : [];
}
