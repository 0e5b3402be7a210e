import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Polynomial, type UnivariatePolynomial } from '@sos/poly';
import { trial, type Trial } from './measure.js';
import { monomialsUpTo } from './problems.js';

// Every peer runs on one thread, and writes its whole result.

export function giacBasis(equations: readonly Polynomial[]): Trial {
  return giac(`gbasis([${equations.map(renamed).join()}],[${unknowns(equations[0]).join()}],revlex)`);
}

export function giacParametrization(equations: readonly Polynomial[]): Trial {
  return giac(`gbasis([${equations.map(renamed).join()}],[${unknowns(equations[0]).reverse().join()}],rur)`);
}

/** The paper's `sosgradient` on native code: giac's parametrization, then univsos2 on PARI/GP. */
export function baseline(f: Polynomial): Trial {
  const library = ['algebra', 'baseline'].map((name) =>
    readFileSync(new URL(`../gp/${name}.gp`, import.meta.url), 'utf8'),
  );
  return (limitSeconds) => {
    const first = giacParametrization(f.gradient())(limitSeconds);
    if (!first) return undefined;
    const script = [
      ...library,
      `f = ${renamed(f)}; V = occurring(f); R = fromgiac(${first.output.trim().replace(/^G:=|;$/g, '')}, V);`,
      'h = substitute(f, V, R[4], R[3]); S = univsos2(h);',
      'quit(h != vecsum([s[1] * s[2]^2 | s <- S]));',
      'quit(1)',
    ].join('\n');
    const flags = ['-q', '-f', '-s', '400M', '-D', 'parisizemax=16G', '-D', 'nbthreads=1', '-D', 'recover=0', 'in.gp'];
    const second = trial({ program: 'gp', arguments: flags, files: { 'in.gp': script } })(limitSeconds - first.seconds);
    return (
      second && {
        ...second,
        seconds: first.seconds + second.seconds,
        megabytes: Math.max(first.megabytes, second.megabytes),
      }
    );
  };
}

/** The grevlex basis by `modStd` without its final test, and for `shape` then the lex basis by FGLM. */
export function singular(equations: readonly Polynomial[], result: 'basis' | 'shape'): Trial {
  const order = result === 'shape' ? unknowns(equations[0]).reverse().join() : unknowns(equations[0]).join();
  const script = [
    `LIB "modstd.lib"; setcores(1); option(redSB); ring r = 0, (${order}), dp;`,
    `ideal G = modStd(ideal(${equations.map(renamed).join()}), 0);`,
    result === 'shape' ? `ring s = 0, (${order}), lp; ideal G = fglm(r, G);` : '',
    'print(G); quit;',
  ].join('\n');
  return trial({ program: 'Singular', arguments: ['-q', '--no-rc', 'in.sing'], files: { 'in.sing': script } });
}

/** PHCpack's black box: all complex solutions in doubles. It proves nothing. */
export function phc(equations: readonly Polynomial[]): Trial {
  const file = [equations.length, ...equations.map((equation) => `${renamed(equation)};`), ''].join('\n');
  return trial({ program: 'phc', arguments: ['-b', '-0', 'in', 'out'], files: { in: file }, result: 'out' });
}

/** The real solutions in boxes, with high probability. It is no Debian package, so it may be missing. */
export function msolve(equations: readonly Polynomial[]): Trial | undefined {
  if (spawnSync('msolve', ['-h']).error) return undefined;
  const file = [unknowns(equations[0]).join(), 0, equations.map((f) => renamed(f.primitive())).join(',\n'), ''].join(
    '\n',
  );
  return trial({ program: 'msolve', arguments: ['-f', 'in.ms'], files: { 'in.ms': file } });
}

/** All complex roots, to 30 digits. */
export function mpsolve(p: UnivariatePolynomial): Trial {
  const file = [`Degree=${p.degree};`, 'Monomial;', 'Real;', 'Integer;', '', ...p.numerators, ''].join('\n');
  return trial({ program: 'mpsolve', arguments: ['-as', '-Ga', '-o30', '-j1', 'in.pol'], files: { 'in.pol': file } });
}

/** A Gram matrix of f in doubles. That is the numerical step alone: it proves nothing. */
export function csdp(f: Polynomial): Trial {
  const basis = monomialsUpTo(f.variables.length, f.degree / 2);
  const rows = new Map(monomialsUpTo(f.variables.length, f.degree).map((monomial, k) => [monomial.join(), k + 1]));
  const right = new Array<number>(rows.size).fill(0);
  for (const { exponents, coefficient } of f.terms()) right[rows.get(exponents.join())! - 1] = coefficient.toNumber();
  const entries = basis.flatMap((a, i) =>
    basis.slice(i).map((b, j) => `${rows.get(a.map((e, v) => e + b[v]).join())} 1 ${i + 1} ${i + j + 1} 1`),
  );
  const objective = basis.map((_, i) => `0 1 ${i + 1} ${i + 1} -1`);
  const file = [rows.size, 1, basis.length, right.join(' '), ...objective, ...entries, ''].join('\n');
  // The status 3 is a solution of reduced accuracy.
  return trial({
    program: 'csdp',
    arguments: ['in.dat-s', 'out'],
    files: { 'in.dat-s': file },
    result: 'out',
    statuses: [3],
  });
}

/** Whether f < 0 has a solution. */
export function z3(f: Polynomial): Trial {
  const names = unknowns(f);
  const terms = f.numerators.map((c, k) => {
    const factors = f.exponents[k].flatMap((e, i) => new Array<string>(e).fill(names[i]));
    return `(* 1 ${c < 0n ? `(- ${-c})` : c} ${factors.join(' ')})`;
  });
  const declarations = names.map((name) => `(declare-const ${name} Real)`);
  const file = ['(set-logic QF_NRA)', ...declarations, `(assert (< (+ 0 ${terms.join(' ')}) 0))`, '(check-sat)'].join(
    '\n',
  );
  return trial({ program: 'z3', arguments: ['in.smt2'], files: { 'in.smt2': file } });
}

function giac(expression: string): Trial {
  const script = `threads:=1:;rur_certify(0):;G:=${expression}:;write("out.txt",G);\n`;
  return trial({ program: 'giac', arguments: ['in.giac'], files: { 'in.giac': script }, result: 'out.txt' });
}

function unknowns(p: Polynomial): string[] {
  return p.variables.map((_, i) => `v${i + 1}`);
}

/** In names that no peer has reserved. */
function renamed(p: Polynomial): string {
  return String(Polynomial.of(unknowns(p), p.exponents, p.numerators, p.denominator));
}
