import type { Limits } from '@sos/poly';
import { checkLimit } from '@sos/poly/internal';

/** Holds a check to its limits, since certificates come from strangers. Passing one throws a `LimitError`. */
export class Guard {
  constructor(readonly limits: Limits) {}

  depth(depth: number): void {
    checkLimit(this.limits, 'nesting', depth);
  }

  degree(degree: number): void {
    checkLimit(this.limits, 'degree', degree);
  }

  /** The estimated size of a result that is about to be computed. */
  size(bits: number): void {
    checkLimit(this.limits, 'expandedBytes', bits / 8);
  }
}
