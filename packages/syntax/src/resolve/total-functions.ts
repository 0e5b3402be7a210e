import { TreeBuilder } from '../build/tree-builder.js';
import { all, any, bracketed, comparison, mapClaim, mapOperands, nameAt, number } from '../formula.js';
import type { Claim, Formula, Sentence } from '../formula.js';
import { refuse, written, type Place } from '../parse-error.js';
import type { Draft, Reading } from '../reading.js';
import { freshName } from '../variables.js';
import { EvidentSigns } from './evident-signs.js';

/**
 * In Lean and Coq, x/0 and the square root of a negative number are 0, while our statements say nothing at such a point.
 * Where the hypotheses rule that point out, the two agree. Elsewhere √x becomes √max(x, 0), and 1/x a new variable
 * that its condition leaves one value.
 */
export function withoutTotalFunctions(draft: Draft, reading: Reading): Draft {
  const [variables, factors] = [[...draft.variables], new Map(draft.factors)];
  const builder = new TreeBuilder(factors, draft.limits);

  const rewrite = (whole: Claim): Claim => {
    const signs = new EvidentSigns(whole.given, builder);
    const inverses = new Map<string, Formula>();
    const definitions: Sentence[] = [];

    const inverseOf = (divisor: Formula, place: Place): Formula => {
      const key = signs.keyOf(divisor);
      if (inverses.has(key)) return inverses.get(key)!;
      const inverse = nameAt(place, freshName('inv', ['inv', ...variables, ...reading.templates.keys()]));
      variables.push(inverse.text);
      factors.set(inverse.text, [inverse.text]);
      inverses.set(key, inverse);
      const isZero = (formula: Formula): Sentence => comparison(formula, '=', number('0'));
      const product: Formula = { kind: 'product', factors: [inverse, bracketed(divisor)] };
      definitions.push(any([comparison(product, '=', number('1')), all([isZero(divisor), isZero(inverse)])], place));
      reading.notes.add(`In Lean and Coq 1/0 is 0. ${inverse.text} stands for that inverse of ${written(place)}.`);
      return inverse;
    };

    const partial = (original: Formula): Formula => {
      const formula =
        original.kind === 'power' ? { ...original, base: partial(original.base) } : mapOperands(original, partial);
      if (!('isTotal' in formula && formula.isTotal)) return formula;
      const { place } = formula;
      if (formula.kind === 'reciprocal')
        return signs.of(formula.operand).includes(0) ? inverseOf(formula.operand, place) : formula;
      const exponent = builder.exponent(formula.exponent, place);
      let { base } = formula;
      if (exponent.denominator > 1n && signs.of(base).includes(-1)) {
        // Lean's power of a negative x is |x|^y·cos(πy).
        if (exponent.denominator > 2n)
          refuse(place, 'this power of a negative number is no root in Lean; assume that its base is at least 0');
        base = { kind: 'call', name: 'max', operands: [base, number('0')], place };
        reading.notes.add(
          'In Lean and Coq the square root of a negative number is 0, and so it is written with a max.',
        );
      }
      if (exponent.sign() >= 0 || !signs.of(base).includes(0)) return { ...formula, base };
      const source = base.kind === 'name' ? base.last : place;
      return { ...formula, base: inverseOf(base, source), exponent: { kind: 'negation', operand: formula.exponent } };
    };

    const { claim, given, place } = mapClaim(whole, partial);
    return { claim, given: [...given, ...definitions], place };
  };
  return { ...draft, claims: draft.claims.map(rewrite), variables, factors };
}
