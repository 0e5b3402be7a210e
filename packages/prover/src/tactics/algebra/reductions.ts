import { Polynomial } from '@sos/poly';
import { factorSquareFree, homogenise } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import { withinEffort, type Work } from '@sos/runtime/internal';
import type { Proof, Squares } from '@sos/verify';
import { readPolynomial } from '@sos/verify/internal';
import { proved, refuted, type Decide, type Finding } from '../../kernel/finding.js';
import { nudge } from '../../points/rational/nudge.js';
import { squaresProof } from '../../kernel/write-parts.js';

/** A proof this short is rewritten as one identity, which people can read. A longer one would only grow. */
const SHORT_PROOF = 20_000;
/** Dense interpolation in many variables can cost more than the search that it would save. */
const EFFORT_FOR_FACTORS = 3e6;

/** A form of even degree has the sign of what it becomes when one variable is set to 1. */
export async function reduceForm(f: Polynomial, decide: Decide, work: Work): Promise<Finding | undefined> {
  if (!f.isHomogeneous()) return undefined;
  // Of the variables that leave the lowest degree, the last.
  const degreesLeft = f.variables.map(
    (_, i) => f.degree - f.exponents.reduce((least, e) => Math.min(least, e[i]), f.degree),
  );
  const variable = f.variables[degreesLeft.lastIndexOf(Math.min(...degreesLeft))];
  const finding = await decide(f.substitute({ [variable]: 1n }), work);
  if (finding.verdict === 'unknown') return finding;
  if (finding.verdict === 'negative') return refuted(new Map([...finding.point, [variable, Rational.ONE]]));
  const { proof } = finding;
  if (proof.kind !== 'squares' || !isShort(proof)) return proved({ kind: 'form', variable, proof });

  const bases = (proof.multiplier ?? []).map(({ base }) => readPolynomial(base, f.variables));
  const extra = Math.max(0, ...bases.map((base) => base.degree));
  const restore = (squares: Squares, degree: number): Squares =>
    mapBases(squares, f.variables, (base) => homogenise(base, variable, degree));
  const multiplier = proof.multiplier && { multiplier: restore(proof.multiplier, extra) };
  return proved({ kind: 'squares', ...multiplier, squares: restore(proof.squares, f.degree / 2 + extra) });
}

/** f = g²·q has the sign of q. */
export async function reduceSquareFactor(f: Polynomial, decide: Decide, work: Work): Promise<Finding | undefined> {
  const factorisation = await withinEffort(work, EFFORT_FOR_FACTORS, (part) => factorSquareFree(f, part));
  if (!factorisation?.factors.some(({ multiplicity }) => multiplicity > 1)) return undefined;
  let [g, q] = [1n, factorisation.content].map((c) => Polynomial.constant(c, f.variables));
  for (const { factor, multiplicity } of factorisation.factors) {
    [g, q] = [g.mul(factor.pow(multiplicity >> 1)), q.mul(factor.pow(multiplicity % 2))];
  }
  const finding = await decide(q, work);
  if (finding.verdict === 'unknown') return finding;
  // The point may be a zero of g.
  if (finding.verdict === 'negative') return refuted(await nudge(f, finding.point, work));

  const { proof } = finding;
  if (proof.kind === 'squares' && isShort(proof, g.numerators.length ** 2)) {
    return proved({ ...proof, squares: mapBases(proof.squares, f.variables, (base) => base.mul(g)) });
  }
  const square = { polynomial: String(g.mul(g)), proof: squaresProof([{ weight: Rational.ONE, base: g }]) };
  return proved({ kind: 'product', parts: [square, { polynomial: String(q), proof }] });
}

/** One list of squares if every part is that, and otherwise a `sum`. */
export function sumProof(parts: readonly { polynomial: Polynomial; proof: Proof }[]): Proof {
  const lists = parts.map(({ proof }) => (proof.kind === 'squares' && !proof.multiplier ? proof.squares : undefined));
  if (lists.every((list) => list !== undefined)) return { kind: 'squares', squares: lists.flat() };
  return { kind: 'sum', parts: parts.map(({ polynomial, proof }) => ({ polynomial: String(polynomial), proof })) };
}

function isShort(proof: Proof, growth = 1): boolean {
  return JSON.stringify(proof).length * growth <= SHORT_PROOF;
}

function mapBases(squares: Squares, variables: readonly string[], change: (base: Polynomial) => Polynomial): Squares {
  return squares.map(({ weight, base }) => ({ weight, base: String(change(readPolynomial(base, variables))) }));
}
