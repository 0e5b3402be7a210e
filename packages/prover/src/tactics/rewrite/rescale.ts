import { Polynomial } from '@sos/poly';
import { totalDegree } from '@sos/poly/internal';
import { proved } from '../../kernel/finding.js';
import { product, writeCone } from '../../kernel/cones.js';
import { Fractions } from '../algebra/fractions.js';
import { Ledger } from '../../kernel/ledger.js';
import { isSign } from '../../kernel/signs.js';
import { auxiliariesIn, type Condition, type Tactic } from '../../kernel/goal.js';
import { nameSurd } from '../sums/named-roots.js';
import { clearConditions } from './clear.js';
import { substitute } from './substitute.js';

/** A claim that is tight at a = b = c = √3 often has rational coefficients in terms of a/√3, b/√3 and c/√3. */
export const rescaleBySurd: Tactic = async (goal, search, work) => {
  const [surd, ...others] = goal.auxiliaries.filter(({ kind }) => kind === 'root');
  const [radicand] = surd.operands;
  if (others.length > 0 || surd.kind !== 'root' || surd.index !== 2) return undefined;
  if (radicand.degree !== 0 || radicand.denominator !== 1n || radicand.numerators[0] < 0n) return undefined;

  const ledger = new Ledger(goal);
  const fractions = new Fractions(ledger, search, work);
  const { name, item: positive } = await nameSurd(fractions, 2, radicand.numerators[0], search, work);
  await clearConditions(fractions, ({ kind }) => kind === 'quotient', false);
  const cleared = await fractions.clear(goal.f);
  // That a variable is positive may matter to the next step, though it follows from the domain.
  const isStrictSign = ({ polynomial: g, relation }: Condition): boolean =>
    relation === '>' && isSign(g) && !auxiliariesIn([g], ledger.goal).length;
  const constraints = ledger.goal.constraints.map((c) => (isStrictSign(c) ? { ...c, implied: false } : c));
  ledger.goal = { ...ledger.goal, constraints };
  const quotients = goal.auxiliaries.filter(({ kind }) => kind === 'quotient').map((each) => each.name);
  const isWanted = ({ polynomial, defines, implied }: Condition): boolean =>
    !defines && !implied && !polynomial.occurringVariables().some((each) => quotients.includes(each));
  // The surd counts as one more variable, so each polynomial must have degrees of one parity.
  const polynomials = [
    cleared.numerator,
    ...ledger.goal.constraints.filter(isWanted).map(({ polynomial }) => polynomial),
  ];
  if (
    cleared.numerator.isZero() ||
    !polynomials.every((p) => p.exponents.every((m) => (totalDegree(m) - p.degree) % 2 === 0))
  )
    return undefined;

  const inner = new Ledger({ ...ledger.goal, f: cleared.numerator });
  inner.keep((c) => isWanted(c) || c.defines === name);
  inner.goal = { ...inner.goal, auxiliaries: ledger.goal.auxiliaries.filter((each) => each.name === name) };
  const s = Polynomial.variable(name);
  const definition = inner.goal.constraints.findIndex(({ defines, relation }) => defines === name && relation === '=');
  const strict = inner.goal.constraints.findIndex(
    ({ polynomial, relation }) => relation === '>' && polynomial.equals(ledger.polynomialOf(positive)),
  );
  for (const variable of new Set(polynomials.flatMap((p) => p.occurringVariables()).filter((each) => each !== name))) {
    const [x, inverse] = [Polynomial.variable(variable), radicand.terms()[0].coefficient.inverse()];
    const y = inner.name('u', x.mul(s).scale(inverse));
    const multiples = [
      { item: inner.goal.constraints.length - 1, cofactor: s.neg() },
      { item: definition, cofactor: x.scale(inverse.neg()) },
    ];
    const [proof, converse] = [1n, -1n].map((sign) =>
      writeCone({
        terms: [],
        multiples: multiples.map(({ item, cofactor }) => ({ item, cofactor: cofactor.scale(sign) })),
      }),
    );
    inner.goal = {
      ...inner.goal,
      constraints: inner.goal.constraints.with(-1, { ...inner.goal.constraints.at(-1)!, implied: true }),
    };
    await substitute(
      inner,
      variable,
      inner.lemma({ polynomial: x.sub(s.mul(y)), relation: '=', implied: true }, proof, converse),
      work,
    );
  }

  // Multiplied by the surd if its degree was odd, each polynomial reduces to a rational one.
  const reducer = new Fractions(inner, search, work);
  const rational = async (p: Polynomial): Promise<Awaited<ReturnType<Fractions['clear']>>> => {
    const isOdd = p.exponents[0][p.variables.indexOf(name)] % 2 === 1;
    return { ...(await reducer.clear(isOdd ? p.mul(s) : p)), divisors: isOdd ? [strict] : [] };
  };
  const count = inner.goal.constraints.length;
  for (const [item, c] of inner.goal.constraints.entries())
    if (isWanted(c) && !c.polynomial.isZero()) reducer.clearedLemma(item, await rational(c.polynomial));
  const { numerator, divisors, multiples } = await rational(inner.goal.f);
  const last = new Ledger({ ...inner.goal, f: numerator, auxiliaries: [] });
  last.keep((_, item) => item >= count);
  const outcome = last.close(await search.decide(last.goal, work));
  if (outcome.verdict !== 'nonnegative') return undefined;

  const scaled = inner.lemma({ polynomial: numerator, relation: '>=' }, outcome.proof);
  const { proof } = inner.close(
    proved(writeCone({ multiplier: product(divisors), terms: product([scaled]), multiples })),
  ) as ReturnType<typeof proved>;
  const item = ledger.lemma({ polynomial: cleared.numerator, relation: '>=' }, proof);
  return ledger.close(
    proved(writeCone({ multiplier: product(cleared.divisors), terms: product([item]), multiples: cleared.multiples })),
  );
};
