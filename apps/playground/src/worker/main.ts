// Everything in this folder runs in a web worker. The page imports only its types.
import { exportResult } from '@sos/certify';
import { expose } from 'comlink';
import { solve } from './answer.js';
import { check } from './check.js';
import { draw } from './draw.js';
import { preview } from './read.js';
import { flow, study } from './stability.js';

const jobs = { preview, solve, check, draw, study, flow, exportResult };

export type Jobs = typeof jobs;

expose(jobs);
