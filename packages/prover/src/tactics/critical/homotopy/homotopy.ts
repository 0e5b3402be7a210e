import { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { EnclosuresProof } from '@sos/verify';
import { proveAttainment } from '../attainment.js';
import { shiftedPowers } from '../generic-squares.js';
import { gaveUp, pointOf, proved, refuted, valueAt, type Decide, type Finding } from '../../../kernel/finding.js';
import { sumProof } from '../../algebra/reductions.js';
import { squaresProof } from '../../../kernel/write-parts.js';
import type { Enclosure } from './enclose.js';
import { frameOf, outOfFrame, type Frame } from './frame.js';
import { Paths, WITH_MORE_BITS, WITH_MORE_CARE } from './paths.js';
import { systemOf } from './system.js';

/** More boxes would take many gigabytes. */
const MOST_PATHS = 600_000;
/** Generic squares may be unlucky, or too heavy. After a draw that was too heavy, the next is this many times lighter. */
const [DRAWS, LIGHTER] = [3, 16n];
const USE_CRITICAL = 'the method critical can decide that';
/** In more bits, a path takes about as long as this many do in doubles. */
const COST_OF_MORE_BITS = 1000;

interface Attempt {
  readonly f: Polynomial;
  readonly frame: Frame;
  readonly attainment: EnclosuresProof['attainment'];
  readonly paths: Paths;
}

/** f's sign at its critical points, which are found by following paths and shown to be all by their number. */
export async function decideByHomotopy(f: Polynomial, decide: Decide, work: Work): Promise<Finding> {
  const [n, D] = [f.variables.length, f.degree - 1];
  if (D ** n > MOST_PATHS)
    return gaveUp(`a homotopy would have ${D}^${n} paths, and at most ${MOST_PATHS} are tracked`);
  const attempt = await attemptOn(f, decide, work);
  if (!attempt) return gaveUp(`a homotopy needs the terms of highest degree to be positive definite; ${USE_CRITICAL}`);
  const finding = findingOf(attempt) ?? (await decidePerturbed(attempt, decide, work));
  if (finding) return finding;
  if (!isCheapToMend(attempt.paths)) await attempt.paths.mend(WITH_MORE_BITS);
  return (
    findingOf(attempt) ?? gaveUp(`the homotopy found fewer than ${D}^${n} simple critical points; ${USE_CRITICAL}`)
  );
}

/** Gives `undefined` if f is not shown to have a minimum. */
async function attemptOn(f: Polynomial, decide: Decide, work: Work): Promise<Attempt | undefined> {
  await work.spend(40 * f.numerators.length);
  const frame = await frameOf(f, work);
  if (!frame) return undefined;
  const paths = new Paths(systemOf(f, frame, work.random), work);
  let attainment: Attempt['attainment'] | undefined;
  await paths.start(async () => (attainment = await proveAttainment(f, decide, work)) !== undefined);
  if (!attainment) return undefined;
  await paths.mend(WITH_MORE_CARE);
  if (isCheapToMend(paths)) await paths.mend(WITH_MORE_BITS);
  return { f, frame, attainment, paths };
}

/** Whether more bits cost less than starting again with a perturbed f. */
function isCheapToMend({ census, ends }: Paths): boolean {
  return COST_OF_MORE_BITS * census.suspects.length <= ends.length;
}

/** A strictly positive f can spare some generic squares, and the rest meets the Bézout count. */
async function decidePerturbed({ f, frame }: Attempt, decide: Decide, work: Work): Promise<Finding | undefined> {
  for (let draw = 1, lighter = 1n; draw <= DRAWS; draw++) {
    const drawn = await shiftedPowers(frame.polynomial, work);
    if (!drawn) return undefined;
    const squares = drawn.map(({ weight, base }) => ({ weight: weight.div(lighter), base: outOfFrame(base, frame) }));
    const spared = Polynomial.sum(squares.map(({ weight, base }) => base.mul(base).scale(weight)));
    const rest = await attemptOn(f.sub(spared), decide, work);
    if (draw === DRAWS) await rest?.paths.mend(WITH_MORE_BITS);
    const part = rest && findingOf(rest);
    if (part?.verdict === 'negative' && valueAt(f, part.point).sign() < 0) return part;
    if (rest && part?.verdict === 'nonnegative') {
      const parts = [
        { polynomial: spared, proof: squaresProof(squares) },
        { polynomial: rest.f, proof: part.proof },
      ];
      return proved(sumProof(parts));
    }
    if (part || !rest) lighter *= LIGHTER;
  }
  return undefined;
}

/** Gives `undefined` if the boxes miss the Bézout count. */
function findingOf({ f, attainment, paths }: Attempt): Finding | undefined {
  const { boxes, isComplete } = paths.census;
  const negative = boxes.find(({ sign }) => sign === 'negative');
  if (negative) {
    const coordinates = negative.center.map((part) => Rational.of(part, 1n << BigInt(negative.bits)));
    return refuted(pointOf(f.variables, coordinates));
  }
  if (boxes.some(({ sign }) => sign === 'zero'))
    return gaveUp(`the polynomial seems to be 0 at a critical point, where no box shows a sign; ${USE_CRITICAL}`);
  return isComplete ? proved({ kind: 'enclosures', attainment, boxes: boxes.map(writeBox) }) : undefined;
}

function writeBox({ bits, radius, center, isReal }: Enclosure): EnclosuresProof['boxes'][number] {
  const parts = center.map(String);
  const n = parts.length / 2;
  return { bits, radius: Number(radius), real: parts.slice(0, n), ...(!isReal && { imaginary: parts.slice(n) }) };
}
