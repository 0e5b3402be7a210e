import type { Solution } from '@sos/multivsos/internal';
import { VertexFinder, type Vertex } from '@sos/numeric/simplex';
import { heightOf, simplestPoint, type Test } from '@sos/prover';
import { exactly } from '@sos/prover/points';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import { partsIn } from '@sos/verify/internal/results';
import { climb } from './climb.js';
import { bound, contradict } from './cut-evidence.js';
import { doublesOf, type Cuts } from './cuts.js';
import type { Findings, Probe, Values } from './findings.js';

const FIRST_BOX = 4;
const LARGEST_BOX = 1e16;
const [FEW_STARTS, MANY_STARTS] = [1, 10];
const EFFORT_FOR_SIMPLER = 3e6;
const EFFORT_TO_MEND = 1e6;
/** The bits of a fraction that is worth shortening. */
const LONG = 8;

const rationalsOf = (point: Float64Array): Values => Array.from(point, (x) => exactly(x));

/**
 * The exchange method, for unknowns that enter linearly. A linear program picks values that satisfy the claims at the
 * points known, and a search for points at which they fail adds more. The points are the evidence.
 */
export class Exchange {
  #box = FIRST_BOX;
  /** The last vertex, which tells the exact method where to start. */
  #support: readonly number[] = [];
  readonly #rounds: number;

  constructor(
    readonly findings: Findings,
    readonly cuts: Cuts,
  ) {
    this.#rounds = 60 + 25 * findings.program.unknowns.length;
  }

  /** Whether the cuts have pushed the values far out, as they do if the objective has no bound or only a limit fails. */
  get isFarOut(): boolean {
    return this.#box > 1e4;
  }

