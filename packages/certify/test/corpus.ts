import { readFileSync } from 'node:fs';

export const corpus = (name) =>
  readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const table = (name) => corpus('tables').find((row) => row.name === name).polynomial;

export const [ROBINSON, SCHEIDERER, QUARTIC] = corpus('paper').map((row) => row.polynomial);
export const MOTZKIN = 'x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1';
