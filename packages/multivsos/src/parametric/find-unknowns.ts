import type { Precision } from '@sos/numeric/reals';
import type { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { Equations } from '../exact/equations.js';
import type { Identity } from '../exact/round.js';
import { numericProgram, wholeCone, type Face, type FaceBlock } from '../program/face.js';
import { prunedProgram } from '../program/prune.js';
import { searchAttempts } from '../search.js';
import { InteriorPoint } from '../solver/interior-point.js';
import type { ProgramData } from '../solver/operator.js';
import type { LinearClaim } from './claim-cone.js';
import { jointProgram, type Mender } from './joint-program.js';

export type { LinearClaim };

export interface Solution {
  readonly values: readonly Rational[];
  readonly mender: (work: Work) => Promise<Mender>;
}

/** The solver starts from X = S = I, which should be larger than the solution. So the data is scaled down by this. */
const SHRINK = 2 ** -10;
const MAX_ITERATIONS = 150;
const MOST_BITS = 200;
const RUNAWAY = 1e14;

/**
 * Values of the unknowns for which each claim is a sum of squares under its constraints, with degrees raised by 2·step.
 * They lie inside the set of all such values, so a claim that can be strict is. A failure shows nothing.
 */
export async function findUnknowns(
  claims: readonly LinearClaim[],
  step: number,
  work: Work,
): Promise<Solution | undefined> {
  const joint = await jointProgram(claims, step, work);
  if (!joint) return undefined;
  const attempt = { stage: 'looking for values by sums of squares', relaxation: () => joint.relaxation };
  const solutionOf = async (identity: Identity, part: Work): Promise<Solution> => ({
    values: await joint.unknownsOf(identity, part),
    mender: (later) => joint.menderOf(identity, later),
  });
  const solution = await searchAttempts([attempt].values(), solutionOf, '', work);
  return 'values' in solution ? solution : undefined;
}

/**
 * About the greatest value that the last claim, which has no variables, takes among those solutions.
 * There must be one. It is `undefined` if the solver does not come within the tolerance.
 */
export async function greatestSlack(
  claims: readonly LinearClaim[],
  step: number,
  tolerance: number,
  work: Work,
): Promise<number | undefined> {
  work.stage('optimising over sums of squares');
  const joint = await jointProgram(claims, step, work);
  const program = joint && (await prunedProgram(joint.relaxation, work));
  if (!program?.blocks[0]?.isMultiplier) return undefined;
  const face = wholeCone(program);
  const [one, slack] = [face.blocks[0], face.blocks.at(-1)!];
  if (slack.block.constraints[0] !== claims.length - 1) return 0;
  const unitOf = ({ block, shifts }: FaceBlock): number => block.unit.toNumber() * 4 ** shifts[0];
  const unit = unitOf(slack) / unitOf(one) / SHRINK;
  const { rank } = await Equations.of(face, work);
  const solver = new InteriorPoint((precision) => withObjective(face, rank, precision));
  const order = face.blocks.reduce((sum, { basis }) => sum + basis.length, 0);

  for (let iteration = 0, last = NaN; iteration < MAX_ITERATIONS && solver.precision.bits <= MOST_BITS; iteration++) {
    const prediction = await solver.predict(work);
    if (!prediction || !(await solver.correct(prediction, work))) break;
    const { scaling, spectrum } = solver.pairs.at(-1)!;
    const value = unit * scaling.doubleAt(0) ** 2 * spectrum[0];
    if (value > RUNAWAY) break;
    const gap = (unit * order * solver.mu) / SHRINK;
    if (Math.max(gap, Math.abs(value - last)) < Math.max(tolerance, 1e-14 * value)) return value;
    last = value;
  }
  return undefined;
}

/** The first block, which stands for 1, becomes the right side. The last is to be made large. */
function withObjective(face: Face, rank: number, precision: Precision): ProgramData {
  const { equations, blocks: all } = numericProgram(face, rank, precision);
  const [{ weights }, ...blocks] = all;
  const [factor, right] = [precision.zeros(1), precision.zeros(equations)];
  factor.setDouble(0, -SHRINK);
  right.addProduct(weights, factor);
  const costs = blocks.map(({ size }) => precision.zeros(size * size));
  costs.at(-1)!.setDouble(0, -SHRINK);
  return { equations, rank, blocks, right, costs };
}
