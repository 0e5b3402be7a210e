import { readFileSync } from 'node:fs';
import { connect, startWorker as startWorkerHere } from '@sos/cluster';
import { expect, onTestFinished, test } from 'vitest';
import { batchOf, CRITICAL, ENDLESS, quartic, shifted } from './problems.js';
import { certify, startWorker, until } from './processes.js';
import { PASSWORD, startRedis } from './redis.js';

const MANUAL = readFileSync(new URL('../../../docs/cluster.md', import.meta.url), 'utf8');
const documentedRules = () => /ACL SETUSER sos on '>\w+'(.*?)```/s.exec(MANUAL)![1].match(/[^\s'\\]+/g)!;

async function serverWithUser(rules: readonly string[]) {
  const server = await startRedis();
  const allow = (...more: string[]) => server.redis.call('ACL', 'SETUSER', 'sos', ...more);
  await allow('on', `>${PASSWORD}`, ...rules);
  return { ...server, allow, url: server.url.replace('//', '//sos') };
}

test('the documented rights are enough, even when workers leave and die', async () => {
  const { url: base, redis, active } = await serverWithUser(documentedRules());
  const url = `${base}/1`;
  await redis.select(1);
  const [stopped, killed] = await Promise.all([startWorker(url), startWorker(url)]);
  const batch = certify('--batch', batchOf([...shifted(2), 'x +']), '--method', 'critical', '--redis', url);
  await until(active).toBe(2);
  stopped.child.kill('SIGTERM');
  killed.child.kill('SIGKILL');
  await startWorker(url);
  expect((await batch.ended).err).toContain('2 nonnegative, 0 negative, 0 undecided, 1 bad');
  expect(await certify(...CRITICAL, '--redis', url).ended).toMatchObject({ status: 0, err: '' });
  await until(() => redis.keys('*')).toEqual([]);
  // sos does without these two, and only tries them.
  const refused = ((await redis.call('ACL', 'LOG', '100')) as unknown[]).map((entry) => JSON.stringify(entry));
  expect(refused.filter((entry) => !/"(?:info|client\|setinfo)"/.test(entry))).toEqual([]);
});

test('the want of any documented command is named at the start', async () => {
  const { url, allow } = await serverWithUser(documentedRules());
  const commands = documentedRules().filter((rule) => rule.startsWith('+'));
  expect(commands).toContain('+evalsha');
  for (const command of commands.map((rule) => rule.slice(1))) {
    await allow(`-${command}`);
    const refusal = { code: 'cluster', message: expect.stringContaining(command) };
    await expect(startWorkerHere(`${url}/1`), command).rejects.toMatchObject(refusal);
    await expect(connect(`${url}/1`, { waitSeconds: 60 }), command).rejects.toMatchObject(refusal);
    await allow(`+${command}`);
  }
});

// Redis 7.0 answers whatever their number is, and 8.8 does not.
test('each right is asked for with as many arguments as its command takes', async () => {
  const { url, redis } = await startRedis();
  const monitor = await redis.monitor();
  onTestFinished(() => monitor.disconnect());
  const calls: { command: string; words: string[] }[] = [];
  monitor.on('monitor', (_, args: string[]) => {
    if (args[1]?.includes('acl_check_cmd')) calls.push(...JSON.parse(args.at(-1)!));
  });
  await (await startWorkerHere(url)).close();
  await until(() => calls.map(({ command }) => command)).toContain('client|setname');
  for (const { command, words } of calls) {
    const [[, arity]] = (await redis.call('COMMAND', 'INFO', command)) as [string, number][];
    if (arity > 0) expect(words, command).toHaveLength(arity);
    else expect(words.length, command).toBeGreaterThanOrEqual(-arity);
  }
});

test('a command that the server has switched off is named at the start', async () => {
  const { url } = await startRedis(undefined, ['--rename-command', 'xtrim', '']);
  await expect(startWorkerHere(url)).rejects.toMatchObject({ message: expect.stringContaining('+xtrim') });
});

test.each([
  ['~* &* +@all -@scripting', /NOPERM.*eval/],
  ['~other:* &* +@all', /NOPERM.*key/],
  ['~* resetchannels +@all', /NOPERM.*channel/],
])('a worker with the rights %s does not start', async (rules, message) => {
  const { url } = await serverWithUser(rules.split(' '));
  const closed = startWorkerHere(url).then((worker) => worker.close());
  await expect(closed).rejects.toMatchObject({ code: 'cluster', message: expect.stringMatching(message) });
});

test('a user without the dangerous commands can work', async () => {
  const { url } = await serverWithUser(['~*', '&*', '+@all', '-@dangerous']);
  const worker = await startWorker(url);
  expect(await certify('--batch', batchOf(['x^2']), '--redis', url).ended).toMatchObject({
    status: 0,
    err: '1 problem: 1 nonnegative, 0 negative, 0 undecided, 0 bad\n',
  });
  expect(worker.output.err).not.toMatch(/NOPERM/);
});

test.each([
  ['a right', ['ACL', 'SETUSER', 'sos', '-@scripting'], ['ACL', 'SETUSER', 'sos', '+@all'], /NOPERM/],
  ['memory', ['CONFIG', 'SET', 'maxmemory', '1'], ['CONFIG', 'SET', 'maxmemory', '0'], /OOM/],
])('a worker that is refused %s later backs off, recovers, and still stops', async (_, spoil, mend, complaint) => {
  const { url, port, redis, active } = await serverWithUser(['~*', '&*', '+@all']);
  const worker = await startWorker(url, 2);
  certify('--batch', batchOf([quartic]), ...ENDLESS, '--redis', `redis://:${PASSWORD}@127.0.0.1:${port}`);
  await until(active).toBe(1);
  await redis.call(spoil[0], spoil.slice(1));
  await until(() => worker.output.err.split('\n').length).toBeGreaterThan(5);
  const complaints = worker.output.err.split('\n').filter((line) => complaint.test(line));
  expect(complaints.slice(0, 3).map((line) => /trying again in (\d+) s$/.exec(line)?.[1])).toEqual(['1', '2', '4']);
  await redis.call(mend[0], mend.slice(1));
  const [job] = await redis.keys('sos:*:job-0');
  await until(async () => Number(await redis.hget(job, 'ats'))).toBeGreaterThan(1);
  await redis.call(spoil[0], spoil.slice(1));
  worker.child.kill('SIGTERM');
  expect(await worker.ended).toMatchObject({ status: 0 });
});
