// Builds the JavaScript of the package in the current folder. Node takes about half a millisecond for each module that it
// loads, so a package ships as a few files: one for each of its exports, and one for each part that is shared or loaded late.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const names = Object.values(exports).map((path) => /^\.\/dist\/(.*)\.js$/.exec(path)[1]);

rmSync('dist', { recursive: true, force: true });
await build({
  input: Object.fromEntries(names.map((name) => [name, `./src/${name}.ts`])),
  external: (id, _importer, isResolved) => !isResolved && !id.startsWith('.'),
  checks: { ineffectiveChunkOptimization: false, pluginTimings: false },
  output: { dir: 'dist', minifyInternalExports: false },
});
