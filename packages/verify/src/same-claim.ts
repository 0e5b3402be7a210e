import type { Claim, Polynomial } from '@sos/poly';
import { checkedList } from '@sos/poly/internal';
import type { Assertion, Proposition } from '@sos/syntax';
import type { Arithmetic } from './arithmetic.js';
import { BrokenRule } from './broken-rule.js';
import { Field } from './field.js';
import { freshName } from '@sos/syntax/internal';
import { keyOf } from './rules/steps.js';
import { allOf, mapConditions, type Conditions } from './sequent.js';
import { optionalList } from './statement.js';
import { Translator, type Translation } from './translate.js';

/** What the caller expects a certificate to be about. With `conditionsOnly`, the claim may be any. */
export interface Expected {
  readonly assertion: Assertion & { readonly polynomial?: Claim };
  readonly conditionsOnly?: boolean;
}

/** One side of the comparison. */
interface Reading {
  readonly f: Polynomial;
  /** The opposite of a claim that is no inequality. */
  readonly opposite: Conditions;
  readonly given: Conditions;
}

/** Spelling, and the order, repetition and scale of conditions, do not matter. The domain does. */
export async function checkSameClaim(
  root: Field,
  translation: Translation,
  { assertion, conditionsOnly }: Expected,
  math: Arithmetic,
): Promise<void> {
  const variables = [...new Set([...translation.variables, ...assertion.variables])];
  const isPolynomial = !root.field('claim').present;
  if (isPolynomial && assertion.polynomial) {
    const { polynomial: f, constraints } = assertion.polynomial;
    const [opposite, given] = [allOf([]), { constraints, choices: [] }];
    return compare(
      { f: translation.goal.f, opposite, given: translation.stated },
      { f, opposite, given },
      variables,
      conditionsOnly,
    );
  }
  // One translator reads both, so that equal operations get equal names.
  const translator = new Translator(variables, (_, taken) => freshName('v', taken), math);
  const read = async (claim: Field, given: readonly Field[]): Promise<Reading & { used: string[] }> => {
    translator.used.clear();
    const { f, ...opposite } = await translator.claim(claim);
    return { f, opposite, given: await translator.conditions(given), used: [...translator.used].sort() };
  };
  const fieldOf = (proposition: Proposition): Field => new Field(proposition, math.guard);
  const stated = isPolynomial
    ? { f: translation.goal.f, opposite: allOf([]), given: translation.stated, used: [] }
    : await read(root.field('claim'), optionalList(root.field('given')));
  const expected = await read(fieldOf(assertion.claim), assertion.given.map(fieldOf));
  compare(stated, expected, [...variables, ...translator.auxiliaries.map(({ name }) => name)], conditionsOnly);
  if (!conditionsOnly && stated.used.join() !== expected.used.join()) fail('the certificate is about another domain');
}

function compare(stated: Reading, expected: Reading, variables: readonly string[], conditionsOnly = false): void {
  const list = checkedList(variables);
  const keys = (conditions: Conditions): Set<string> => keysOf(mapConditions(conditions, (p) => p.withVariables(list)));
  if (!conditionsOnly) {
    if (joined(keys(stated.opposite)) !== joined(keys(expected.opposite)))
      fail('the certificate is about another claim');
    if (!stated.f.equals(expected.f)) fail('the certificate is about another polynomial');
  }
  const [has, wanted] = [keys(stated.given), keys(expected.given)];
  if ([...has].some((key) => !wanted.has(key))) fail('the certificate has a condition that was not given');
  if ([...wanted].some((key) => !has.has(key))) fail('the certificate lacks a condition that was given');
}

function keysOf({ constraints, choices }: Conditions): Set<string> {
  const choiceKeys = choices.map((choice) => `or${joined(new Set(choice.map((each) => joined(keysOf(each)))))}`);
  return new Set([...constraints.map(keyOf), ...choiceKeys]);
}

function joined(keys: ReadonlySet<string>): string {
  return `[${[...keys].sort().join()}]`;
}

function fail(reason: string): never {
  throw new BrokenRule('claim', reason);
}
