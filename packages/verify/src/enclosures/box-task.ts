import { defineTask } from '@sos/runtime/internal';
import type { Box } from './box.js';
import { derivativesAt, type Plan } from './derivatives.js';
import { roughInverse } from './inverse.js';
import { holdsOneSolution, isPositiveAtSolution, newtonAt } from './krawczyk.js';

/** Whether each box is seen to keep the rules, with an inverse from doubles. One that is not may still keep them. */
export const boxTask = defineTask<Plan, readonly Box[], boolean[]>({
  name: 'verify/boxes',
  module: import.meta.url,
  isTrusted: true,
  prepare: (plan) => (boxes) =>
    boxes.map((box) => {
      const derivatives = derivativesAt(plan, box.center, box.bits);
      const inverse = roughInverse(derivatives.jacobian);
      if (!inverse || !holdsOneSolution(plan, box, newtonAt(derivatives, inverse))) return false;
      return !box.isReal || isPositiveAtSolution(plan, box, derivatives);
    }),
});
