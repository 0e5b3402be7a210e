import type { Polynomial } from '@sos/poly';
import { maxBits } from '@sos/poly/internal';
import type { Arithmetic } from '../arithmetic.js';
import type { Verdict } from '../certificate.js';
import { boxTask } from '../enclosures/box-task.js';
import { isOffTheReals, overlaps, withConjugates, type Box } from '../enclosures/box.js';
import { derivativesAt, evaluationEffort, planOfGradient, type Plan } from '../enclosures/derivatives.js';
import { exactInverse } from '../enclosures/inverse.js';
import { holdsOneSolution, isPositiveAtSolution, newtonAt } from '../enclosures/krawczyk.js';
import type { Field } from '../field.js';
import { checkAttainment } from './critical-points.js';
import type { Goal } from './goal.js';

const EFFORT_OF_A_BATCH = 10_000;

/**
 * f has its minimum at a real critical point. As many disjoint boxes as Bézout's theorem allows each hold a simple
 * critical point, so there is no other, and f is positive at those that may be real.
 */
export async function checkEnclosures(proof: Field, goal: Goal): Promise<Verdict> {
  const { attainment, boxes: list } = proof.fields('kind', 'attainment', 'boxes');
  const { math } = goal;
  const f = goal.f.withVariables(goal.f.occurringVariables());
  const n = f.variables.length;
  proof.need(n > 0, 'nonconstant', 'a constant has no proof by critical points');
  await checkAttainment(attainment, f, goal);

  const places = list.list();
  const boxes: Box[] = [];
  for (const place of places) {
    await math.work.spend(1 + n / 2);
    boxes.push(readBox(place, n));
  }
  const all = boxes.flatMap(withConjugates);
  const bezout = BigInt(f.degree - 1) ** BigInt(n);
  list.need(BigInt(all.length) === bezout, 'box-count', `there are ${all.length} boxes, not ${f.degree - 1}^${n}`);
  const across = boxes.findIndex((box) => !box.isReal && !isOffTheReals(box));
  if (across >= 0) places[across].fail('nonreal-box', 'a box with an imaginary part holds a real point');

  const bits = boxes.reduce((most, box) => Math.max(most, box.bits + 1, maxBits([...box.center, box.radius])), 0);
  guardEvaluation(f, all.length, bits, math);
  const checkDisjoint = async (): Promise<true> => {
    const { done } = await overlaps(all, math.work).next();
    list.need(done === true, 'disjoint-boxes', 'two boxes meet');
    return true;
  };

  const plan = planOfGradient(f);
  const effort = evaluationEffort(plan, bits);
  const size = Math.ceil(EFFORT_OF_A_BATCH / effort);
  const batches = Array.from({ length: Math.ceil(boxes.length / size) }, (_, k) =>
    boxes.slice(k * size, (k + 1) * size),
  );
  let checked = 0;
  for await (const results of math.work.stream(
    boxTask,
    plan,
    batches,
    Math.min(size, boxes.length) * effort,
    checkDisjoint,
  )) {
    for (const isSeen of results) {
      if (!isSeen) await checkExactly(places[checked], boxes[checked], plan, math);
      checked++;
    }
    math.work.stage('checking the certificate', checked, boxes.length);
  }
  return 'nonnegative';
}

function readBox(place: Field, n: number): Box {
  const { bits, radius, real, imaginary } = place.fields('bits', 'radius', 'real', 'imaginary');
  const read = (parts: Field): bigint[] => parts.list(n).map((part) => part.bigint());
  return {
    bits: bits.integer(0),
    radius: BigInt(radius.integer(1)),
    center: read(real).concat(imaginary.present ? read(imaginary) : new Array<bigint>(n).fill(0n)),
    isReal: !imaginary.present,
  };
}

/** The plan, the boxes in the finest unit, and the numbers for one box, which cannot be interrupted. */
function guardEvaluation(f: Polynomial, boxes: number, bits: number, { guard }: Arithmetic): void {
  const n = f.variables.length;
  const monomials = f.numerators.length * Math.min(n + 1, f.degree) ** 2 * Math.log2(f.degree);
  guard.terms(monomials, n);
  guard.size(boxes * 2 * n * (2 * bits + 64));
  guard.size(16 * (monomials + 4 * n ** 3 + 256) * (f.degree * bits + maxBits(f.numerators) + 64));
}

async function checkExactly(place: Field, box: Box, plan: Plan, { work }: Arithmetic): Promise<void> {
  const derivatives = derivativesAt(plan, box.center, box.bits);
  const inverse = await exactInverse(derivatives.jacobian, work);
  const holds = inverse !== undefined && holdsOneSolution(plan, box, newtonAt(derivatives, inverse));
  place.need(holds, 'box-solution', 'the box is not seen to hold exactly one critical point');
  const isPositive = !box.isReal || isPositiveAtSolution(plan, box, derivatives);
  place.need(isPositive, 'box-sign', 'the polynomial is not seen to be positive at the critical point');
}
