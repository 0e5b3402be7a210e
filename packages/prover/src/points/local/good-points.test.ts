import { withWork } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { parseClaim } from '../../../../certify/dist/index.js';
import { isCounterexample } from '../rational/signs-at.js';
import { GoodPoints } from './good-points.js';

const chain = (n, link) => Array.from({ length: n }, (_, i) => link(`x${i}`, `x${i + 1}`));

test.each([
  [
    'a vertex',
    '-x*y - z',
    ['x, y, z >= 0', '3*x + z <= 1', '7*y <= 2', 'z <= 1/11', 'x + y + z <= 9'],
    -1 / 11 - 20 / 231,
  ],
  ['a curved boundary', 'x + y', ['x^2 + y^2 <= 3'], -Math.sqrt(6)],
  ['a strict inequality', 'x + y', ['x > 1', 'y > x'], 2],
  ['bilinear equalities', 'x^2 + y^2 + z^2', ['x*y = 3', 'y*z = 2'], 2 * Math.sqrt(13)],
  ['complementary variables', '(x - 1)^2 + (y - 1)^2', ['x, y >= 0', 'x*y = 0'], 1],
  ['inequalities that leave no interior', 'x^2 + 2*y^2', ['x + y >= 1', '3*x + 3*y <= 3'], 2 / 3],
  ["Rosenbrock's chain", chain(150, (x, y) => `100*(${y} - ${x}^2)^2 + (1 - ${x})^2`).join(' + '), [], 0],
  ['a chain of equalities', 'x0 + x40', ['x0 >= 1/10', ...chain(40, (x, y) => `${x}*${y} = 2`)], 1 / 5],
])('finds an exact point at %s', async (_, f, given, minimum) => {
  const claim = parseClaim(f, { given });
  await withWork({ threads: 1 }, async (work) => {
    const points = GoodPoints.of({ f: claim.polynomial, constraints: claim.constraints });
    const minima = [];
    for (let start = 0; start < 6; start++) minima.push(await points.descend(undefined, work));
    const [lowest] = minima.filter(Boolean).sort((a, b) => a.value - b.value);
    const { point, value } = await points.exactNear(await points.sharpen(lowest, work), 1e-8, work);
    expect(value.toNumber()).toBeCloseTo(minimum, 7);
    expect(await isCounterexample({ ...claim, polynomial: claim.polynomial.sub(value).sub(1n) })(point, work)).toBe(
      true,
    );
  });
});
