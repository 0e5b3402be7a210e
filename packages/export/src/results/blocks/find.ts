import { Polynomial } from '@sos/poly';
import type { Assertion } from '@sos/syntax';
import { coefficientsOf, type Evidence, type FindResult, type Found, type Program } from '@sos/verify/internal/results';
import { joined, math, say, show, type Block, type Formula } from '../../formula/formula.js';
import { layExpression, layProposition } from '../../formula/layout.js';

const equations = (values: Readonly<Record<string, string>>): Formula[] =>
  Object.entries(values).map(([name, value]) => math`${name} = ${value}`);

/** The problem with its templates, derivatives and matrices written out, and then the values and why none are better. */
export function stateFound(result: FindResult, program: Program): Block[] {
  const { unknowns, claims, gain, sign } = program;
  return [
    say`The problem is to find $${joined(unknowns, ', ')}$ for which each claim holds wherever it is defined.`,
    ...stateTemplates(program),
    ...claims.flatMap(stateClaim),
    ...(gain ? [say`The objective $${gain.scale(sign)}$ is to be as ${sign > 0n ? 'large' : 'small'} as it can.`] : []),
    ...stateAnswer(result, program),
  ];
}

function stateTemplates({ templates, problem }: Program): Block[] {
  const rows = [...templates].map(([name, terms]) => {
    const { variables } = problem.templates![name];
    const products = terms.map(([coefficient, exponents]) =>
      Polynomial.of([coefficient, ...variables], [[1, ...exponents]], [1n]),
    );
    return math`${name} = ${joined(products, ' + ')}`;
  });
  return rows.length > 0 ? [say`Among those are the coefficients of`, show(rows)] : [];
}

function stateClaim({ variables, claim, given }: Assertion, index: number): Block[] {
  return [
    variables.length > 0
      ? say`Claim ${index + 1}. For all real $${joined(variables, ', ')}$,`
      : say`Claim ${index + 1}.`,
    show([layProposition(claim)]),
    ...(given.length > 0 ? [say`provided that`, show(given.map(layProposition))] : []),
  ];
}

function stateAnswer(result: FindResult, program: Program): Block[] {
  switch (result.kind) {
    case 'unknown':
      return [];
    case 'infeasible':
      return [say`No values satisfy the claims.`, ...stateEvidence(result.evidence, 'a contradiction')];
    case 'unbounded':
      return [
        say`For every $${result.parameter} >= 0$, the claims hold with`,
        show(equations(result.curve)),
        say`Along this curve the objective has no bound.`,
      ];
    case 'found': {
      const coefficients = new Set(coefficientsOf(program.templates));
      const numbers = Object.entries(result.values).filter(([name]) => !coefficients.has(name));
      return [
        say`The claims hold with`,
        show(equations({ ...Object.fromEntries(numbers), ...result.polynomials })),
        ...(program.gain ? stateOptimality(result, program) : []),
      ];
    }
  }
}

function stateOptimality({ objective, bound, evidence }: Found, { sign }: Program): Block[] {
  const [extreme, beyond] = sign > 0n ? ['greatest', 'above'] : ['least', 'below'];
  if (bound === undefined)
    return [say`There the objective is $${objective!}$. It is not proved that no values are better.`];
  return [
    bound === objective
      ? say`There the objective is $${bound}$, which is the ${extreme} possible.`
      : say`There the objective is $${objective!}$. No values bring it ${beyond} $${bound}$.`,
    ...stateEvidence(evidence!, 'the bound'),
  ];
}

function stateEvidence(evidence: Evidence, conclusion: string): Block[] {
  if (evidence.kind === 'counterexample') {
    return [
      say`The one unknown enters linearly, so its good values form an interval. That holds the value above, but not the
        value at the bound, where claim ${evidence.claim + 1} has a counterexample. So it holds none beyond.`,
    ];
  }
  const { points, root } = evidence;
  const instances = points.map(({ claim, point }) => {
    const place = Object.entries(point).map(([name, x]) => math`${name} = ${layExpression(x)}`);
    return place.length > 0 ? say`Claim ${claim + 1} at $${joined(place, ', ')}$.` : say`Claim ${claim + 1}.`;
  });
  return [
    ...(instances.length > 0
      ? [say`Any values must satisfy these, each of which is a condition on the unknowns:`]
      : []),
    ...instances,
    ...(root
      ? [
          say`Here $${root.name}$ is a zero of $${root.polynomial}$, which changes sign between $${root.interval[0]}$ and
            $${root.interval[1]}$.`,
        ]
      : []),
    say`The last certificate draws ${conclusion} from what the unknowns must satisfy.`,
  ];
}
