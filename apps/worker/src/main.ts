#!/usr/bin/env node
import { startWorker } from '@sos/cluster';
import { VERSION } from '@sos/cluster/internal';
import { Command } from 'commander';

const [BAD_USAGE, CRASH] = [2, 70];

function fail(message: string, status: number): never {
  console.error(`sos-worker: ${message}`);
  process.exit(status);
}

// Node would print the whole error, and one from the Redis client holds its command, password included.
process.on('uncaughtException', (error) => fail(`internal error, which is a bug in sos: ${error.stack}`, CRASH));
// A log that nobody reads is no reason to stop working.
process.stderr.on('error', () => undefined);

const { redis, threads } = new Command('sos-worker')
  .description('Does the jobs that "sos certify --redis URL" sends, until it is stopped.')
  .version(VERSION)
  .requiredOption('--redis <url>', 'redis://[[user]:password@]host[:port][/database], rediss://… or unix:///path')
  .option('--threads <n>', 'how many jobs to run at once (default: one for each core)', Number)
  .addHelpText('after', '\nA URL without a password takes the one in SOS_REDIS_PASSWORD.')
  .configureOutput({
    outputError: (text, write) => write(text.replace(/^error:/, 'sos-worker:').replace(/:\/\/.*@/s, '://***@')),
  })
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_USAGE))
  .parse()
  .opts<{ redis: string; threads?: number }>();

const log = (line: string): void => console.error(`${new Date().toISOString()} ${line}`);
const starting = startWorker(redis, { threads, log }).catch((error: Error) => fail(error.message, BAD_USAGE));
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void starting.then((worker) => worker.close()).then(() => process.exit(0)));
}
