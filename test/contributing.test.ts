import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './workspace.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const guide = read('CONTRIBUTING.md');

test('the tactic that the guide shows is the real one', () => {
  const [, path, code] = /`(tactics\/\S+\.ts)`:\n\n```ts\n(.*?)```/s.exec(guide);
  expect(read(`packages/prover/src/${path}`)).toContain(code);
});

test("the guide's files of the prover exist", () => {
  const paths = [...guide.matchAll(/`((?:kernel|search|tactics)\/\S+\.ts)`/g)].map(([, path]) => path);
  expect(paths).not.toEqual([]);
  expect(paths.filter((path) => !existsSync(join(root, 'packages/prover/src', path)))).toEqual([]);
});
