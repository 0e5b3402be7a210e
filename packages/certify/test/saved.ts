import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('./fixtures/results/', import.meta.url);

export const saved = (path: string) => readFileSync(new URL(`${path}.json`, folder), 'utf8');
export const samplesIn = (name: string) =>
  readdirSync(new URL(name, folder)).map((file) => `${name}/${file.replace('.json', '')}`);

/** Every valid result that a release has saved. */
export const SAMPLES = [...samplesIn('unversioned'), ...samplesIn('version-1')];
