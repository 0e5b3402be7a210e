import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { pointOf, refuted, type Refuted } from '../../kernel/finding.js';
import { GoodPoints } from '../../points/local/good-points.js';
import { claimOf, shownBy, type Tactic } from '../../kernel/goal.js';
import { Tree } from './tree.js';

const SHARE_OF_DESCENTS = 0.15;
/** In units of Σ |term|. */
const NEAR_ZERO = 1e-11;

/** Branch and bound. It needs some room: a claim that is tight somewhere is left to the other methods. */
export const byBranching: Tactic = async (goal, _, work) => {
  const { polynomial: f, constraints, variables } = claimOf(goal);
  const points = GoodPoints.of({ f, constraints });
  const tree = points && Tree.of({ f, constraints }, false);
  if (!points || !tree) return undefined;
  const look = async (start: Float64Array, part: Work): Promise<Refuted | 'tight' | undefined> => {
    const rough = await points.descend(start, part);
    if (!rough || rough.value > 1e-4 * rough.magnitude) return undefined;
    const minimum = await points.sharpen(rough, part);
    if (Math.abs(minimum.value) <= NEAR_ZERO * Math.max(minimum.magnitude, 1e-9)) return 'tight';
    const found = minimum.value < 0 ? await points.exactNear(minimum, -minimum.value / 2, part) : undefined;
    return found && found.value.sign() < 0 ? refuted(pointOf(variables, found.point)) : undefined;
  };
  tree.aimAt(Rational.ZERO);
  for (let onDescents = 0; !tree.isClosed;) {
    if (tree.isStuck) return undefined;
    work.stage('splitting the set into boxes', tree.size);
    await tree.grow(work);
    const before = work.spent;
    const start = onDescents <= SHARE_OF_DESCENTS * before ? tree.nextStart(work) : undefined;
    const seen = start && (await look(start, work));
    if (seen) return seen === 'tight' ? undefined : seen;
    onDescents += work.spent - before;
  }
  const argument = await tree.argue(Rational.ZERO, work);
  return argument && shownBy(argument);
};
