#!/usr/bin/env node
import { crash } from './exit.js';
import { JobThread } from './job-thread.js';

// Node's own status for an uncaught error is 1, which here means "negative".
process.on('uncaughtException', crash);

// The thread loads the mathematics while this one loads and reads the command line.
const thread = new JobThread();
const { runProgram } = await import('./program.js');
await runProgram(process.argv.slice(2), thread);
