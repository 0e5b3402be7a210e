import { readFileSync } from 'node:fs';
import JSBI from 'jsbi';
import { expect, test, vi } from 'vitest';
import * as native from './index.js';
import * as portable from './jsbi.js';

test('both entry points export the same names', () => {
  expect(Object.keys(portable).sort()).toEqual(Object.keys(native).sort());
});

test('each entry point takes the values of the other', () => {
  const minusTwelve = JSBI.BigInt(-12);
  expect(native.Rational.of(minusTwelve, 8).add(portable.Rational.from('1/2')).numerator).toBe(-1n);
  expect(native.gcd(minusTwelve, 18n)).toBe(6n);
  expect(portable.Rational.from(native.Rational.from('-3/4')).numerator).toEqual(JSBI.BigInt(-3));
  expect(native.Rational.ONE).toBeInstanceOf(native.Rational);
  expect(portable.Rational.ONE).not.toBeInstanceOf(native.Rational);
});

test('only the JSBI entry point loads jsbi', () => {
  const packagesOf = (file: string): string[] =>
    [
      ...readFileSync(new URL(file, import.meta.url), 'utf8').matchAll(/^(?!import type|export type).*from '(.*)';$/gm),
    ].flatMap(([, target]) => (target.startsWith('.') ? packagesOf(target.replace(/js$/, 'ts')) : [target]));
  expect([packagesOf('./index.ts'), packagesOf('./jsbi.ts')]).toEqual([[], ['jsbi']]);
});

test('an error is recognised by another copy of the package', async () => {
  vi.resetModules();
  const copy = await import('./index.js');
  expect(copy.SosError).not.toBe(native.SosError);
  class Special extends native.SosError {}
  expect(new Special('limit', 'too large')).toBeInstanceOf(copy.SosError);
  expect(new copy.SosError('limit', 'too large')).not.toBeInstanceOf(Special);
  expect(new Error('other')).not.toBeInstanceOf(native.SosError);
});
