import type { Polynomial } from '@sos/poly';
import type { Rational } from '@sos/rational';
import type { Assertion, Expression, Proposition } from '@sos/syntax';
import type { Obligation } from '../shared/audit.js';
import { guardsOf, namesIn, partsOf, sidesOf, simplified, substituted } from '../shared/expressions.js';
import type { Claims } from './program.js';
import type { ClaimAtPoint, NamedRoot } from './result.js';

// What each certificate of a result is about. The search and `verifyResult` both take their statements from here.

const FALSE: Proposition = ['>=', '-1', '0'];

/** A claim with a number for each unknown, or with a polynomial in a parameter that is at least 0. */
export function claimWith(
  { claims, unknowns }: Claims,
  index: number,
  values: readonly (Rational | Polynomial | string)[],
  parameter?: string,
): Obligation {
  const { variables, claim, given } = claims[index];
  const replacements = new Map(unknowns.map((name, j) => [name, String(values[j])]));
  const conditions = given.map((condition) => substituted(condition, replacements));
  return {
    role: `Claim ${index + 1}, ${parameter === undefined ? 'with the values put in' : 'along the curve'}`,
    variables: parameter === undefined ? variables : [...variables, parameter],
    claim: substituted(claim, replacements),
    given: parameter === undefined ? conditions : [...conditions, ['>=', parameter, '0']],
  };
}

/** Whether the gain has no bound along the curve. */
export function rises({ gain, unknowns }: Claims, curve: readonly Polynomial[]): boolean {
  const along = gain?.substitute(Object.fromEntries(unknowns.map((name, j) => [name, curve[j]])));
  return along !== undefined && along.degree > 0 && along.terms()[0].coefficient.sign() > 0;
}

const guardsIn = (claims: readonly Assertion[]): ReturnType<typeof guardsOf> =>
  claims.flatMap(({ claim, given }) => [claim, ...given].flatMap(sidesOf).flatMap(guardsOf));

/** A value at which an expression in the unknowns alone is undefined would satisfy its claim emptily, and does not count. */
function restrictionsOf({ claims, unknowns }: Claims): Proposition[] {
  const own = guardsIn(claims).filter(([, operand]) => namesIn(operand).every((name) => unknowns.includes(name)));
  return distinct(own.flatMap(conjunctsOf));
}

/** Whether arithmetic shows that a claim is defined nowhere, as x/(k·x) is at k = 0. */
export function isUndefinedAt({ claims, unknowns }: Claims, values: readonly (Rational | Polynomial)[]): boolean {
  const replacements = new Map(unknowns.map((name, j) => [name, String(values[j])]));
  return guardsIn(claims).some((guard) => simplified(substituted(guard, replacements)) === false);
}

/** The restrictions that arithmetic does not settle at these values, or on this curve. */
export function restrictionsAt(
  program: Claims,
  values: readonly (Rational | Polynomial)[],
  parameter?: string,
): Obligation[] {
  const replacements = new Map(program.unknowns.map((name, j) => [name, String(values[j])]));
  const open = restrictionsOf(program).flatMap((restriction) => conjunctsOf(substituted(restriction, replacements)));
  const variables = parameter === undefined ? [] : [parameter];
  const role = 'An expression in the unknowns is defined';
  return open.map((claim) => ({ role, variables, claim, given: variables.map((name) => ['>=', name, '0']) }));
}

/**
 * What shows that no values have a gain above `limit`, or with none that there are no values.
 * Suppose that there are. Each statement of `domain` holds for them in turn, so the claims are defined at the points,
 * and hence true there. Those are the conditions of `conclusion`.
 */
export function evidenceStatements(
  program: Claims,
  points: readonly ClaimAtPoint[],
  limit: Rational | undefined,
  root?: NamedRoot,
): { domain: Obligation[]; conclusion: Obligation } {
  const { unknowns, gain, sign } = program;
  const variables = root ? [...unknowns, root.name] : unknowns;
  const restrictions = restrictionsOf(program);
  if (root)
    restrictions.push(
      ['=', root.polynomial, '0'],
      ['>=', root.name, root.interval[0]],
      ['<=', root.name, root.interval[1]],
    );
  const assumed = new Set(restrictions.map((each) => JSON.stringify(each)));
  const instances = points.map((each) => {
    const { guards, conditions } = instanceOf(program, each);
    return { conditions, guards: guards.filter((guard) => !assumed.has(JSON.stringify(guard))) };
  });
  const conditionsOf = (some: typeof instances): Proposition[] =>
    distinct([...restrictions, ...some.flatMap(({ conditions }) => conditions)]);
  const claim: Proposition = limit
    ? [sign > 0n ? '<=' : '>=', String(gain!.scale(sign)), String(limit.mul(sign))]
    : FALSE;
  const known = conditionsOf(instances.filter(({ guards }) => guards.length === 0));
  const supposed: Proposition[] = limit ? [...known, ['not', claim]] : known;
  const guards = distinct(instances.flatMap((instance) => instance.guards));
  return {
    domain: guards.map((guard) => ({
      role: 'A claim is defined at its point',
      variables,
      claim: guard,
      given: supposed,
    })),
    conclusion: {
      role: limit ? 'The bound on the objective' : 'The claims contradict each other',
      variables,
      claim,
      given: conditionsOf(instances),
    },
  };
}

/** What a claim asks of the unknowns at a point, if the guards hold. */
export function instanceOf(
  { claims }: Claims,
  { claim: index, point }: ClaimAtPoint,
): { guards: Proposition[]; conditions: Proposition[] } {
  const { variables, claim, given } = claims[index];
  const whole: Proposition = given.length > 0 ? ['implies', ['and', ...given], claim] : claim;
  const coordinates = new Map<string, Expression>(variables.map((name) => [name, point[name]]));
  const instance = substituted(whole, coordinates);
  const guards = [...coordinates.values(), ...sidesOf(instance)].flatMap(guardsOf);
  return { guards: guards.flatMap(conjunctsOf), conditions: conjunctsOf(instance) };
}

function conjunctsOf(p: Proposition): Proposition[] {
  const flat = (q: Proposition): Proposition[] => (q[0] === 'and' ? partsOf(q).flatMap(flat) : [q]);
  const simple = simplified(p);
  return simple === true ? [] : flat(simple || FALSE);
}

function distinct(list: readonly Proposition[]): Proposition[] {
  return [...new Map(list.map((p) => [JSON.stringify(p), p])).values()];
}
