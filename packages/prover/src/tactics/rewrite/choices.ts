import type { Goal, Tactic } from '../../kernel/goal.js';
import { proveAll } from '../algebra/cases.js';
import { decideWithout } from './substitute.js';

/** Cases on the alternatives of one choice. Where it defines a minimum or maximum, each case gives that its value. */
export const splitChoice: Tactic = (goal, search, work) => {
  const item = nextChoice(goal);
  const { alternatives, defines } = goal.choices[item];
  const decideCase = ({ constraints, choices }: (typeof alternatives)[number]): ReturnType<typeof search.decide> => {
    const inner = {
      ...goal,
      constraints: [...goal.constraints, ...constraints],
      choices: [...goal.choices.toSpliced(item, 1), ...choices],
    };
    return defines ? decideWithout(inner, defines, goal.constraints.length, search, work) : search.decide(inner, work);
  };
  return proveAll(alternatives, decideCase, (cases) => ({ kind: 'either', item, cases }));
};

/** The stated ones, and then an extreme that f needs on its unbounded side. The bounds of the others may be enough. */
function nextChoice({ f, choices, auxiliaries }: Goal): number {
  const urgency = choices.map(({ defines }): number => {
    if (!defines) return 2;
    const { kind } = auxiliaries.find(({ name }) => name === defines)!;
    return f.derivative(defines).numerators.some((c) => c < 0n === (kind === 'max')) ? 1 : 0;
  });
  return urgency.indexOf(Math.max(...urgency));
}
