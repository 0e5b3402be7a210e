import type { Polynomial } from '@sos/poly';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';
import { attainmentPolynomial } from '@sos/verify/internal';
import { coordinatesOf, type Decide } from '../../kernel/finding.js';
import { valleysOf } from '../../points/local/valleys.js';

const STARTS = 12;
const ROUNDS = 6;
/** A form that cancels this far somewhere is taken to have a zero. */
const FLAT = 1e-13;

/** A margin by which f's top form is definite, with its proof. Then f attains its infimum. */
export async function proveAttainment(
  f: Polynomial,
  decide: Decide,
  work: Work,
): Promise<{ margin: string; proof: Proof } | undefined> {
  work.stage('showing that the minimum is attained');
  const top = f.homogeneousPart(f.degree);
  let ratio = await estimateLeastRatio(top, work);
  for (let round = 0; round < ROUNDS && ratio.sign() > 0; round++) {
    const margin = Rational.simplestBetween(ratio.div(4n), ratio.div(2n));
    const finding = await decide(attainmentPolynomial(f, margin), work);
    if (finding.verdict === 'unknown') break;
    if (finding.verdict !== 'negative') return { margin: String(margin), proof: finding.proof };
    ratio = ratioAt(top, coordinatesOf(finding.point, f.variables).with(0, Rational.ONE)).div(4n ** BigInt(round));
  }
  return undefined;
}

/** A guess, from above, at the least value of form/Σ xᵢᵈ. It is 0 or less if the form seems not to be definite. */
export async function estimateLeastRatio(form: Polynomial, work: Work): Promise<Rational> {
  const lesser = (a: Rational, b: Rational): Rational => (a.compare(b) <= 0 ? a : b);
  const axes = form.variables.map((_, axis) =>
    form.variables.map((_, i) => (i === axis ? Rational.ONE : Rational.ZERO)),
  );
  let least = axes.map((axis) => ratioAt(form, axis)).reduce(lesser);
  if (axes.length === 1 || least.sign() <= 0) return least;

  const [first, ...others] = form.variables;
  let starts = 0;
  for await (const valley of valleysOf(form.substitute({ [first]: 1n }).withVariables(others), 100, work)) {
    if (valley && valley.depth < FLAT) return Rational.ZERO;
    if (valley) least = lesser(least, ratioAt(form, [Rational.ONE, ...valley.point]));
    if (++starts === STARTS) break;
  }
  return least;
}

function ratioAt(form: Polynomial, point: readonly Rational[]): Rational {
  return form.evaluate(point).div(point.reduce((sum, x) => sum.add(x.pow(form.degree)), Rational.ZERO));
}
