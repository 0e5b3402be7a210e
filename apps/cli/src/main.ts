import { crash } from './exit.js';
import { JobThread } from './job-thread.js';
import { runProgram } from './program.js';

// Node's own status for an uncaught error is 1, which here means "negative".
process.on('uncaughtException', crash);

runProgram(process.argv.slice(2), new JobThread()).catch(crash);
