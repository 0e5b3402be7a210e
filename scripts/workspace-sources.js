// What dependency-cruiser needs to know of the workspace. The default export is the webpack configuration that it takes
// aliases from: they lead each `@sos/…` and `#…` to its source, so that the check needs no build.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

export const members = ['packages', 'apps']
  .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
  .filter((folder) => existsSync(join(root, folder, 'package.json')))
  .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8')) }));

const aliases = members.flatMap(({ folder, manifest: { name, exports = {}, imports = {} } }) =>
  [
    ...Object.entries(exports).map(([key, path]) => [name + key.slice(1), path]),
    ...Object.entries(imports).map(([key, { node }]) => [key, node]),
  ].map(([alias, path]) => [`${alias}$`, join(root, folder, path.replace(/^\.\/dist(.*)\.js$/, 'src$1.ts'))]),
);

export default { resolve: { alias: Object.fromEntries(aliases) } };
