import { isVariableName } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { FALSE, fieldsOf, listOf, need, polynomialIn, rationalIn, TRUE, type Audit } from '../shared/audit.js';
import { isLinear } from './linear.js';
import { polynomialsOf, type Program } from './program.js';
import { MOST_DIGITS, type ClaimAtPoint, type Coordinate, type NamedRoot } from './result.js';
import { claimWith, evidenceStatements, isUndefinedAt, restrictionsAt, rises } from './statements.js';

export const UNDEFINED = 'an expression is undefined at the values';
const OPTIMALITY = ['objective', 'provedBest', 'digits', 'bound', 'evidence', 'reason'];

/** Throws `Invalid` unless all that a result of `find` says is proved. */
export async function checkFindResult(result: Record<string, unknown>, program: Program, audit: Audit): Promise<void> {
  const { unknowns, claims, gain } = program;
  const only = (...fields: string[]): unknown =>
    fieldsOf(result, 'the result', ['format', 'version', 'kind', 'problem', ...fields]);
  if (result.kind === 'unknown') return void only('reason');
  if (result.kind === 'infeasible') {
    only('evidence');
    return checkPoints(result.evidence, undefined, program, audit);
  }
  if (result.kind === 'unbounded') {
    only('parameter', 'curve', 'certificates', 'domain');
    const parameter = newName(result.parameter, 'the parameter', program);
    const named = fieldsOf(result.curve, 'the curve', unknowns);
    const curve = unknowns.map((name) => polynomialIn(named[name], [parameter], `${name} on the curve`));
    need(rises(program, curve), 'the objective has a bound on the curve');
    need(!isUndefinedAt(program, curve), 'an expression is undefined on the curve');
    const statements = claims.map((_, index) => claimWith(program, index, curve, parameter));
    await audit.confirmAll(result.domain, restrictionsAt(program, curve, parameter), 'domain');
    return audit.confirmAll(result.certificates, statements, 'certificates');
  }

  need(result.kind === 'found', 'the kind is not one that find gives');
  only('values', 'polynomials', 'certificates', 'domain', ...(gain ? OPTIMALITY : []));
  const values = valuesOf(result, program);
  need(!isUndefinedAt(program, values), UNDEFINED);
  await audit.confirmAll(result.domain ?? [], restrictionsAt(program, values), 'domain');
  const polynomials = polynomialsOf(program, values);
  const stated = fieldsOf(result.polynomials ?? {}, '"polynomials"', Object.keys(polynomials));
  for (const [name, text] of Object.entries(polynomials)) need(stated[name] === text, `${name} has other coefficients`);
  const statements = claims.map((_, index) => claimWith(program, index, values));
  await audit.confirmAll(result.certificates, statements, 'certificates');
  if (gain) await checkOptimality(result, gain.evaluate(values), program, audit);
}

export function valuesOf({ values }: Record<string, unknown>, { unknowns }: Program): Rational[] {
  const named = fieldsOf(values, '"values"', unknowns);
  return unknowns.map((name) => rationalIn(named[name], `the value of ${name}`));
}

