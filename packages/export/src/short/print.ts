import { Polynomial } from '@sos/poly';
import type { Expression } from '@sos/syntax';
import { toPlain } from '../formula/plain.js';
import { layExpression, layPower } from '../formula/layout.js';
import { joined, math, type Formula } from '../formula/formula.js';
import { isVariable, type Factor, type Term } from './tree.js';

/** How a polynomial is shown. Inside a sum over a group, a name would hide the variables that turn. */
export type Show = (p: Polynomial, allowsNames: boolean, isSquared?: boolean) => Expression;

/** The terms of a tree's outermost sum. */
export function layTerms(tree: Term, show: Show, allowsNames = true): Formula[] {
  const [first] = tree.factors;
  if (tree.factors.length === 1 && first.power === 1 && tree.weight.equals(1n)) {
    if (first.base instanceof Polynomial) return [layExpression(show(first.base, allowsNames))];
    if (!first.base.group) return first.base.terms.map((term) => layProduct(term, show, allowsNames));
  }
  return [layProduct(tree, show, allowsNames)];
}

/** Factors that more will follow. */
export function layMultiplier(factors: readonly Factor[], show: Show): Formula {
  return joined(layFactors(factors, show, true, false), '*');
}

function layProduct({ weight, factors }: Term, show: Show, allowsNames: boolean): Formula {
  const laid = layFactors(factors, show, allowsNames, true);
  return joined(weight.equals(1n) && laid.length > 0 ? laid : [weight, ...laid], '*');
}

function layFactors(factors: readonly Factor[], show: Show, allowsNames: boolean, endsTerm: boolean): Formula[] {
  return factors
    .map((factor) => ({ rank: rankOf(factor), formula: layFactor(factor, show, allowsNames) }))
    .sort((a, b) => a.rank - b.rank || (toPlain(a.formula) < toPlain(b.formula) ? -1 : 1))
    .map(({ rank, formula }, i) => {
      // In TeX, the sign of a sum reaches to the end of the term.
      const isOpen = rank === GROUP && !(endsTerm && i === factors.length - 1);
      return isOpen ? [{ inline: formula, tex: ['\\bigl(', formula, '\\bigr)'] }] : formula;
    });
}

const GROUP = 4;

/** Variables, conditions, squares, brackets, and last a sum over a group. */
function rankOf({ base, power }: Factor): number {
  if (base instanceof Polynomial) return isVariable(base) ? 0 : 2 - (power % 2);
  return base.group ? GROUP : 3;
}

function layFactor({ base, power }: Factor, show: Show, allowsNames: boolean): Formula {
  if (base instanceof Polynomial) {
    const shown = show(base, allowsNames, power % 2 === 0);
    // A product that a condition makes non-negative must not dissolve among the other factors.
    const isWhole = power === 1 && base.numerators.length === 1 && !isVariable(base);
    return isWhole ? math`(${layExpression(shown)})` : layPower(shown, String(power));
  }
  const { terms, group } = base;
  if (terms.length === 0) return ['0'];
  const exponent = power > 1 ? [`^{${power}}`] : [];
  if (!group)
    return math`(${joined(
      terms.map((term) => layProduct(term, show, allowsNames)),
      ' + ',
    )})${exponent}`;
  const inline = math`${[group.name]}(${joined(layTerms(terms[0], show, false), ' + ')})`;
  const sum = [{ inline, tex: [`\\sum_{\\mathrm{${group.name}}}`, layProduct(terms[0], show, false)] }];
  return power > 1 ? math`(${sum})${exponent}` : sum;
}
