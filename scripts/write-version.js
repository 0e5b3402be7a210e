// Writes the version of @sos/cluster. Two checkouts can share a number and still disagree on what a job means, so a digest
// of the sources joins it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('../packages/cluster', import.meta.url)));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const digest = createHash('sha256');
for (const name of readdirSync('..').sort()) {
  for (const folder of ['assembly', 'src'].filter((candidate) => existsSync(`../${name}/${candidate}`))) {
    const files = readdirSync(`../${name}/${folder}`, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
    for (const file of files.filter((path) => /^(?!generated\/).*(?<!\.test)\.ts$/.test(path)).sort()) {
      digest.update(readFileSync(`../${name}/${folder}/${file}`, 'utf8').replaceAll('\r', ''));
    }
  }
}
mkdirSync('src/generated', { recursive: true });
writeFileSync(
  'src/generated/version.ts',
  `export const VERSION: string = '${version}+${digest.digest('hex').slice(0, 8)}';\n`,
);
