// Loads the files of the bundle. Node 20 has no way to give its own loaders a cache of bytecode.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';
import { readBytecode } from './bytecode.js';

export { writeBytecode } from './bytecode.js';

/** Each file is one such function, around a CommonJS module. */
type Definition = (exports: object, require: typeof load, importModule: typeof loadLater, filename: string) => void;

/** Parts of Node that take milliseconds to load, and that a short run does not use. */
const LATE = /^node:(?:child_process|net|tty|os|timers\/promises|worker_threads)$/;

export const loaded = new Map<string, { readonly script: Script; readonly exports: object }>();

/** As `require`. */
export function load(name: string): unknown {
  if (name.startsWith('./')) return loadFile(name.slice(2));
  const fromNode = (): Record<PropertyKey, unknown> => module.require(name) as Record<PropertyKey, unknown>;
  return LATE.test(name) ? new Proxy({}, { get: (_, key) => fromNode()[key] }) : fromNode();
}

/** As `import()`, which cached code may not use. A pool thread asks by URL for the file that defines its task. */
async function loadLater(name: string): Promise<unknown> {
  return name.startsWith('file:') ? loadFile(basename(name)) : ((await import(name)) as unknown);
}

function loadFile(name: string): object {
  const known = loaded.get(name);
  if (known) return known.exports;
  const [script, exports] = [compile(name), {}];
  loaded.set(name, { script, exports });
  (script.runInThisContext() as Definition)(exports, load, loadLater, join(__dirname, name));
  return exports;
}

export function compile(name: string): Script {
  const filename = join(__dirname, name);
  return new Script(readFileSync(filename, 'utf8'), { filename, cachedData: readBytecode(name) });
}
