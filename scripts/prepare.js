// Lets `npm install <git URL>` work. npm cannot install a workspace, so this builds it and joins the packages into one,
// in which `@sos/groebner` is `sos/groebner`. The root package.json has the matching `exports`, `imports` and `bin`.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// pnpm runs this script after each install too, and then there is nothing to do.
if (!existsSync('node_modules/.pnpm')) {
  buildWorkspace();
  joinPackages();
}

function buildWorkspace() {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  rmSync('node_modules', { recursive: true, force: true });
  // npm hands down the flags of the outer install, and the build needs the development tools whatever they say.
  const isOuterFlag = (name) => /^(?:NODE_ENV|npm_config_(?:omit|production|global|prefix|dry_run))$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOuterFlag(name)));
  for (const command of ['run bootstrap', '--recursive run prepack']) {
    execSync(`npx --yes ${packageManager} ${command}`, { env, stdio: ['ignore', 2, 2] });
  }
}

function joinPackages() {
  rmSync('dist', { recursive: true, force: true });
  const { exports, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = new Set([...Object.values(exports), ...Object.values(bin)].map((path) => path.split('/')[2]));
  for (const name of names) {
    cpSync(join(existsSync(join('packages', name)) ? 'packages' : 'apps', name, 'dist'), join('dist', name), {
      recursive: true,
    });
  }
  for (const file of readdirSync('dist', { recursive: true }).filter((name) => /\.[jt]s$/.test(name))) {
    const path = join('dist', file);
    writeFileSync(path, readFileSync(path, 'utf8').replace(/((?:from|import) ?\(?['"])@sos\//g, '$1sos/'));
  }
}
