import { parseClaim, parsePolynomial, Polynomial } from '@sos/poly';
import { withWork } from '@sos/runtime/internal';
import { verify } from '@sos/verify';
import { compared } from '@sos/verify/internal';
import { verifyByReference } from '@sos/verify/reference';
import { expect, test } from 'vitest';
import { byAbsurdity, byCases, bySum, cite, contradiction, unlessNegative } from './arguments.js';
import { assume, derive, positive, product, scaled, shown } from './facts.js';
import { hypothesesOf } from './premises.js';
import { Scope } from './scope.js';
import { write } from './write.js';

/** Writes the argument that `argue` makes of the conditions, and has both checkers confirm it. */
async function proofOf(text, given, argue) {
  const { variables, polynomial: f, constraints } = parseClaim(text, { given });
  const facts = constraints.map(assume);
  const read = (p) => parsePolynomial(p, { variables });
  const proof = write(await argue(facts, read, f), { f, constraints: facts });
  const stated = constraints.map(({ polynomial, relation }) => ({ polynomial: String(polynomial), relation }));
  const statement = { format: 'sos-certificate', version: 2, variables, polynomial: String(f), constraints: stated };
  const certificate = { ...statement, verdict: 'nonnegative', proof };
  expect(await verify(certificate)).toEqual({ valid: true, verdict: 'nonnegative' });
  expect(verifyByReference(certificate)).toEqual({ valid: true, verdict: 'nonnegative' });
  return proof;
}

test('a sum shows the strongest relation that it can', async () => {
  await proofOf('y', ['x > 0', 'x*y >= 1', 'z = x'], ([x, xy, z], read) => {
    const strict = derive([product([xy]), product([])], read('y'), [x]);
    const weak = derive([product([xy, strict])]);
    const equality = derive([scaled(z, -2n)]);
    expect([strict, weak, equality].map(({ relation }) => relation)).toEqual(['>', '>=', '=']);
    return bySum([product([strict]), product([weak], 0n), scaled(equality), scaled(z, 2n)]);
  });
});

test('a fact that nothing uses is left out, and one that both cases use is written once', async () => {
  const proof = await proofOf('x + y', ['x >= 0', 'y >= 0'], ([x, y], read) => {
    const sum = derive([product([x]), product([y])]);
    derive([product([x, y])]);
    const cases = ['>=', '<='].map((relation) => ({
      relation,
      hypothesis: assume(compared(read('x - y'), relation)),
      argument: bySum([product([sum])]),
    }));
    return byCases(read('x - y'), cases);
  });
  expect(proof).toMatchObject({ kind: 'lemmas', lemmas: [{ polynomial: 'x+y' }], proof: { kind: 'cases' } });
});

test('what follows from a case stays inside it', async () => {
  const proof = await proofOf('x', ['x^3 >= 0'], ([cube], read) => {
    const negative = assume(compared(read('x'), '<'));
    const absurd = derive([product([derive([product([negative, negative, negative])])]), product([cube])]);
    const argument = unlessNegative(read('x'), negative, byAbsurdity(absurd));
    expect(hypothesesOf(argument)).toEqual([cube]);
    return argument;
  });
  expect(proof.kind).toBe('cases');
});

test('a strict fact and an equality can rest on arguments of their own', async () => {
  await proofOf('x', ['x >= y', 'y >= x', 'y >= 1'], ([xy, yx, y], read) => {
    const equal = shown(read('x - y'), bySum([product([xy])]), bySum([product([yx])]));
    const x = positive(read('x'), (opposite) =>
      contradiction([product([derive([product([opposite]), scaled(equal)])]), product([y]), product([])]),
    );
    return bySum([product([x])]);
  });
});

test('a finished proof is cited under other numbers', async () => {
  const cone = { kind: 'cone', terms: [{ factors: [0, 1], squares: [{ weight: '1', base: '1' }] }] };
  const cells = { kind: 'cells', levels: [{ variable: 'x' }, { variable: 'y' }] };
  const given = ['z >= 0', 'y >= 0', 'x >= 0'];
  expect((await proofOf('x*y', given, ([, y, x]) => cite([x, y], cone))).terms[0].factors).toEqual([2, 1]);
  const inCases = { kind: 'cases', polynomial: 'x', cases: ['>=', '<'].map((relation) => ({ relation, proof: cone })) };
  expect(await proofOf('x*y', given, ([, y, x]) => cite([x, y], inCases))).toMatchObject({ items: [2, 1] });
  expect(cite([1, 2, 3], { kind: 'using', items: [2], proof: cells })).toMatchObject({ premises: [3], proof: cells });
});

test('a lemma stands on the right side of each definition and substitution', async () => {
  const proof = await proofOf('x^2 - y^2', ['x >= y', 'y >= 0'], async ([order, y], read, f) => {
    const scope = new Scope({ f, constraints: [order, y], choices: [], auxiliaries: [] });
    const sum = scope.lemma({ polynomial: read('x + y'), relation: '>=' }, [product([order]), product([y], 2n)]);
    const [, definition] = scope.define('u', order.polynomial);
    const imageOf = await withWork({}, (work) => scope.substitute('x', definition, work));
    return scope.closing(bySum([product([derive([product([imageOf(order), imageOf(sum)])])])]));
  });
  const inner = { kind: 'substitution', proof: { kind: 'lemmas' } };
  expect(proof).toMatchObject({ lemmas: [{ polynomial: 'x+y' }], proof: { kind: 'let', proof: inner } });
});

test('the checker is spared substituting in a condition that the tactic has dropped', async () => {
  const proof = await proofOf('x', ['x^40 >= 0', 'x = y + z', 'y, z >= 0'], async ([, equality, y, z], _, f) => {
    const scope = new Scope({ f, constraints: [equality, y, z], choices: [], auxiliaries: [] });
    const imageOf = await withWork({}, (work) => scope.substitute('x', equality, work));
    return scope.closing(bySum([product([imageOf(y)]), product([imageOf(z)])]));
  });
  expect(proof).toMatchObject({ kind: 'using', items: [1, 2, 3], proof: { kind: 'substitution', item: 0 } });
});

test('a chain of facts may be longer than the stack', () => {
  const x = assume({ polynomial: Polynomial.variable('x'), relation: '>' });
  let fact = x;
  for (let k = 0; k < 20_000; k++) fact = derive([product([fact])], x.polynomial);
  expect(write(bySum([product([fact])]), { f: x.polynomial, constraints: [x] }).lemmas).toHaveLength(20_000);
});

test('a fact that is not known there is a fault of the tactic', () => {
  const x = assume({ polynomial: Polynomial.variable('x'), relation: '>=' });
  expect(() => write(bySum([product([x])]), { f: x.polynomial, constraints: [] })).toThrow('not known');
});
