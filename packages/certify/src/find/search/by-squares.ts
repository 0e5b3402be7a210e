import { findUnknowns, greatestSlack, type LinearClaim, type Solution } from '@sos/multivsos/internal';
import { giveUpAtLimit, simplestNear } from '@sos/prover';
import { exactly } from '@sos/prover/points';
import { Rational } from '@sos/rational';
import { firstAnswer, withinEffort, type Work } from '@sos/runtime/internal';
import { partsIn } from '@sos/verify/internal/results';
import type { Exchange } from './exchange.js';
import { polynomialClaimsOf } from './polynomial-claims.js';

/** How often the degrees rise by 2. */
const LAST_STEP = 4;

/** Looks for the unknowns and for sums of squares together, in one semidefinite program. That finds values on a thin set too. */
export class BySquares {
  #claims: LinearClaim[] | undefined;

  constructor(private readonly exchange: Exchange) {}

  async findAny(work: Work): Promise<void> {
    const claims = await this.#polynomialClaims(work);
    const from = async (step: number, outer: Work): Promise<true | undefined> => {
      if (!claims || step > LAST_STEP) return undefined;
      const run = async (part: Work): Promise<true | undefined> => {
        const solution = await solve(claims, step, part);
        return (solution && (await this.exchange.adopt(solution, undefined, part)).kind === 'proved') || undefined;
      };
      return firstAnswer(outer, [{ run }, { run: (part) => from(step + 1, part), delay: 2e6 * 2 ** step, share: 0.4 }]);
    };
    await from(0, work);
  }

  async optimise(work: Work): Promise<void> {
    const { findings } = this.exchange;
    const claims = await this.#polynomialClaims(work);
    for (let step = 0, idle = 0; claims && step <= LAST_STEP && idle < 2 && !findings.isSettled; step++) {
      const { gap, best } = findings;
      const floor = Rational.from(best!.gain.floor() - 1n);
      const slack = await greatestSlack([...claims, this.#atLeast(floor)], step, gap.toNumber() / 256, work).catch(
        none,
      );
      const top = slack === undefined ? undefined : floor.add(exactly(slack));
      if (top && top.sub(findings.best!.gain).compare(gap.div(2n)) < 0) idle++;
      else if (top && (await this.#reach(claims, step, top, work))) await this.exchange.tighten(work);
    }
  }

  /** A simple optimum is tried exactly, for about as long as a level just below it took. */
  async #reach(claims: readonly LinearClaim[], step: number, top: Rational, work: Work): Promise<boolean> {
    const { findings } = this.exchange;
    const attain = async (level: Rational, part: Work): Promise<boolean> => {
      const solution = await solve([...claims, this.#atLeast(level)], step, part);
      return solution !== undefined && (await this.exchange.adopt(solution, level, part)).kind === 'proved';
    };
    const before = work.spent;
    let drop = findings.gap.div(4n);
    while (!(await attain(simplestNear(top.sub(drop), drop.div(2n)), work))) {
      drop = drop.mul(100n);
      if (top.sub(drop.mul(2n)).compare(findings.best!.gain) <= 0) return false;
    }
    const simple = simplestNear(top, findings.gap.div(64n));
    const isSurprising = findings.gap.mul(simple.denominator ** 2n).compare('1/10') < 0;
    if (isSurprising && simple.compare(findings.best!.gain) > 0)
      await withinEffort(work, 1e6 + 2 * (work.spent - before), (part) => attain(simple, part));
    return true;
  }

  #atLeast(level: Rational): LinearClaim {
    const { gain, unknowns } = this.exchange.findings.program;
    return { parts: partsIn(gain!.sub(level), unknowns, []), constraints: [] };
  }

  async #polynomialClaims(work: Work): Promise<LinearClaim[] | undefined> {
    if (this.#claims) return this.#claims;
    const claims: LinearClaim[] = [];
    for (const piece of this.exchange.cuts.pieces) {
      const own = await polynomialClaimsOf(piece, work);
      if (!own) return undefined;
      claims.push(...own);
    }
    return (this.#claims = claims);
  }
}

const none = (error: unknown): undefined => void giveUpAtLimit(error);

function solve(claims: readonly LinearClaim[], step: number, work: Work): Promise<Solution | undefined> {
  return findUnknowns(claims, step, work).catch(none);
}
