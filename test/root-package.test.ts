import { expect, test } from 'vitest';
import { readManifest, root, shipped, type Member } from './workspace.js';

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
