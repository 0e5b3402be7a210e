// Compiles the assembly/ folder of each package that has one, and embeds it in a TypeScript module, so that no bundler
// has to know about WebAssembly. One process does them all, since loading the compiler costs more than running it.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';

// Binaryen is itself WebAssembly, and runs too briefly here to repay V8 for optimising it.
setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
const { default: asc } = await import('assemblyscript/asc');
const { default: binaryen } = await import('assemblyscript/binaryen');

const OPTIONS = '--outFile kernels.wasm -O3 --enable simd --runtime stub --noAssert --use abort= --initialMemory 4';
const packages = fileURLToPath(new URL('../packages', import.meta.url));

// Node 20 does not inline WebAssembly calls, and the field operations are too small to be worth a call.
binaryen.setAlwaysInlineMaxSize(120);

for (const folder of readdirSync(packages).map((name) => join(packages, name))) {
  if (existsSync(join(folder, 'assembly/index.ts'))) embed(await compile(folder), join(folder, 'src/generated'));
}

async function compile(folder) {
  let binary;
  const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', folder, ...OPTIONS.split(' ')], {
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) throw new Error(`The kernels of ${folder} did not compile:\n${stderr.toString()}`, { cause: error });
  return binary;
}

function embed(binary, folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'kernel-binary.ts'),
    `export const kernelBinary: string = '${Buffer.from(binary).toString('base64')}';\n`,
  );
}
