import type { Claim, Constraint } from '@sos/poly';
import { checkLimit, isVariableName } from '@sos/poly/internal';
import { BrokenRule, quoted } from './broken-rule.js';
import type { Field } from './field.js';
import type { Guard } from './guard.js';

export function readStatement(fields: Record<'variables' | 'polynomial' | 'constraints', Field>, guard: Guard): Claim {
  const variables = fields.variables.list().map((entry) => {
    entry.need(isVariableName(entry.text()), 'grammar', `${quoted(entry.text())} is not a variable name`);
    return entry.text();
  });
  checkLimit(guard.limits, 'variables', variables.length);
  fields.variables.need(new Set(variables).size === variables.length, 'format', 'a variable is listed twice');

  const constraints = (fields.constraints.present ? fields.constraints.list() : []).map((entry) => {
    const { polynomial, relation } = entry.fields('polynomial', 'relation');
    return { polynomial: polynomial.polynomial(variables), relation: relation.oneOf('>=', '>', '=') };
  });
  fields.constraints.need(fields.constraints.present === constraints.length > 0, 'format', 'the list is empty');
  return { variables, polynomial: fields.polynomial.polynomial(variables), constraints };
}

/** The order, repetition and scale of constraints do not matter. */
export function checkSameConstraints(stated: readonly Constraint[], expected: readonly Constraint[]): void {
  const covers = (these: readonly Constraint[], those: readonly Constraint[]): boolean =>
    those.every((a) => these.some((b) => isSameConstraint(a, b)));
  if (!covers(expected, stated)) throw new BrokenRule('claim', 'the certificate has a condition that was not given');
  if (!covers(stated, expected)) throw new BrokenRule('claim', 'the certificate lacks a condition that was given');
}

function isSameConstraint(a: Constraint, b: Constraint): boolean {
  const [positiveA, positiveB] = [a, b].map(({ polynomial }) => polynomial.numerators[0] > 0n);
  if (a.relation !== b.relation || (a.relation !== '=' && positiveA !== positiveB)) return false;
  return a.polynomial.primitive().equals(b.polynomial.primitive());
}
