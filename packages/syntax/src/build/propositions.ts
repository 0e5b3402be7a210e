import { conjunctsOf, refuseQuantifier, type Formula, type Sentence } from '../formula.js';
import { withinEngine } from '../limits.js';
import type { Draft } from '../reading.js';
import type { WrittenClaim, WrittenProposition } from '../tree.js';
import { TreeBuilder } from './tree-builder.js';

/** What `x in R` says, where something must be said. */
const TRUTH: WrittenProposition = ['=', '0', '0'];

export interface Trees {
  readonly claims: readonly WrittenClaim[];
  /** The greatest parts that are polynomials. They have not yet been held to the limits on multiplying out. */
  readonly polynomialParts: readonly Formula[];
}

/** The claims of a draft as plain data. */
export function treesOf({ claims, factors, limits }: Draft): Trees {
  const builder = new TreeBuilder(factors, limits);
  const propositionOf = (sentence: Sentence): WrittenProposition => {
    switch (sentence.kind) {
      case 'comparison':
        return [sentence.comparator, builder.build(sentence.left), builder.build(sentence.right)];
      case 'and': {
        const parts = conjunctsOf(sentence).map(propositionOf);
        return parts.length > 1 ? ['and', ...parts] : (parts[0] ?? TRUTH);
      }
      case 'or':
        return ['or', ...sentence.operands.map(propositionOf)];
      case 'not':
        return ['not', propositionOf(sentence.operands[0])];
      case 'implies':
        return ['implies', propositionOf(sentence.operands[0]), propositionOf(sentence.operands[1])];
      case 'psd':
        return ['psd', ...sentence.rows.map((row) => row.map((entry) => builder.build(entry)))];
      case 'forall':
        return refuseQuantifier(sentence.place);
    }
  };
  return withinEngine(limits, () => ({
    claims: claims.map(({ claim, given }) => ({ claim: propositionOf(claim), given: given.map(propositionOf) })),
    polynomialParts: builder.polynomialParts,
  }));
}