  /** Looks for any values, in the middle of what the cuts allow, until the cuts contradict each other. */
  async findAny(onFarOut: (values: Values, work: Work) => Promise<void>, work: Work): Promise<void> {
    const { findings, cuts } = this;
    const roomiest = new VertexFinder([...findings.program.unknowns.map(() => 0), 1]);
    for (let round = 0; round < this.#rounds && !findings.best && !findings.final; round++) {
      work.stage('looking for values that satisfy the claims at sample points');
      const rows = cuts.all.map(({ row }) => [...row, -1]);
      const { point, support } = await roomiest.best(rows, this.#box, work);
      const [values, room] = [rationalsOf(point.slice(0, -1)), point.at(-1)!];
      const isPinched = room < 1e-12 && round % 8 === 0 && support.some((k) => cuts.all[k].piece.isStrict);
      if (room < -1e-13 || isPinched) await contradict(findings, cuts, support, work);
      if (findings.final) return;
      if (room < -1e-13) {
        if (this.isFarOut) await onFarOut(values, work);
        if (!this.#grow()) return;
      } else if (!(await this.#separate(values, work))) {
        const [known, probe] = [cuts.all.length, await this.#probe(await this.#simplest(values, work), work)];
        if (probe.kind !== 'refuted') return;
        if (cuts.all.length === known) return contradict(findings, cuts, support, work);
      }
    }
  }

  /** From some values, closes in on the best. `onFarOut` may show that there are none. */
  async optimise(onFarOut: (work: Work) => Promise<void>, work: Work): Promise<void> {
    const { findings } = this;
    for (let [round, slack] = [0, findings.gap.div(2n)]; round < 14 && !findings.isSettled; round++) {
      const outer = await this.tighten(work, onFarOut);
      if (!outer || findings.isSettled) break;
      const [top, start] = [findings.gainOf(outer), findings.best!];
      if (top.sub(start.gain).compare(slack) < 0) break;
      const valuesIn = (low: Rational, high: Rational | undefined, part: Work): Promise<Values> => {
        const share = top.sub(low.add(high ?? top).div(2n)).div(top.sub(start.gain));
        const between = outer.map((x, j) => exactly(x.add(start.values[j].sub(x).mul(share)).toNumber()));
        return this.#simplest(between, part, low, high);
      };
      const probe = await climb(findings, top, slack, valuesIn, (values, part) => this.#probe(values, part), work);
      if (probe.kind === 'unknown') break;
      slack = probe.kind === 'proved' ? findings.gap.div(2n) : slack.mul(round % 2 === 0 ? 1n : 100n);
      if (probe.kind === 'proved') await this.#bound(work);
    }
  }

  /** Cuts until the best vertex seems to satisfy the claims, proves the limit that this gives, and returns the vertex. */
  async tighten(work: Work, onFarOut?: (work: Work) => Promise<void>): Promise<Values | undefined> {
    const { findings } = this;
    while (this.#box < 2 * Math.max(...doublesOf(findings.best!.values).map(Math.abs))) if (!this.#grow()) break;
    for (;;) {
      const vertex = await this.#converge(work);
      if (vertex.boxEffect > findings.gap.toNumber() / 16 + 1e-13 * this.#box) {
        if (this.isFarOut) await onFarOut?.(work);
        if (findings.final) return undefined;
        if (this.#grow()) continue;
      }
      await this.#bound(work);
      return rationalsOf(vertex.point);
    }
  }

  /** Proves the claims for values that are known to satisfy them, or for simpler ones with a gain of at least `low`. */
  async adopt({ values, mender }: Solution, low: Rational | undefined, work: Work): Promise<Probe> {
    const mend = heightOf(values) > LONG * values.length ? await withinEffort(work, EFFORT_TO_MEND, mender) : undefined;
    for (let round = 0; round < 3; round++) {
      const shorter = mend && (await firstDecimals(values, mend, this.#test(low), work));
      // Simpler values may break the equations by too little for the search in doubles to see.
      const simple = shorter && round > 0 ? shorter : await this.#simplest(shorter ?? values, work, low);
      if (simple === values) break;
      const probe = await withinEffort(work, EFFORT_FOR_SIMPLER, (part) => this.#probe(simple, part));
      if (probe?.kind === 'proved') return probe;
      if (probe?.kind !== 'refuted') break;
    }
    return this.#probe(values, work);
  }

  /** Tries for a limit that equals the best gain. */
  async proveExactly(work: Work): Promise<void> {
    const { best, limit } = this.findings;
    if (!best || limit?.gain.equals(best.gain)) return;
    await this.cuts.addTight(best.values, work);
    await this.#bound(work);
  }

  /** Cuts that are found halfway to good values are deeper than those at the vertex. */
  async #converge(work: Work): Promise<Vertex> {
    const { findings, cuts } = this;
    const { gain, unknowns } = findings.program;
    const [, ...slopes] = partsIn(gain!, unknowns, []).map((part) => part.evaluate([]).toNumber());
    const gainOf = (point: Float64Array): number => point.reduce((sum, x, j) => sum + x * slopes[j], 0);
    const finder = new VertexFinder(slopes);
    let inner = doublesOf(findings.best!.values);
    for (let round = 0; ; round++) {
      work.stage('bounding the objective by sample points');
      const rows = cuts.all.map(({ row }) => row);
      const vertex = await finder.best(rows, this.#box, work);
      this.#support = vertex.support;
      const best = doublesOf(findings.best!.values);
      if (gainOf(best) > gainOf(inner)) inner = best;
      const isNear = gainOf(vertex.point) - gainOf(best) < 0.8 * findings.gap.toNumber();
      const isLoose = vertex.boxEffect > 0.01 * Math.abs(gainOf(vertex.point)) + findings.gap.toNumber();
      const enough = isLoose ? vertex.boxEffect / 4 : findings.gap.toNumber() / 16;
      if (isNear || !vertex.isFeasible || round === this.#rounds) return vertex;
      if (gainOf(vertex.point) - gainOf(inner) < enough) {
        if (!(await cuts.separate(rationalsOf(inner), MANY_STARTS, work))) return vertex;
        inner = best;
      } else if (unknowns.length > 1) {
        const middle = inner.map((x, j) => (x + vertex.point[j]) / 2);
        if (await cuts.separate(rationalsOf(middle), FEW_STARTS, work)) continue;
        inner = middle;
        await cuts.separate(rationalsOf(vertex.point), FEW_STARTS, work);
      } else if (!(await this.#separate(rationalsOf(vertex.point), work))) return vertex;
    }
  }

  #bound(work: Work): Promise<void> {
    return bound(this.findings, this.cuts, this.#support, work);
  }

  #grow(): boolean {
    if (this.#box >= LARGEST_BOX) return false;
    this.#box *= this.isFarOut ? 1024 : 16;
    return true;
  }

  async #separate(values: Values, work: Work): Promise<boolean> {
    return (await this.cuts.separate(values, FEW_STARTS, work)) || this.cuts.separate(values, MANY_STARTS, work);
  }

  async #probe(values: Values, work: Work): Promise<Probe> {
    const probe = await this.findings.probe(values, work);
    if (probe.kind === 'refuted') await this.cuts.learn(probe, work);
    return probe;
  }

  #simplest(values: Values, work: Work, low?: Rational, high?: Rational): Promise<Values> {
    return simplestPoint(values, this.#test(low, high), work);
  }

  /** Whether values have a gain in the range, and seem to satisfy the claims. */
  #test(low?: Rational, high?: Rational): Test {
    return async (candidate, work) => {
      await work.spend(5 + 3 * candidate.length);
      const gain = this.findings.gainOf(candidate);
      if ((low && gain.compare(low) < 0) || (high && gain.compare(high) > 0)) return false;
      return this.cuts.allow(candidate) && !(await this.cuts.separate(candidate, 3, work));
    };
  }
}

/** The values to as few significant digits as pass, with some of them then mended. */
async function firstDecimals(
  values: Values,
  mend: (values: Values) => Values,
  passes: Test,
  work: Work,
): Promise<Values | undefined> {
  for (let digits = 1; digits < 16; digits++) {
    const candidate = mend(values.map((x) => Rational.from(x.toPrecision(digits))));
    if (heightOf(candidate) < heightOf(values) && (await passes(candidate, work))) return candidate;
  }
  return undefined;
}
