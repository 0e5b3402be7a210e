import { firstAnswer, withinEffort, type Work } from '@sos/runtime/internal';
import type { Proof } from '@sos/verify';
import { pacedSkeletonOf, type Sequent } from '@sos/verify/internal';
import type { Clause } from './boolean/assignment.js';
import { search, type Problem, type Theory } from './boolean/search.js';
import { writeClauses } from './boolean/write-clauses.js';
import { Model } from './models/model.js';
import { trySmallValues } from './models/small-values.js';
import { decideConjunction } from './theory/conjunction.js';
import { derive, hypothesesOf, type Fact } from './theory/facts.js';
import { monomialsOf, squaresAmong } from './theory/relaxation.js';
import { reduced, solvedEquality } from './theory/simplify.js';
import { over, Sparse, type Monomial } from './theory/sparse.js';
import { writeRefutation } from './theory/write-refutation.js';

/** What one case may cost in the first search. Each later search allows four times as much. */
const FIRST_EFFORT = 150_000;
const PASSES = 6;

/** A point that meets the goal's conditions, or a proof that there is none. */
export async function decideGoal(goal: Sequent, work: Work): Promise<Model | Proof | undefined> {
  const names = goal.f.variables;
  const problem = await problemOf(goal, work);
  return firstAnswer<Model | Proof>(work, [
    {
      run: (part) =>
        goal.choices.length === 0 ? asConjunction(problem, names, part) : byClauses(problem, names, part),
    },
    { share: 0.7, delay: 100_000, run: (part) => trySmallValues(problem, part) },
  ]);
}

/** Linear equalities that always hold are solved first, which makes some products linear. */
async function problemOf(goal: Sequent, work: Work): Promise<Problem> {
  const { clauses, constraints, count } = await pacedSkeletonOf(goal, work);
  const hypotheses = new Map<number, Fact>();
  for (const [literal, { polynomial, relation }] of constraints) {
    await work.spend(5 + polynomial.numerators.length * (1 + polynomial.variables.length / 50));
    hypotheses.set(literal, { p: Sparse.from(polynomial), relation });
  }
  const facts = new Map(hypotheses);
  const units = new Set(clauses.slice(0, goal.constraints.length).flat());
  while (goal.choices.length > 0) {
    const solved = await solvedEquality(
      [...units].map((literal) => facts.get(literal)!).filter(({ p }) => p.size <= 2),
      1,
      work,
    );
    if (!solved) break;
    const [equality] = solved.facts;
    for (const [literal, fact] of facts) {
      if (fact === equality) units.delete(literal);
      else facts.set(literal, await reduced(fact, solved.variable, equality, work));
    }
  }
  const monomials = monomialsOf([...facts.values()]);
  return {
    clauses,
    count,
    hypotheses,
    facts,
    consequences: await multiplesOfValues(facts, monomials, work),
    axioms: squaresAmong(monomials),
  };
}

/** Where a literal gives x a value c, each product x·y is linear: it is c·y. */
async function multiplesOfValues(
  facts: Problem['facts'],
  monomials: readonly Monomial[],
  work: Work,
): Promise<Problem['consequences']> {
  const products = monomials.filter(({ length }) => length === 2);
  const values = [...facts].filter(
    ([, { p, relation }]) => relation === '=' && p.degree === 1 && p.variables.length === 1,
  );
  const multiples = new Map<number, Fact[]>();
  for (const [literal, equality] of values) {
    await work.spend(0);
    const cofactors = products.flatMap((product) => over(product, equality.p.variables[0]) ?? []);
    multiples.set(
      literal,
      cofactors.map((cofactor) => derive([{ multiplier: Sparse.term(cofactor), equality }])),
    );
  }
  return multiples;
}

async function asConjunction(
  { clauses, hypotheses }: Problem,
  names: readonly string[],
  work: Work,
): Promise<Model | Proof | undefined> {
  const facts = clauses.map(([literal]) => hypotheses.get(literal)!);
  const outcome = await decideConjunction([...new Set(facts)], names, work);
  if (!outcome || outcome instanceof Model) return outcome;
  const used = hypothesesOf(outcome);
  return {
    kind: 'using',
    items: used.map((fact) => facts.indexOf(fact)),
    proof: writeRefutation(outcome, used, names),
  };
}

/** A hard case is passed over at first, since another may have a model, or a lemma may rule it out. */
async function byClauses(problem: Problem, names: readonly string[], work: Work): Promise<Model | Proof | undefined> {
  const lemmas: Clause[] = [];
  for (let effort = FIRST_EFFORT, isWorthMore = true; isWorthMore; effort *= 4) {
    let passes = 0;
    isWorthMore = false;
    const theory: Theory = async (facts, relaxation) => {
      const point = Model.rational([...relaxation.point()].filter(([{ length }]) => length === 1));
      if (await point.meets(facts, work)) return point;
      const ended = await withinEffort(work, effort, async (part) => ({
        outcome: await decideConjunction(facts, names, part),
      }));
      isWorthMore ||= !ended;
      return ended?.outcome ?? (isWorthMore && ++passes > PASSES ? 'stop' : 'pass');
    };
    const outcome = await search(problem, theory, lemmas, work);
    const answer = outcome && (outcome instanceof Model ? outcome : writeClauses(outcome, problem, names));
    if (answer) return answer;
  }
  return undefined;
}
