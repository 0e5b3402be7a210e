import { parseClaim } from '@sos/poly';
import { Rational } from '@sos/rational';
import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { coordinatesOf } from '../../kernel/finding.js';
import { Repair } from './repair.js';
import { settle } from './settle.js';
import { Chords } from './chords.js';

const variables = ['x', 'y', 'z'];
const [s, t] = [Math.SQRT2, Math.sqrt(3)];

test.each([
  ['planes', ['3*x + 7*y = 1', 'x - z = 1/13'], [s, (1 - 3 * s) / 7, s - 1 / 13]],
  ['products', ['x*y = 3', 'y*z = 5'], [3 / s, s, 5 / s]],
  ['a graph', ['z = x^3 + x*y^5'], [s, t, s ** 3 + s * t ** 5]],
  ['a sphere', ['x^2 + y^2 + z^2 = 6'], [s, t, 1]],
  ['a graph over a circle', ['x^2 + y^2 = 1', 'z = x*y'], [1 / t, s / t, s / 3]],
])('a rounded point is moved onto %s, and not far', (_, given, near) =>
  withWork({}, async (work) => {
    const equations = parseClaim('0', { variables, given }).constraints.map(({ polynomial }) => polynomial);
    const repair = await Repair.of(equations, { x: Float64Array.from(near), units: Float64Array.of(1, 1, 1) }, work);
    const point = await repair.from(
      near.map((x) => Rational.simplestBetween(x - 1e-8, x + 1e-8)),
      work,
    );
    expect(equations.map((p) => String(p.evaluate(point)))).toEqual(given.map(() => '0'));
    expect(point.map((x) => x.toNumber())).toEqual(near.map((x) => expect.closeTo(x, 5)));
  }),
);

test.each([
  ['rational', 'x^2 + y^2 = 1', [1 / s, 1 / s]],
  // No two rational squares add up to 3.
  ['algebraic', 'x^2 + y^2 = 3', [1, s]],
])('the counterexample is %s on %s', (kind, circle, near) =>
  withWork({}, async (work) => {
    const claim = parseClaim('1.414 - x - y', { given: [circle] });
    const active = claim.constraints.map(({ polynomial }) => polynomial);
    const witness = (await settle(
      claim,
      near.map((x) => Rational.from(x)),
      active,
      work,
    ))!;
    expect('point' in witness ? 'rational' : 'algebraic').toBe(kind);
    if (!('point' in witness)) return;
    const point = coordinatesOf(witness.point, claim.variables);
    expect([active[0], claim.polynomial].map((p) => p.evaluate(point).sign())).toEqual([0, -1]);
  }),
);

test('a chord is not undone by one of a quadric that shares its variables', () =>
  withWork({}, async (work) => {
    const given = ['x^2 + y^2 = 1', 'y^2 + z^2 = 1'];
    const equations = parseClaim('0', { variables, given }).constraints.map(({ polynomial }) => polynomial);
    const point = (await Chords.of(equations, work)).from(['0.7', '0.7', '0.7'].map((x) => Rational.from(x)));
    expect([equations[0].evaluate(point), point[2]].map(String)).toEqual(['0', '7/10']);
  }));
