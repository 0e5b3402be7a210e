import type { Limits } from '@sos/poly';
import { SosError } from '@sos/rational';
import { firstAnswer, withinEffort, type Work } from '@sos/runtime/internal';
import type { Certainty } from '@sos/rur';
import { findSolutions, type Solution } from '@sos/rur/systems';
import type { Proposition } from '@sos/syntax';
import type { Certificate } from '@sos/verify';
import { selected, type Branch } from './branch.js';
import { isAmongMany, onSimpleSlices } from './slices.js';

/** What is known of the real ones among infinitely many complex solutions. */
export type RealPart =
  | { readonly real: 'infinite' | 'some'; readonly point: Solution }
  | {
      readonly real: 'none' | 'finite';
      readonly solutions: readonly Solution[];
      readonly certificate: Certificate;
      readonly certainty: Certainty;
    }
  | { readonly real: 'unknown' };

export interface Examined {
  readonly variables: readonly string[];
  readonly conditions: readonly Proposition[];
  readonly branches: readonly Branch[];
  /** The branches that have infinitely many complex solutions. */
  readonly open: readonly Branch[];
  readonly limits: Limits;
}

/** Slices show most sets that are infinite. The prover finds the points that they miss, or proves that there are no more. */
export async function examineRealPart(
  { variables, conditions, branches, open, limits }: Examined,
  effort: number,
  work: Work,
): Promise<RealPart> {
  let known: RealPart = { real: 'unknown' };
  const isInfinite = async (branch: Branch, point: Solution, part: Work): Promise<boolean> => {
    if (known.real === 'unknown') known = { real: 'some', point };
    if (await isAmongMany(branch, variables.length, point, part)) known = { real: 'infinite', point };
    return known.real === 'infinite';
  };
  const seen = new Set<string>();
  const isNew = async (point: Solution, part: Work): Promise<boolean> => {
    const key = (await point.zero.around(-60, part)).map(({ z }) => z.re.inUnits(-40)).join();
    return !seen.has(key) && Boolean(seen.add(key));
  };
  const bySlices = async (part: Work): Promise<true | undefined> => {
    for (const branch of open) {
      for await (const point of onSimpleSlices(branch, variables.length, part))
        if ((await isNew(point, part)) && (await isInfinite(branch, point, part))) return true;
    }
    return undefined;
  };
  const byProver = async (part: Work): Promise<true | undefined> => {
    for await (const { polynomials, certificate } of (await import('./confine.js')).confine(
      variables,
      conditions,
      limits,
      part,
    )) {
      const solutions: Solution[] = [];
      let isAll = true;
      for (const branch of polynomials.some((p) => p.isConstant()) ? [] : branches) {
        const confined = [
          ...branch.equations,
          ...polynomials.map((p) => p.withVariables(branch.equations[0].variables)),
        ];
        const found = await findSolutions(confined, { complex: false, needsProof: true }, part);
        if (found.kind === 'infinite')
          throw new SosError('internal', 'finitely many values give infinitely many solutions');
        isAll &&= found.certainty.all === 'proved';
        for (const point of await selected(branch, found.solutions, part)) {
          solutions.push(point);
          if (
            !certificate &&
            open.includes(branch) &&
            (await isNew(point, part)) &&
            (await isInfinite(branch, point, part))
          )
            return true;
        }
      }
      const certainty = { each: 'proved', all: isAll ? 'proved' : 'probable' } as const;
      if (certificate) known = { real: solutions.length > 0 ? 'finite' : 'none', solutions, certificate, certainty };
    }
    return 'certificate' in known || undefined;
  };
  work.stage('looking for real solutions');
  await withinEffort(work, 2 * effort, (part) =>
    firstAnswer(part, [{ run: bySlices }, { run: byProver, share: 3, delay: 30_000 }]),
  );
  return known;
}
