// Fills the cache of bytecode. The files that a small proof loads keep only the functions that it ran, since every
// further one would slow each start. The other files are compiled in full.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';

const require = createRequire(import.meta.url);
const { compile, loaded, writeBytecode } = require('./dist/load.js');

process.on('exit', () => {
  for (const name of readdirSync('dist').filter((file) => /-[\w-]{8}\.js$/.test(file))) {
    setFlagsFromString('--no-lazy');
    const script = loaded.get(name)?.script ?? compile(name);
    // A cache holds only under the flags with which it was written.
    setFlagsFromString('--lazy');
    writeBytecode(name, script.createCachedData());
  }
});

// However slow this machine is now, the proof must stay on this thread.
globalThis.setTimeout = () => undefined;
process.argv.push('certify', 'x^4 + y^4 + 2 >= 4xy');
require('./dist/main.js');
