import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { apps, packages, readManifest, root, shipped, type Member } from './workspace.js';

/** Each may import only those before it. The checker stands early, so that it cannot import the search. */
const ORDER =
  'rational runtime modular syntax poly numeric verify groebner export rur univsos multivsos prover certify cluster'.split(
    ' ',
  );
const FOR_APPS = ['@sos/certify', '@sos/cluster'];

/** What the sources import, tests aside, by the file that does. */
function importsOf({ folder }: Member): { file: string; target: string }[] {
  return readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(folder, 'src', file), 'utf8'), true, true);
      return importedFiles.map(({ fileName }) => ({ file: file.replaceAll('\\', '/'), target: fileName }));
    });
}

function packagesImportedBy(member: Member): string[] {
  const targets = importsOf(member).map(({ target }) => target);
  const outside = targets.filter((target) => !/^[.#]/.test(target) && !isBuiltin(target));
  return [...new Set(outside.map((target) => /^(?:@[^/]+\/)?[^/]+/.exec(target)![0]))].sort();
}

describe.each(packages)('$name', (member) => {
  const imported = packagesImportedBy(member);

  test('imports only packages that come before it', () => {
    expect(ORDER).toContain(member.name);
    const earlier = ORDER.slice(0, ORDER.indexOf(member.name)).map((name) => `@sos/${name}`);
    expect(imported.filter((name) => name.startsWith('@sos/') && !earlier.includes(name))).toEqual([]);
    const leavesItsFolder = ({ file, target }: { file: string; target: string }) =>
      target.startsWith('.') && join('src', file, '..', target).startsWith('..');
    expect(importsOf(member).filter(leavesItsFolder)).toEqual([]);
  });

  test('declares what it imports', () => {
    const declared = Object.keys({ ...member.manifest.dependencies, ...member.manifest.peerDependencies });
    expect(imported.filter((name) => !declared.includes(name))).toEqual([]);
  });
});

test('only the thread pool and the cluster use Node, so that the rest runs in browsers', () => {
  const files = packages.flatMap((member) =>
    importsOf(member).flatMap(({ file, target }) => (isBuiltin(target) ? [`${member.name}/${file}`] : [])),
  );
  expect(files.filter((file) => !/^(?:runtime\/threads|cluster)\//.test(file))).toEqual([]);
});

test.each(apps.filter(({ name }) => name !== 'bench'))(
  'the app $name imports only the certifier and the cluster',
  (app) => {
    expect(packagesImportedBy(app).filter((name) => name.startsWith('@sos/') && !FOR_APPS.includes(name))).toEqual([]);
  },
);

test('the root package, which a git install gets, offers all that the shipped ones do', () => {
  const moved = (member: Member, paths: Record<string, string> = {}, rename = (key: string) => key) =>
    Object.entries(paths).map(([key, path]) => [rename(key), path.replace(/^(?:\.\/)?dist/, `./dist/${member.name}`)]);
  const joined = (entriesOf: (member: Member) => unknown[][]) => Object.fromEntries(shipped.flatMap(entriesOf));
  const { bin, exports, imports, dependencies } = readManifest(root);
  expect({ bin, exports, imports, dependencies }).toEqual({
    bin: joined((member) => moved(member, member.manifest.bin)),
    exports: joined((member) => moved(member, member.manifest.exports, (key) => `./${member.name}${key.slice(1)}`)),
    imports: joined((member) =>
      Object.entries(member.manifest.imports ?? {}).map(([key, paths]) => [
        key,
        Object.fromEntries(moved(member, paths)),
      ]),
    ),
    dependencies: joined(({ manifest }) =>
      Object.entries(manifest.dependencies ?? {}).filter(([name]) => !name.startsWith('@sos/')),
    ),
  });
});
