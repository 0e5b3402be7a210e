// Loading some five hundred small modules would take longer than most proofs, so the app ships as a few files.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

/** The packages are built as a few large files, which would bring much that a small proof does not need into its way. */
const fromSources = {
  name: 'from-sources',
  async resolveId(source, importer, options) {
    const resolved = await this.resolve(source, importer, options);
    const id = resolved?.id.replace(/(packages[\\/]\w+[\\/])dist([\\/](?:[\w-]+[\\/])?[\w-]+)\.js$/, '$1src$2.ts');
    return resolved && { ...resolved, id };
  },
};

/** With what they import, these are what solving a system shares with proving a claim. */
const BASE = [
  'cli/src/jobs/reading.ts',
  'certify/src/deadline.ts',
  'numeric/src/evaluate/scales.ts',
  'poly/src/by-keys.ts',
  'poly/src/curve.ts',
  'poly/src/multivariate-gcd.ts',
  'poly/src/real-roots/isolate.ts',
  'runtime/src/rivals.ts',
  'runtime/src/task.ts',
  'verify/src/result-format.ts',
];

/** Node has this cache from 22.8 on. It holds what a thread loads afterwards, and is checked against the source. */
const COMPILE_CACHE = "require('node:module').enableCompileCache?.();";

rmSync('dist', { recursive: true, force: true });
await build({
  platform: 'node',
  checks: { ineffectiveChunkOptimization: false, pluginTimings: false },
  input: ENTRIES,
  external: Object.keys(dependencies),
  plugins: [fromSources],
  output: {
    dir: 'dist',
    // Node loads CommonJS sooner than ES modules.
    format: 'cjs',
    strict: true,
    exports: 'named',
    // Names stay, for the stack trace of a bug.
    minify: { mangle: false },
    postBanner: ({ name }) => (name === 'main' ? '#!/usr/bin/env node' : ''),
    intro: ({ isEntry }) => (isEntry ? COMPILE_CACHE : ''),
    codeSplitting: {
      groups: [
        // The main thread needs this, and must be able to start the job thread without loading the mathematics.
        { name: 'exit', test: /cli[\\/]src[\\/]exit\.ts$/ },
        // What every command needs is in one file, and what every proof needs besides in another.
        { name: 'base', test: (id) => BASE.some((file) => id.replaceAll('\\', '/').endsWith(file)) },
        { name: 'core', test: /cli[\\/]src[\\/]jobs[\\/]certify\.ts$/ },
      ],
    },
  },
});
chmodSync('dist/main.js', 0o755);
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/commander-notice.txt', readFileSync(join(dirname(resolve('commander')), 'LICENSE')));
