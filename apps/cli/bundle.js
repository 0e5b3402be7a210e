// Loading some five hundred small modules would take longer than most proofs, so the app ships as a few files.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'rolldown';

const { resolve } = createRequire(import.meta.url);
const runtime = dirname(createRequire(resolve('@sos/certify')).resolve('@sos/runtime'));
const cluster = dirname(resolve('@sos/cluster'));
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Each looks for the others beside its own file, so all files share one folder. */
const ENTRIES = {
  main: 'src/main.ts',
  'run-jobs': 'src/run-jobs.ts',
  'sos-pool-thread': join(runtime, 'threads/sos-pool-thread.js'),
  'problem-process': join(cluster, 'batch/problem-process.js'),
};

// Names stay, for the stack trace of a bug.
const output = { dir: 'dist', format: 'cjs', strict: true, exports: 'named', minify: { mangle: false } };
const common = { platform: 'node', checks: { ineffectiveChunkOptimization: false, pluginTimings: false } };

/** The packages are built as a few large files, which would bring much that a small proof does not need into its way. */
const fromSources = {
  name: 'from-sources',
  async resolveId(source, importer, options) {
    const resolved = await this.resolve(source, importer, options);
    const id = resolved?.id.replace(/(packages[\\/]\w+[\\/])dist([\\/](?:[\w-]+[\\/])?[\w-]+)\.js$/, '$1src$2.ts');
    return resolved && { ...resolved, id };
  },
};

/** With the banner and the footer, this gives each file the form that src/loader/load.ts expects. */
const importByLoader = {
  name: 'import-by-loader',
  renderChunk: (code) => code.replace(/\bimport\(/g, 'importModule('),
};

rmSync('dist', { recursive: true, force: true });
await build({ ...common, input: 'src/loader/load.ts', output });
const bundle = await build({
  ...common,
  input: ENTRIES,
  external: Object.keys(dependencies),
  plugins: [fromSources, importByLoader],
  output: {
    ...output,
    postBanner: '(function (exports, require, importModule, __filename) {',
    postFooter: '})',
    entryFileNames: '[name]-[hash].js',
    codeSplitting: {
      groups: [
        // The main thread needs this, and must be able to start the job thread without loading the mathematics.
        { name: 'exit', test: /cli[\\/]src[\\/]exit\.ts$/ },
        // All that every proof needs is in one file.
        { name: 'core', test: /cli[\\/]src[\\/]jobs[\\/]certify\.ts$/ },
      ],
    },
  },
});
for (const { name, fileName } of bundle.output.filter(({ isEntry }) => isEntry)) {
  const text = `#!/usr/bin/env node\nmodule.exports = require('./load.js').load('./${fileName}');\n`;
  writeFileSync(`dist/${name}.js`, text, { mode: 0o755 });
}
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/commander-notice.txt', readFileSync(join(dirname(resolve('commander')), 'LICENSE')));
execFileSync(process.execPath, ['write-bytecode.js'], { stdio: ['ignore', 'ignore', 'inherit'] });
