import { ModularSpan, residueOf, solveExactly } from '@sos/numeric/lifting';
import { UnivariatePolynomial, type Polynomial } from '@sos/poly';
import { powersOf } from '@sos/poly/internal';
import { Rational } from '@sos/rational';
import type { Work } from '@sos/runtime/internal';
import { completeNumerators, type Parametrization } from '../solutions.js';
import { discOf } from './discs.js';
import type { Found } from './found.js';
import type { Zero } from './zero.js';

const PROVED = { each: 'proved', all: 'proved' } as const;

/** Linear equations whose columns are independent modulo a prime. Then they are over Q too, and there is one solution at most. */
export async function solveLinear(equations: readonly Polynomial[], work: Work): Promise<Found | undefined> {
  const { variables } = equations[0];
  const columns = variables.map((): { rows: number[]; values: bigint[] } => ({ rows: [], values: [] }));
  const right = equations.map(() => 0n);
  for (const [row, f] of equations.entries()) {
    powersOf(f).forEach((powers, t) => {
      if (powers.length === 0) right[row] = -f.numerators[t];
      else {
        columns[powers[0]].rows.push(row);
        columns[powers[0]].values.push(f.numerators[t]);
      }
    });
  }
  work.stage('solving linear equations');
  const span = new ModularSpan(equations.length);
  for (const { rows, values } of columns) {
    const residues = new Float64Array(equations.length);
    rows.forEach((row, k) => (residues[row] = residueOf(values[k])));
    if (!span.add(residues)) return undefined;
    await work.spend(1 + equations.length / 100 + span.takeEffort());
  }
  const solution = await solveExactly(columns, span, right, work);
  if (!solution) return { kind: 'none', count: 0, zeros: [], certainty: PROVED };
  const point = solution.numerators.map((numerator) => Rational.of(numerator, solution.denominator));
  const parametrization = byFirstCoordinate(point, variables);
  return { kind: 'finite', count: 1, zeros: [zeroAt(point)], certainty: PROVED, parametrization };
}

function zeroAt(point: readonly Rational[]): Zero {
  return {
    isReal: true,
    exact: point,
    around: (logRadius) => Promise.resolve(point.map((x) => discOf(x, logRadius))),
    vanishes: (polynomials) => Promise.resolve(polynomials.every((p) => p.evaluate(point).isZero())),
    multiplicity: () => Promise.resolve(1),
  };
}

function byFirstCoordinate([first, ...others]: readonly Rational[], variables: readonly string[]): Parametrization {
  const form = [Rational.ONE, ...others.map(() => Rational.ZERO)];
  const w = UnivariatePolynomial.of([-first.numerator, first.denominator]);
  const denominator = w.derivative();
  const numerators = completeNumerators(
    form,
    others.map((x) => denominator.scale(x)),
    denominator,
  );
  return { kind: 'finite', variables, form, w, denominator, numerators, radical: true };
}
