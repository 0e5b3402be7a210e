import { withLuckyPrimes } from '@sos/modular/internal';
import type { Limits, Polynomial, PolynomialLike } from '@sos/poly';
import { toPolynomials } from '@sos/poly/internal';
import { SosError } from '@sos/rational';
import { warnOfUnknownOptions, type KnownKeys } from '@sos/rational/internal';
import type { WorkOptions } from '@sos/runtime';
import { withWork, WORK_KEYS, type Work } from '@sos/runtime/internal';
import { reducedBasis, type Ideal, type ReducedBasis } from './basis.js';
import { cofactorsOf } from './cofactors.js';
import { Division } from './division.js';
import { primeField, primesForSystem, rationals } from './field.js';
import { extentOf } from './hilbert.js';
import { blockOrderOf, grevlex, type BlockOrder, type MonomialOrder } from './order.js';
import { provedBasis } from './proof.js';

export interface IdealOptions extends WorkOptions {
  /** The variables, greatest first. By default they are those of the input, in natural order. */
  readonly variables?: readonly string[];
  /** 0 for the rationals, which is the default, or a prime below 2³¹. */
  readonly characteristic?: number;
  /** Confirms a result over the rationals in exact arithmetic. Without it, the result holds with high probability. */
  readonly proved?: boolean;
  /** Limits on the size of text input. */
  readonly limits?: Partial<Limits>;
}

const IDEAL_KEYS: KnownKeys<IdealOptions> = {
  ...WORK_KEYS,
  variables: true,
  characteristic: true,
  proved: true,
  limits: true,
};

export interface GroebnerOptions extends IdealOptions {
  /** The default is `grevlex`. */
  readonly order?: MonomialOrder;
  /** Also writes each element of the basis in the generators. That usually costs far more than the basis. */
  readonly cofactors?: boolean;
}

/** The reduced Gröbner basis of an ideal. */
export interface GroebnerBasis {
  /** Monic, by rising leading monomial. It is empty for the zero ideal, and is 1 if there is no solution. */
  readonly basis: readonly Polynomial[];
  /** The exponents of each element's leading monomial in `order`. A `Polynomial` always lists its terms by grevlex. */
  readonly leadingMonomials: readonly (readonly number[])[];
  readonly variables: readonly string[];
  readonly order: MonomialOrder;
  readonly characteristic: number;
  /** The dimension of the solutions over the algebraic closure, or −1 if there are none. */
  readonly dimension: number;
  /** The degree of the ideal. In dimension 0 it is the number of solutions, with multiplicity. */
  readonly degree: bigint;
  /** Whether the result rests on no choice of primes. That is always so over a prime field. */
  readonly proved: boolean;
  /** If they were asked for: basis[k] = Σ cofactors[k][i]·generators[i]. Each identity has been checked. */
  readonly cofactors?: readonly (readonly Polynomial[])[];
}

export type Membership =
  /** The polynomial is Σ cofactors[i]·generators[i]. The identity has been checked. */
  | { readonly kind: 'member'; readonly cofactors: readonly Polynomial[] }
  /** Its grevlex normal form is not zero. */
  | { readonly kind: 'not-member'; readonly normalForm: Polynomial; readonly proved: boolean };

/** The reduced Gröbner basis of the ideal with these generators. A text may also be an equation `a = b`. */
export function groebner(generators: readonly PolynomialLike[], options: GroebnerOptions = {}): Promise<GroebnerBasis> {
  warnOfUnknownOptions('groebner', options, { ...IDEAL_KEYS, order: true, cofactors: true });
  return withWork(options, async (work) => {
    const ideal = readIdeal(generators, options, work);
    const { variables, field } = ideal;
    const order = options.order ?? 'grevlex';
    const compute = async (): Promise<GroebnerBasis> => {
      const found = await basisOf(ideal, blockOrderOf(order, variables.length), options, work);
      return { ...found, variables, order, characteristic: field.characteristic };
    };
    if (!options.cofactors) return compute();
    return withLuckyPrimes(async () => {
      const result = await compute();
      return { ...result, cofactors: result.basis.length > 0 ? await cofactorsOf(result.basis, ideal, work) : [] };
    });
  });
}

