import { readFileSync } from 'node:fs';
import { JOBS } from './jobs.js';

const [name, threads, file] = process.argv.slice(2);
const result = await JOBS[name as keyof typeof JOBS](readFileSync(file, 'utf8').split('\n'), {
  threads: Number(threads),
});
console.log(JSON.stringify(result));