async function checkOptimality(
  { objective, provedBest, digits, bound, evidence }: Record<string, unknown>,
  reached: Rational,
  program: Program,
  audit: Audit,
): Promise<void> {
  need(rationalIn(objective, 'the objective').equals(reached.mul(program.sign)), 'the objective has another value');
  const hasDigits = typeof digits === 'number' && Number.isInteger(digits) && digits >= 0 && digits <= MOST_DIGITS;
  need(hasDigits || digits === undefined, 'the digits are out of range');
  if (bound === undefined) return need(provedBest === 'no' && evidence === undefined, 'there is no bound');
  const limit = rationalIn(bound, 'the bound').mul(program.sign);
  need(limit.compare(reached) >= 0, 'the bound is on the wrong side of the objective');
  const isNear = hasDigits && limit.sub(reached).compare(Rational.of(1n, 10n ** BigInt(digits))) < 0;
  const isHonest =
    provedBest === 'exactly' ? limit.equals(reached) : provedBest === 'to-digits' ? isNear : provedBest === 'no';
  need(isHonest, 'the bound is not as near as "provedBest" says');
  if ((evidence as { kind?: unknown } | undefined)?.kind !== 'counterexample')
    return checkPoints(evidence, limit, program, audit);

  // The good values form an interval. It holds the value found and not that at the bound, so it has none beyond.
  const { claim, certificate } = fieldsOf(evidence, 'the evidence', ['kind', 'claim', 'certificate']);
  const isInterval = program.unknowns.length === 1 && (await isLinear(program, audit.work));
  need(isInterval, 'a counterexample bounds only a single unknown that enters linearly');
  need(program.gain!.degree === 1 && limit.compare(reached) > 0, 'the bound is not beyond the objective');
  const [offset, atOne] = [0n, 1n].map((x) => program.gain!.evaluate([x]));
  const statement = claimWith(program, indexOf(claim, program), [limit.sub(offset).div(atOne.sub(offset))]);
  await audit.confirm(certificate, { ...statement, role: 'A claim fails at the bound' }, FALSE, 'evidence.certificate');
}

async function checkPoints(
  evidence: unknown,
  limit: Rational | undefined,
  program: Program,
  audit: Audit,
): Promise<void> {
  const fields = fieldsOf(evidence, 'the evidence', ['kind', 'points', 'root', 'domain', 'certificate']);
  need(fields.kind === 'points', 'the evidence is of the wrong kind');
  const root = fields.root === undefined ? undefined : rootOf(fields.root, program);
  const names = root ? [...program.unknowns, root.name] : program.unknowns;
  const textOf = (value: unknown): string => String(polynomialIn(value, names, 'a coordinate'));
  const coordinateOf = (value: unknown): Coordinate =>
    Array.isArray(value) && value.length === 3 && value[0] === '/'
      ? ['/', textOf(value[1]), textOf(value[2])]
      : textOf(value);
  const points = listOf(fields.points, 'evidence.points').map((entry): ClaimAtPoint => {
    const { claim, point } = fieldsOf(entry, 'a point', ['claim', 'point']);
    const { variables } = program.claims[indexOf(claim, program)];
    const named = fieldsOf(point, 'a point', variables);
    return { claim: claim as number, point: Object.fromEntries(variables.map((x) => [x, coordinateOf(named[x])])) };
  });
  const { domain, conclusion } = evidenceStatements(program, points, limit, root);
  await audit.confirmAll(fields.domain, domain, 'evidence.domain');
  await audit.confirm(fields.certificate, conclusion, TRUE, 'evidence.certificate');
}

function rootOf(value: unknown, program: Program): NamedRoot {
  const fields = fieldsOf(value, 'the root', ['name', 'polynomial', 'interval']);
  const name = newName(fields.name, 'the root', program);
  const w = polynomialIn(fields.polynomial, [name], 'that of the root');
  const [a, b] = listOf(fields.interval, 'the interval', 2).map((end) => rationalIn(end, 'an end of the interval'));
  need(
    a.compare(b) <= 0 &&
      w
        .evaluate([a])
        .mul(w.evaluate([b]))
        .sign() <= 0,
    'the interval need not hold a root',
  );
  return { name, polynomial: String(w), interval: [String(a), String(b)] };
}

function newName(value: unknown, label: string, { unknowns, claims }: Program): string {
  const taken = [...unknowns, ...claims.flatMap(({ variables }) => variables)];
  need(isVariableName(value) && !taken.includes(value), `${label} needs a new name`);
  return value;
}

function indexOf(value: unknown, { claims }: Program): number {
  need(typeof value === 'number' && Object.hasOwn(claims, value), 'the evidence names a claim that the problem lacks');
  return value;
}