/** The remainder of a polynomial by a basis. It is zero exactly for the members of the ideal. */
export function normalForm(
  polynomial: PolynomialLike,
  basis: GroebnerBasis,
  options?: WorkOptions,
): Promise<Polynomial> {
  warnOfUnknownOptions('normalForm', options, WORK_KEYS);
  return withWork(options, (work) => {
    if (!Array.isArray(basis?.basis)) throw new SosError('invalid-argument', 'the basis must be a result of groebner');
    const { variables, characteristic, order } = basis;
    const [dividend] = readIdeal([polynomial], { variables, characteristic }, work).generators;
    return Division.once(dividend, basis.basis, blockOrderOf(order, variables.length), characteristic, work);
  });
}

/** Whether a polynomial is in the ideal with these generators, and if so, how. */
export function membership(
  polynomial: PolynomialLike,
  generators: readonly PolynomialLike[],
  options: IdealOptions = {},
): Promise<Membership> {
  warnOfUnknownOptions('membership', options, IDEAL_KEYS);
  return withWork<Membership>(options, (work) => {
    const all = readIdeal([...listOf(generators, 'the generators'), polynomial], options, work);
    const ideal = { ...all, generators: all.generators.slice(0, -1) };
    const candidate = all.generators[generators.length];
    if (candidate.isZero()) return { kind: 'member', cofactors: ideal.generators.map(() => candidate) };
    const order = grevlex(ideal.variables.length);
    return withLuckyPrimes<Membership>(async () => {
      const { basis, proved } = await basisOf(ideal, order, options, work);
      const normalForm = await Division.once(candidate, basis, order, ideal.field.characteristic, work);
      if (!normalForm.isZero()) return { kind: 'not-member', normalForm, proved };
      return { kind: 'member', cofactors: (await cofactorsOf([candidate], ideal, work))[0] };
    });
  });
}

/** The grevlex basis of the members of an ideal that are free of some variables. It is over the remaining variables. */
export function eliminate(
  generators: readonly PolynomialLike[],
  unwanted: readonly string[],
  options: IdealOptions = {},
): Promise<GroebnerBasis> {
  warnOfUnknownOptions('eliminate', options, IDEAL_KEYS);
  return withWork(options, async (work) => {
    const given = readIdeal(generators, options, work);
    const stranger = listOf(unwanted, 'the variables to eliminate').find((name) => !given.variables.includes(name));
    if (stranger !== undefined) throw new SosError('invalid-argument', `${stranger} is not among the variables`);
    const variables = given.variables.filter((name) => !unwanted.includes(name));
    const all = [...new Set(unwanted), ...variables];
    const count = all.length - variables.length;
    const ideal = { ...given, variables: all, generators: given.generators.map((g) => g.withVariables(all)) };
    const whole = await basisOf(ideal, blockOrderOf({ eliminate: count }, all.length), options, work);

    const isKept = (_: unknown, i: number): boolean => whole.leadingMonomials[i].slice(0, count).every((e) => e === 0);
    const leadingMonomials = whole.leadingMonomials.filter(isKept).map((monomial) => monomial.slice(count));
    return {
      ...(await extentOf(leadingMonomials, variables.length, work)),
      basis: whole.basis.filter(isKept).map((g) => g.withVariables(variables)),
      leadingMonomials,
      proved: whole.proved,
      variables,
      order: 'grevlex',
      characteristic: given.field.characteristic,
    };
  });
}

function listOf<T>(list: readonly T[], name: string): readonly T[] {
  if (!Array.isArray(list)) throw new SosError('invalid-argument', `${name} must be an array`);
  return list as readonly T[];
}

function readIdeal(inputs: readonly PolynomialLike[], options: IdealOptions, work: Work): Ideal {
  const given = toPolynomials(inputs, options.variables, options.limits);
  const { variables } = given[0] ?? toPolynomials(['0'], options.variables, options.limits)[0];
  const characteristic = options.characteristic ?? 0;
  const field = characteristic === 0 ? rationals(primesForSystem(given, work)) : primeField(characteristic);
  return { generators: given.map((g) => field.normalize(g)), variables, field };
}

async function basisOf(
  ideal: Ideal,
  order: BlockOrder,
  options: IdealOptions,
  work: Work,
): Promise<ReducedBasis & { proved: boolean }> {
  const needsProof = ideal.field.characteristic === 0;
  const compute = needsProof && options.proved ? provedBasis : reducedBasis;
  const found = await withLuckyPrimes(() => compute(ideal, order, work));
  return { ...found, proved: !needsProof || compute === provedBasis };
}
