import {
  Deriver,
  extentOf,
  liftDerivation,
  primesForSystem,
  rationals,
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
  const field = rationals(primesForSystem(equations, work));
  return withLuckyPrimes(async () => {
    const deriver = new Deriver(variables.length, field.primes.next(), work);
    const inputs = await deriver.add(equations);
    const radical = solutions.radical ? [] : await radicalBasis(solutions, field.primes, work);
    const roots = await addRoots(deriver, radical, work);
    const { dimension, degree } = await extentOf(deriver.leadingExponents, variables.length, work);
    if (dimension > 0 || degree !== BigInt(solutions.w.degree)) throw new UnluckyPrimes();

    const targets = [...deriver.leaders, ...roots.map((root) => root.zero)];
    const identities = await liftDerivation(deriver.recording, targets, variables, field, work);
    return number(identities, equations, inputs, roots);
  });
}

/** Enlarges the ideal to its radical. The powers of least degree go first, and often make the others needless. */
async function addRoots(deriver: Deriver, radical: readonly Polynomial[], work: Work): Promise<Root[]> {
  const roots: Root[] = [];
  for (;;) {
    const leading = deriver.leadingExponents;
    const candidates = radical
      .filter((g) => !leading.some((m) => dividesMonomial(m, g.exponents[0])))
      .map((polynomial) => ({ polynomial, power: 1, raised: polynomial }));
    if (candidates.length === 0) return roots;
    const { degree: multiplicity } = await extentOf(leading, radical[0].variables.length, work);
    for (;;) {
      const next = candidates.reduce((a, b) =>
        a.raised.degree + a.polynomial.degree <= b.raised.degree + b.polynomial.degree ? a : b,
      );
      if (++next.power > multiplicity) throw new UnluckyPrimes();
      await work.spend(termProductEffort(next.raised, next.polynomial));
      next.raised = next.raised.mul(next.polynomial);
      const zero = await deriver.reduceToZero(next.raised);
      if (!zero) continue;
      const [input] = await deriver.add([next.polynomial]);
      roots.push({ polynomial: next.polynomial, power: next.power, input, zero });
      break;
    }
  }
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
