// Checks the types of the package in the current folder, and writes its declarations. Running needs neither, so the build
// leaves this to `pnpm typecheck` and to packing. Arguments go to tsc.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const BUILD_INFO = 'tsconfig.tsbuildinfo';

writeDeclarations('.');

function writeDeclarations(folder) {
  // turbo and pnpm go in dependency order, but a package may also be packed alone.
  for (const sibling of siblingsNeededBy(folder)) if (!hasDeclarations(sibling)) writeDeclarations(sibling);

  // tsc believes its build info, and would not write again what has been deleted.
  if (hasDeclarations(folder)) removeOrphans(folder);
  else rmSync(join(folder, BUILD_INFO), { force: true });

  const options = ['--emitDeclarationOnly', '--incremental', '--tsBuildInfoFile', BUILD_INFO, ...process.argv.slice(2)];
  const { status } = spawnSync(process.execPath, [TSC, ...options], { cwd: folder, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function siblingsNeededBy(folder) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const names = Object.keys(dependencies).filter((name) => name.startsWith('@sos/'));
  return names.map((name) => realpathSync(join(folder, 'node_modules', name)));
}

function hasDeclarations(folder) {
  return existsSync(join(folder, 'dist/index.d.ts'));
}

function removeOrphans(folder) {
  for (const file of readdirSync(join(folder, 'dist'), { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    if (!existsSync(join(folder, 'src', file.replace(/\.d\.ts$/, '.ts')))) rmSync(join(folder, 'dist', file));
  }
}
