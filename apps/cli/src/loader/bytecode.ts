// Compiling the code of a small proof takes longer than running it, so the build keeps V8's bytecode for each file.
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** V8 compares only its version, and can crash on bytecode from another build of the same one. */
const BUILD = [process.version, process.arch, statSync(process.execPath, { throwIfNoEntry: false })?.size].join('-');
const FOLDER = join(__dirname, 'bytecode', BUILD);

/** V8 would take the bytecode of any source of the same length. It is the hash in `name` that ties the two together. */
export function readBytecode(name: string): Buffer | undefined {
  const file = join(FOLDER, `${name}.bin`);
  return existsSync(file) ? readFileSync(file) : undefined;
}

export function writeBytecode(name: string, bytecode: Buffer): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, `${name}.bin`), bytecode);
}
