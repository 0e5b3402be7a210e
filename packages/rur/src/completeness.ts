import {
  extentOf,
  F4,
  grevlex,
  liftDerivation,
  primesForSystem,
  type Identity,
  type ModularPolynomial,
} from '@sos/groebner/internal';
import { UnluckyPrimes, withLuckyPrimes } from '@sos/modular/internal';
import type { Polynomial } from '@sos/poly';
import { dividesMonomial, termProductEffort } from '@sos/poly/internal';
import type { Work } from '@sos/runtime/internal';
import { radicalBasis } from './radical.js';
import type { Parametrization } from './solutions.js';

/** polynomial^power = Σ multiplier·item. Items are the equations, then the steps, numbered from 0. */
export interface DerivationStep {
  readonly polynomial: Polynomial;
  readonly power: number;
  readonly combination: readonly { readonly item: number; readonly multiplier: Polynomial }[];
}

/** A polynomial that joined the ideal because a power of it reduced to zero. */
interface Root {
  readonly polynomial: Polynomial;
  readonly power: number;
  readonly input: ModularPolynomial;
  readonly zero: ModularPolynomial;
}

/**
 * Polynomials that vanish at every solution, each with its reason, whose leading monomials leave room for
 * no more solutions than those given. They are the row operations of F4 that those leading monomials depend on.
 */
export function deriveCompleteness(
  equations: readonly Polynomial[],
  solutions: Parametrization,
  work: Work,
): Promise<DerivationStep[]> {
  const { variables } = solutions;
  const primes = primesForSystem(equations, work);
  return withLuckyPrimes(async () => {
    const f4 = new F4(grevlex(variables.length), primes.next(), work);
    const inputs = await f4.add(equations);
    const roots = solutions.radical ? [] : await addRoots(f4, await radicalBasis(solutions, primes, work), work);
    const { dimension, degree } = await extentOf(f4.leadingExponents, variables.length, work);
    if (dimension > 0 || degree !== BigInt(solutions.w.degree)) throw new UnluckyPrimes();

    const given = [...inputs, ...roots.map((root) => root.input)];
    const targets = f4.basis.map((g) => given.find((h) => h.leading === g.leading) ?? earliest(f4, g));
    const zeros = roots.map((root) => root.zero);
    const identities = await liftDerivation(f4.recording, [...targets, ...zeros], variables, primes, work);
    return number(identities, equations, inputs, roots);
  });
}

/** Only the leading monomial counts, so the first polynomial to have it will do. */
function earliest(f4: F4, g: ModularPolynomial): ModularPolynomial {
  const { matrices, polynomials } = f4.recording;
  const pivots = matrices.flatMap(({ reductions }) => reductions.filter(({ kind }) => kind === 'pivot'));
  return pivots.map(({ result }) => polynomials[result.polynomial]).find((h) => h.leading === g.leading)!;
}

/** Enlarges the ideal to its radical. The powers of least degree go first, and often make the others needless. */
async function addRoots(f4: F4, radical: readonly Polynomial[], work: Work): Promise<Root[]> {
  const { recording } = f4;
  const roots: Root[] = [];
  const start = (): { polynomial: Polynomial; power: number; raised: Polynomial }[] => {
    const leading = f4.leadingExponents;
    const missing = radical.filter((g) => !leading.some((m) => dividesMonomial(m, g.exponents[0])));
    return missing.map((polynomial) => ({ polynomial, power: 1, raised: polynomial }));
  };
  const { degree: multiplicity } = await extentOf(f4.leadingExponents, recording.table.variables, work);
  for (let candidates = start(); candidates.length > 0;) {
    const nextDegree = (c: (typeof candidates)[number]): number => c.raised.degree + c.polynomial.degree;
    const next = candidates.reduce((a, b) => (nextDegree(a) <= nextDegree(b) ? a : b));
    if (++next.power > multiplicity) throw new UnluckyPrimes();
    await work.spend(termProductEffort(next.raised, next.polynomial));
    next.raised = next.raised.mul(next.polynomial);
    const [rest] = await f4.normalForms([
      { multiplier: recording.table.one, polynomial: recording.addInput(next.raised) },
    ]);
    if (rest.monomials.length > 0) continue;
    const [input] = await f4.add([next.polynomial]);
    roots.push({ polynomial: next.polynomial, power: next.power, input, zero: rest });
    candidates = start();
  }
  return roots;
}

/** Turns the recording's numbers into items. */
function number(
  identities: readonly Identity[],
  equations: readonly Polynomial[],
  inputs: readonly ModularPolynomial[],
  roots: readonly Root[],
): DerivationStep[] {
  const items = new Map(inputs.map(({ id }, item) => [id, item]));
  // F4 saw the equations without their denominators.
  const cite = ({ id, multiplier }: Identity['combination'][number]): DerivationStep['combination'][number] => {
    const item = items.get(id)!;
    return { item, multiplier: item < equations.length ? multiplier.scale(equations[item].denominator) : multiplier };
  };
  return identities.map(({ id, polynomial, combination }, k) => {
    const root = roots.find(({ zero }) => zero.id === id);
    items.set(root?.input.id ?? id, equations.length + k);
    if (!root) return { polynomial, power: 1, combination: combination.map(cite) };
    const reducers = combination.slice(1).map((term) => cite({ ...term, multiplier: term.multiplier.neg() }));
    return { polynomial: root.polynomial, power: root.power, combination: reducers };
  });
}
