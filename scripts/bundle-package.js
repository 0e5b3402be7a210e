// Builds the JavaScript of the package in the current folder, or with --all of every folder in packages/. One process for
// all is several times quicker than one for each.
//
// Node takes about half a millisecond for each module that it loads, so a package ships as a few files: one for each path
// in its package.json, and one for each part that is shared or loaded late. There, `bundle.entries` names further files, such
// as the one that a thread starts with, `bundle.everyFile` gives each source a file of its own, and `bundle.oneCore` keeps all
// that index.ts needs in one.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const packages = fileURLToPath(new URL('../packages', import.meta.url));
const folders = process.argv.includes('--all') ? readdirSync(packages).map((name) => join(packages, name)) : ['.'];
for (const folder of folders) if (existsSync(join(folder, 'package.json'))) await bundlePackage(resolve(folder));

async function bundlePackage(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const dist = join(folder, 'dist');
  // The declarations beside them stay.
  for (const file of filesIn(dist).filter((name) => name.endsWith('.js'))) rmSync(join(dist, file));
  await build({
    cwd: folder,
    input: Object.fromEntries(entriesOf(folder, manifest).map((name) => [name, `./src/${name}.ts`])),
    external: (id, _importer, isResolved) => !isResolved && !id.startsWith('.'),
    checks: { ineffectiveChunkOptimization: false, pluginTimings: false },
    output: {
      dir: dist,
      minifyInternalExports: false,
      preserveModules: manifest.bundle?.everyFile,
      ...(manifest.bundle?.oneCore && { codeSplitting: { groups: [{ name: 'core', test: /src[\\/]index\.ts$/ }] } }),
    },
  });
  for (const path of Object.values(manifest.bin ?? {})) chmodSync(join(folder, path), 0o755);
}

function entriesOf(folder, { exports = {}, imports = {}, bin = {}, bundle = {} }) {
  if (bundle.everyFile)
    return filesIn(join(folder, 'src')).flatMap((file) => /^.*(?<!\.test)(?=\.ts$)/.exec(file) ?? []);
  const paths = [exports, ...Object.values(imports), bin].flatMap(Object.values);
  return [...paths.map((path) => /^\.\/dist\/(.*)\.js$/.exec(path)[1]), ...(bundle.entries ?? [])];
}

function filesIn(folder) {
  return existsSync(folder) ? readdirSync(folder, { recursive: true }).map((file) => file.replaceAll('\\', '/')) : [];
}
