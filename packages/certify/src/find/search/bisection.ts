import { smallPoints } from '@sos/prover/points';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import type { ClaimAtPoint } from '@sos/verify/internal/results';
import { climb } from './climb.js';
import { riseAlong } from './curves.js';
import { shortDecimalIn } from './cut-evidence.js';
import { claimAt, type Failure, type Findings, type Probe, type Values } from './findings.js';

const FIRST_GLANCE = 150_000;
const [LONG_LOOK, LONG_LOOK_EVERY] = [16, 8];
const EFFORT_FOR_EVIDENCE = 3e6;
const MOST_POINTS = 12;
const FAR = 2n ** 100n;

/** The search for one unknown, which may enter in any way. It assumes nothing of the set of good values but to guess. */
export class Bisection {
  /** Values that are not refuted within this effort are taken to be good, until a proof is wanted. */
  #glance = FIRST_GLANCE;

  constructor(private readonly findings: Findings) {}

  /** Tries simple values, and then those that the counterexamples so far leave open. */
  async findAny(work: Work): Promise<void> {
    const { findings } = this;
    const large = [10n, 100n, 10_000n, 10n ** 8n].flatMap((x) => [x, -x].map((each) => [Rational.from(each)]));
    const open: Values[] = [];
    for (const [round, values] of [...smallPoints(1, 7), ...large, [Rational.of(1n, 100n)]].entries()) {
      if (!(await this.#glanceAt(values, work))) open.push(values);
      if (!findings.best && (round === 6 || round === 15)) await this.#exclude(undefined, work);
      if (findings.best || findings.final) return;
    }
    for (let effort = 1e6; open.length > 0; effort *= 4) {
      for (const values of open.splice(0)) {
        const probe = await withinEffort(work, effort, (part) => findings.probe(values, part));
        if (findings.best) return;
        if (!probe) open.push(values);
      }
    }
  }

  /** The first step up from the best values has this gain, and later ones grow. */
  async optimise(firstStep: Rational, work: Work): Promise<void> {
    const { findings } = this;
    const { gap } = findings;
    for (let round = 0; round < 8 && !findings.isSettled; round++) {
      const top = await this.#narrow(firstStep, work);
      if (findings.isSettled) return;
      if (!top) return void (findings.reason ??= 'the objective seems to have no bound, but that was not proved');
      if (top.sub(findings.best!.gain).compare(gap.mul('3/4')) > 0) {
        const valuesIn = (low: Rational, high = top.sub(gap.div(64n))): Values => this.#simplestIn(low, high);
        const probe = await climb(findings, top, gap.mul('3/4'), valuesIn, findings.probe.bind(findings), work);
        if (probe.kind === 'refuted') this.#glance *= 4;
        if (probe.kind === 'refuted') continue;
      }
      const { gain } = findings.best!;
      if (!findings.isSettled) await this.#exclude(shortDecimalIn(top, top.add(gap.div(8n))), work);
      if (findings.best!.gain.equals(gain)) return;
    }
  }

  /** The least gain that is known to fail, once it is just above one that seems not to. */
  async #narrow(firstStep: Rational, work: Work): Promise<Rational | undefined> {
    const { findings } = this;
    const start = findings.best!.values;
    let [low, step, hasRisen] = [findings.best!.gain, firstStep, false];
    let undecided = 0;
    const gains = findings.failures.map(({ values }) => findings.gainOf(values));
    if (findings.limit) gains.push(findings.limit.gain);
    let high = gains.filter((gain) => gain.compare(low) > 0).sort((a, b) => a.compare(b))[0] as Rational | undefined;
    while (!findings.isSettled && (!high || high.sub(low).compare(findings.gap.div(2n)) > 0)) {
      const reach = high && high.sub(low).compare(step.mul(3n)) < 0 ? high.sub(low).div(3n) : step.div(2n);
      const values = this.#simplestIn(low.add(reach), low.add(reach.mul(2n)));
      // A wrong guess misleads all later steps, so now and then one gets a long look, which shows what refuting costs.
      const [before, isLong] = [work.spent, undecided % LONG_LOOK_EVERY === 0];
      const probe = await this.#glanceAt(values, work, this.#glance * (isLong ? LONG_LOOK : 1));
      if (probe?.kind === 'refuted') this.#glance = Math.max(this.#glance, 2 * (work.spent - before));
      if (!probe) undecided++;
      if (probe?.kind === 'refuted' || probe?.kind === 'undefined') high = findings.gainOf(values);
      else [low, step] = [findings.gainOf(values), high?.sub(low) ?? step.mul(4n)];
      if (!high && !hasRisen && step.compare(1000n) > 0) {
        hasRisen = true;
        for (const from of new Set([start, findings.best!.values]))
          if (!findings.final) await riseAlong(findings, [from, [Rational.from(this.#slope.sign())]], work, 5e6);
      }
      if (!high && step.compare(FAR) > 0) return undefined;
    }
    return high;
  }

  /** Shows by the counterexamples that no gain is above the limit. A value that they leave open is tried, and gives one more. */
  async #exclude(limit: Rational | undefined, work: Work): Promise<void> {
    const { findings } = this;
    const isUsable = ({ values, certificate }: Failure): boolean =>
      'proof' in certificate &&
      certificate.proof.kind === 'point' &&
      (!limit || findings.gainOf(values).compare(findings.best!.gain) > 0);
    const nearest = findings.failures
      .filter(isUsable)
      .sort((a, b) => findings.gainOf(a.values).compare(findings.gainOf(b.values)));
    const failures = nearest.slice(0, 1);
    const pointOf = ({ claim, point }: Failure): ClaimAtPoint => claimAt(claim, point, findings.program);
    while (failures.length <= MOST_POINTS) {
      const points = failures.map(pointOf);
      const judgement = await withinEffort(work, EFFORT_FOR_EVIDENCE, (part) => findings.conclude(points, limit, part));
      if (judgement?.kind !== 'refuted') return;
      const probe = await this.#glanceAt([...judgement.point.values()], work, EFFORT_FOR_EVIDENCE);
      if (probe?.kind !== 'refuted' || !isUsable(probe) || points.some((each) => isSame(each, pointOf(probe)))) return;
      failures.push(probe);
    }
  }

  #glanceAt(values: Values, work: Work, effort = this.#glance): Promise<Probe | undefined> {
    return withinEffort(work, effort, (part) => this.findings.probe(values, part));
  }

  get #slope(): Rational {
    return this.findings.gainOf([Rational.ONE]).sub(this.findings.gainOf([Rational.ZERO]));
  }

  #simplestIn(low: Rational, high: Rational): Values {
    const [a, b] = [low, high].map((gain) => gain.sub(this.findings.gainOf([Rational.ZERO])).div(this.#slope));
    return [Rational.simplestBetween(a, b)];
  }
}

const isSame = (a: ClaimAtPoint, b: ClaimAtPoint): boolean => JSON.stringify(a) === JSON.stringify(b);
