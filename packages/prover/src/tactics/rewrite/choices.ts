import {
  withConditions,
  type Alternative,
  type Choice,
  type Goal,
  type Outcome,
  type Tactic,
} from '../../kernel/goal.js';
import { proveAll } from '../algebra/cases.js';
import { decideWithout } from './substitute.js';

/** Cases on the alternatives of one choice. Where it defines a minimum or maximum, each case gives that its value. */
export const splitChoice: Tactic = (goal, search, work) => {
  const choice = nextChoice(goal);
  const { alternatives, defines } = choice;
  const decideCase = ({ constraints, choices }: Alternative): Promise<Outcome> => {
    const others = goal.choices.filter((each) => each !== choice);
    const inner = withConditions({ ...goal, choices: [...others, ...choices] }, ...constraints);
    return defines ? decideWithout(inner, defines, constraints[0], search, work) : search.decide(inner, work);
  };
  return proveAll(alternatives, decideCase, (parts) => ({
    kind: 'either',
    choice,
    cases: alternatives.map(({ constraints, choices }, k) => ({
      hypotheses: constraints,
      choices,
      argument: parts[k],
    })),
  }));
};

/** The stated ones, and then an extreme that f needs on its unbounded side. The bounds of the others may be enough. */
function nextChoice({ f, choices, auxiliaries }: Goal): Choice {
  const urgency = choices.map(({ defines }): number => {
    if (!defines) return 2;
    const { kind } = auxiliaries.find(({ name }) => name === defines)!;
    return f.derivative(defines).numerators.some((c) => c < 0n === (kind === 'max')) ? 1 : 0;
  });
  return choices[urgency.indexOf(Math.max(...urgency))];
}
