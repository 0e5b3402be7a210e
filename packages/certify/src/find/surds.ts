import { Polynomial } from '@sos/poly';
import { assume, cite, decideClaim, shown, withConditions, write, type Fact, type Goal } from '@sos/prover';
import { asSum, weightsInRoot } from '@sos/prover/linear';
import { iroot, Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';

const ROOT_BITS = 100n;

/** Exact if it is rational, and otherwise within 2⁻¹⁰⁰. */
export function rootOf(x: Rational, index: number): Rational {
  const unit = x.denominator << ROOT_BITS;
  return Rational.of(iroot(x.abs().mul(unit ** BigInt(index)).numerator, index), unit).mul(x.sign());
}

/** A proof that only adds up the conditions, if there is one. */
async function linearProof(goal: Goal, work: Work): Promise<Proof | undefined> {
  const { f, constraints } = goal;
  const argument = constraints.length > 0 ? await asSum(f, constraints, weightsInRoot(constraints), work) : undefined;
  return argument && write(argument, goal);
}

/** `linearProof`, after lemmas that enclose each root of a number. */
export async function linearProofWithSurds(goal: Goal, work: Work): Promise<Proof | undefined> {
  const surds = goal.auxiliaries.flatMap((each) =>
    each.kind === 'root' && each.operands[0].degree === 0
      ? { ...each, base: each.operands[0].terms()[0].coefficient }
      : [],
  );
  if (surds.length === 0) return linearProof(goal, work);
  for (const digits of [12n, 28n]) {
    const unit = 10n ** digits;
    const bounds = surds.flatMap(({ name, base, index }) => {
      const [r, middle] = [Polynomial.variable(name, goal.f.variables), rootOf(base, index).mul(unit).round()];
      return [r.sub(Rational.of(middle - 1n, unit)), r.sub(Rational.of(middle + 1n, unit)).neg()].map((polynomial) => ({
        name,
        polynomial,
        relation: '>=' as const,
      }));
    });
    const proof = await linearProof(withConditions(goal, ...bounds.map(assume)), work);
    if (!proof) continue;
    const lemmas: Fact[] = [];
    for (const { name, polynomial } of bounds) {
      const definition = goal.constraints.filter(({ defines }) => defines === name);
      const constraints = definition.map((c) => ({ ...c, defines: undefined }));
      const outcome = await decideClaim({ polynomial, constraints }, { method: 'auto', univariate: 'auto' }, work);
      if (outcome.verdict !== 'nonnegative') return undefined;
      lemmas.push(shown(polynomial, cite(definition, outcome.proof)));
    }
    return write(cite([...goal.constraints, ...lemmas], proof), goal);
  }
  return undefined;
}
