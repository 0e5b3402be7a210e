// Identities from outside the kernel: those of @sos/multivsos, and those in finished proofs.
import { Polynomial, type WeightedSquare } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { ConeTerms, Proof } from '@sos/verify';
import { readPolynomial, type unlimitedArithmetic } from '@sos/verify/internal';
import { product, type Argument, type Cone, type Fact, type Identity, type Multiple } from './facts.js';

export type Arithmetic = ReturnType<typeof unlimitedArithmetic>;

/** Σ squares·∏(the facts at these places of a list) */
export type IndexedCone = readonly {
  readonly factors: readonly number[];
  readonly squares: readonly WeightedSquare<Polynomial>[];
}[];

/** A longer identity is better left as a lemma than multiplied into another. */
const LONGEST = 20_000;

export function coneOver(facts: readonly Fact[], terms: IndexedCone): Cone {
  return terms.flatMap(({ factors, squares }) => {
    const own = factors.map((place) => facts[place]);
    return squares.map(({ weight, base }) => product(own, weight, base));
  });
}

export function multiplesOver(
  facts: readonly Fact[],
  multiples: readonly { readonly constraint: number; readonly multiplier: Polynomial }[],
): Multiple[] {
  return multiples.map(({ constraint, multiplier }) => ({ multiplier, equality: facts[constraint] }));
}

/** The cone multiplied out, with pauses. Neighbours with the same factors are added up first. */
export function expand(cone: Cone, math: Arithmetic): Promise<Polynomial> {
  const starts = [...cone.keys()].filter((k) => k === 0 || !haveSameFactors(cone[k - 1].factors, cone[k].factors));
  const runs = starts.map((start, k) => cone.slice(start, starts[k + 1]));
  return math.sumOver(runs, async (run) => {
    const squares = await math.sumOver(run, async ({ weight, base }) =>
      base ? (await math.multiply(base, base)).scale(weight) : Polynomial.constant(weight),
    );
    return math.product([...run[0].factors.map(({ polynomial }) => polynomial), squares]);
  });
}

/** The identity of an argument that is just one, and is short enough to be built into another. */
export function identityOf(argument: Argument, variables: readonly string[]): Identity | undefined {
  if (argument.kind === 'identity') return argument.vanishing ? undefined : argument;
  return argument.kind === 'cited' ? readIdentity(argument.proof, argument.premises, variables) : undefined;
}

function readIdentity(proof: Proof, facts: readonly Fact[], variables: readonly string[]): Identity | undefined {
  const isPlain = (proof.kind === 'cone' && !proof.vanishing) || (proof.kind === 'squares' && !proof.multiplier);
  if (!isPlain || JSON.stringify(proof).length > LONGEST) return undefined;
  const read = (terms: ConeTerms): Cone =>
    coneOver(
      facts,
      terms.map(({ factors, squares }) => ({
        factors,
        squares: squares.map(({ weight, base }) => ({
          weight: Rational.from(weight),
          base: readPolynomial(base, variables),
        })),
      })),
    );
  if (proof.kind === 'squares') return { sum: read([{ factors: [], squares: proof.squares }]) };
  const multiples = (proof.multiples ?? []).map(({ item, multiplier }) => ({
    multiplier: readPolynomial(multiplier, variables),
    equality: facts[item],
  }));
  return { multiplier: proof.multiplier && read(proof.multiplier), sum: [...read(proof.terms), ...multiples] };
}

function haveSameFactors(a: readonly Fact[], b: readonly Fact[]): boolean {
  return a.length === b.length && a.every(({ reason }, k) => reason === b[k].reason);
}
