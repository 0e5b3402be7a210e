// Builds the JavaScript of the package in the current folder. Node takes about half a millisecond for each module that it
// loads, so a package ships as a few files: one for each path of its package.json, and one for each part that is shared
// or loaded late. Arguments name further entries, such as the file that a thread starts with.
// With --every-file, each source keeps a file of its own.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'rolldown';

const { values, positionals } = parseArgs({ options: { 'every-file': { type: 'boolean' } }, allowPositionals: true });
const { exports = {}, imports = {}, bin = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const filesIn = (folder) => (existsSync(folder) ? readdirSync(folder, { recursive: true }) : []);

const listed = [exports, ...Object.values(imports), bin].flatMap(Object.values);
const names = values['every-file']
  ? filesIn('src').flatMap((file) => /^.*(?<!\.test)(?=\.ts$)/.exec(file.replaceAll('\\', '/')) ?? [])
  : [...listed.map((path) => /^\.\/dist\/(.*)\.js$/.exec(path)[1]), ...positionals];

// The declarations beside them are write-declarations.js's.
for (const file of filesIn('dist').filter((name) => name.endsWith('.js'))) rmSync(join('dist', file));
await build({
  input: Object.fromEntries(names.map((name) => [name, `./src/${name}.ts`])),
  external: (id, _importer, isResolved) => !isResolved && !id.startsWith('.'),
  checks: { ineffectiveChunkOptimization: false, pluginTimings: false },
  output: { dir: 'dist', minifyInternalExports: false, preserveModules: values['every-file'] },
});
for (const path of Object.values(bin)) chmodSync(path, 0o755);
