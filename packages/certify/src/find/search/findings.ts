import type { Point } from '@sos/prover';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Certificate } from '@sos/verify';
import {
  claimWith,
  evidenceStatements,
  isUndefinedAt,
  restrictionsAt,
  type ClaimAtPoint,
  type Claims,
  type Evidence,
  type NamedRoot,
  type Unbounded,
} from '@sos/verify/internal/results';
import { judge, judgeAll, type Judgement } from '../judge.js';

export type Values = readonly Rational[];

/** Values at which a claim fails. */
export interface Failure {
  readonly values: Values;
  readonly claim: number;
  readonly point: Point;
  readonly certificate: Certificate;
}

export type Probe = { readonly kind: 'proved' | 'unknown' | 'undefined' } | ({ readonly kind: 'refuted' } & Failure);

/** What is known of a problem so far. All of it has passed the checker. */
export class Findings {
  best:
    | {
        readonly values: Values;
        readonly gain: Rational;
        readonly certificates: Certificate[];
        readonly domain: Certificate[];
      }
    | undefined;
  /** An answer that leaves nothing to search for. */
  final: Unbounded | { readonly kind: 'infeasible'; readonly evidence: Evidence } | undefined;
  readonly failures: Failure[] = [];
  /** Whether the values that satisfy the claims are known to form an interval. */
  isInterval = false;
  /** Why the last search for a proof gave up. */
  reason: string | undefined;
  #byPoints: { readonly gain: Rational; readonly evidence: Evidence } | undefined;

  constructor(
    readonly program: Claims,
    /** The limit is to come nearer than this to the best gain. The search may pass through wider gaps first. */
    public gap: Rational,
    private readonly onChange: () => void = () => undefined,
  ) {}

  /** No values have a greater gain. */
  get limit(): { readonly gain: Rational; readonly evidence: Evidence } | undefined {
    let limit = this.#byPoints;
    for (const { values, claim, certificate } of this.isInterval && this.best ? this.failures : []) {
      const gain = this.gainOf(values);
      if (gain.compare(this.best!.gain) > 0 && (!limit || gain.compare(limit.gain) < 0))
        limit = { gain, evidence: { kind: 'counterexample', claim, certificate } };
    }
    return limit;
  }

  get isSettled(): boolean {
    const { best, limit } = this;
    if (this.final || !best) return this.final !== undefined;
    return !this.program.gain || (limit !== undefined && limit.gain.sub(best.gain).compare(this.gap) < 0);
  }

  gainOf(values: Values): Rational {
    return this.program.gain?.evaluate(values) ?? Rational.ZERO;
  }

  /** Decides the claims at these values. */
  async probe(values: Values, work: Work): Promise<Probe> {
    const { program } = this;
    const isSame = (other: Values | undefined): boolean => other?.join() === values.join();
    const known = this.failures.find((failure) => isSame(failure.values));
    if (known) return { kind: 'refuted', ...known };
    if (isSame(this.best?.values)) return { kind: 'proved' };
    const domain = isUndefinedAt(program, values)
      ? undefined
      : await judgeAll(restrictionsAt(program, values), program.limits, work);
    if (domain?.kind !== 'proved') return { kind: 'undefined' };
    const statements = program.claims.map((_, index) => claimWith(program, index, values));
    const outcome = await judgeAll(statements, program.limits, work);
    if (outcome.kind === 'unknown') {
      this.reason = `claim ${outcome.index + 1} was left open at the values tried: ${outcome.reason}`;
      return outcome;
    }
    const gain = this.gainOf(values);
    if (outcome.kind === 'refuted')
      this.failures.push({ values, claim: outcome.index, point: outcome.point, certificate: outcome.certificate });
    else if (!this.best || gain.compare(this.best.gain) >= 0)
      this.best = { values, gain, certificates: outcome.certificates, domain: domain.certificates };
    this.onChange();
    return outcome.kind === 'proved' ? outcome : { kind: 'refuted', ...this.failures.at(-1)! };
  }

  /** Tries to show by these points that no gain is above `limit`, or with none that there are no values. */
  async conclude(
    points: readonly ClaimAtPoint[],
    limit: Rational | undefined,
    work: Work,
    root?: NamedRoot,
  ): Promise<Judgement> {
    work.stage('gathering the evidence');
    const { domain, conclusion } = evidenceStatements(this.program, points, limit, root);
    const judgement = await judge(conclusion, this.program.limits, work, true);
    if (judgement.kind !== 'proved') return judgement;
    const defined = await judgeAll(domain, this.program.limits, work);
    if (defined.kind !== 'proved') return defined;
    const { certificate } = judgement;
    const evidence: Evidence = {
      kind: 'points',
      points,
      ...(root && { root }),
      domain: defined.certificates,
      certificate,
    };
    if (!limit) this.final = { kind: 'infeasible', evidence };
    else if (!this.#byPoints || limit.compare(this.#byPoints.gain) < 0) this.#byPoints = { gain: limit, evidence };
    this.onChange();
    return judgement;
  }
}

export function claimAt(claim: number, point: Point, { claims }: Claims): ClaimAtPoint {
  return { claim, point: Object.fromEntries(claims[claim].variables.map((x) => [x, String(point.get(x) ?? 0)])) };
}
