import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '@sos/cluster';
import { groebner } from '@sos/groebner';
import { describe, expect, test } from 'vitest';
import { REMOTE_TASKS } from '../src/prime-tasks.js';
import { batchOf, CRITICAL, ENDLESS, quartic, shifted } from './problems.js';
import { certify, scratch, start, startWorker, until, WORKER } from './processes.js';
import { freePort, PASSWORD, startFaultyWorker, startRedis, urlOf } from './redis.js';

const linesOf = (text: string) => text.split('\n').slice(0, -1);
const jobsDone = (log: string) => Number(/left after (\d+) jobs/.exec(log)?.[1]);

async function clusterOfTwo() {
  const server = await startRedis();
  return { ...server, workers: await Promise.all([startWorker(server.url), startWorker(server.url)]) };
}

describe('the same answers as a local run', () => {
  test('for the primes of one problem, whose trace is sent once', async () => {
    const { url, redis, workers } = await clusterOfTwo();
    const monitor = await redis.monitor();
    const stored: string[] = [];
    monitor.on('monitor', (_, [command, key]) => command === 'set' && /:shared:/.test(key) && stored.push(key));
    const remote = await certify(...CRITICAL, '--seed', '5', '--redis', url).ended;
    monitor.disconnect();
    expect(remote).toEqual(await certify(...CRITICAL, '--seed', '5').ended);
    expect(JSON.parse(remote.out).verdict).toBe('nonnegative');
    await until(() => workers.reduce((sum, { output }) => sum + jobsDone(output.err), 0)).toBeGreaterThan(5);
    expect(stored).toHaveLength(1);
    await until(() => redis.keys('*')).toEqual([]);
    expect(workers.map(({ output }) => output.err).join()).not.toContain(PASSWORD);
  });

  test('for a batch with every outcome, while another client runs', async () => {
    const { url, redis } = await clusterOfTwo();
    const args = ['--batch', batchOf(['x^2 + 1', 'x^2 - 1', 'x^2 +', 'x^4*y^2 + x^2*y^4 + 1 >= 3x^2*y^2'])];
    const local = await certify(...args).ended;
    expect(local.err).toContain('2 nonnegative, 1 negative, 0 undecided, 1 bad');
    const both = [1, 2].map(() => certify(...args, '--limit', 'terms=none', '--redis', url).ended);
    expect(await Promise.all(both)).toEqual([local, local]);
    await until(() => redis.keys('*')).toEqual([]);
  });

  test('for a batch of statements', async () => {
    const { url } = await clusterOfTwo();
    const args = ['--batch', batchOf(['x > 0 ==> 1/x > 0', 'cyc(a^2, a, b) > 0', 'x^2 + 1/x^2 >= 2'])];
    const local = await certify(...args).ended;
    expect(local.err).toMatch(/note: cyc.*\n.*1 nonnegative, 0 negative, 1 holds, 1 fails/);
    expect(await certify(...args, '--redis', url).ended).toEqual(local);
  });

  test('for every task', async () => {
    const { url, redis } = await clusterOfTwo();
    const [monitor, sent] = [await redis.monitor(), new Set()];
    monitor.on('monitor', (_, args) => sent.add(REMOTE_TASKS.find((task) => String(args).includes(task))));
    const cluster = await connect(url, { waitSeconds: 60 });
    const system = ['x^2 + 1234567*y*z - 7654321', 'y^2 + 3456789*x*z - 5', 'z^2 + 987654321*x*y - x'];
    for (const order of ['grevlex', 'lex'] as const) {
      expect(await groebner(system, { order, pool: cluster.pool })).toEqual(await groebner(system, { order }));
    }
    await cluster.close();
    const robinson = 'x^6 + y^6 - x^4*y^2 + 3x^2*y^2 - x^2*y^4 - x^4 - y^4 - x^2 - y^2 + 1';
    for (const args of [
      [robinson, '--method', 'shape'],
      ['(x - 3^90)^4 + (x - y)^4 + 1', '--method', 'gradient'],
      ['x^4 + y^4 + z^4 - 4*x*y*z + x + 5', '--method', 'homotopy'],
    ]) {
      expect(await certify(...args, '--json', '--redis', url).ended).toEqual(await certify(...args, '--json').ended);
    }
    monitor.disconnect();
    expect([...sent]).toEqual(expect.arrayContaining([...REMOTE_TASKS]));
  });

  test('for the example in the README', async () => {
    const { url, redis } = await clusterOfTwo();
    const [monitor, sent] = [await redis.monitor(), new Set<string | undefined>()];
    monitor.on('monitor', (_, args) => sent.add(/kind\W+(primes|problem)/.exec(String(args))?.[1]));
    const [, code] = /```js\n(.*?)```/s.exec(readFileSync(new URL('../README.md', import.meta.url), 'utf8'))!;
    const resolved = code.replace(
      /'@sos\/(\w+)'/g,
      (_, name) => `'${new URL(`../../${name}/dist/index.js`, import.meta.url)}'`,
    );
    const example = join(scratch(), 'example.mjs');
    writeFileSync(example, resolved);
    const { out, status } = await start(process.execPath, [example, url]).ended;
    expect(linesOf(out)).toEqual([...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line));
    expect(status).toBe(0);
    monitor.disconnect();
    expect([...sent]).toEqual(expect.arrayContaining(['primes', 'problem']));
  });

  test('for the single problem in the manual, which gives the worker jobs', async () => {
    const { url } = await startRedis();
    const worker = await startWorker(url);
    const manual = readFileSync(new URL('../../../docs/cluster.md', import.meta.url), 'utf8');
    const [, method, claim] = /certify --redis \S+ --method (\w+)[\s\\]+'(.*)'/.exec(manual)!;
    const args = [claim, '--method', method, '--json'];
    expect(await certify(...args, '--redis', url).ended).toEqual({ ...(await certify(...args).ended), status: 0 });
    await until(() => worker.output.err).toMatch(/left after/);
    expect(jobsDone(worker.output.err)).toBeGreaterThan(0);
  });
});

describe('nothing is lost', () => {
  test.each(['SIGKILL', 'SIGTERM'] as const)('when a worker gets %s in the middle of a problem', async (signal) => {
    const { url, redis, workers, active } = await clusterOfTwo();
    const args = ['--batch', batchOf(shifted(3)), '--method', 'critical'];
    const remote = certify(...args, '--redis', url);
    await until(active).toBe(2);
    workers[0].child.kill(signal);
    expect(await remote.ended).toEqual(await certify(...args).ended);
    await until(() => jobsDone(workers[1].output.err)).toBe(3);
    await until(() => redis.keys('*')).toEqual([]);
  });

  test('when a worker is killed in the middle of its primes', async () => {
    const { url, active } = await startRedis();
    const doomed = await startWorker(url);
    const remote = certify(...CRITICAL, '--redis', url);
    await until(active).toBe(1);
    doomed.child.kill('SIGKILL');
    await startWorker(url);
    expect(await remote.ended).toEqual(await certify(...CRITICAL).ended);
  });

  test('when the client of a batch is killed and started again', async () => {
    const { url, redis } = await clusterOfTwo();
    const [input, output] = [batchOf(shifted(6)), join(scratch(), 'results.jsonl')];
    const args = ['--batch', input, '--method', 'critical', '--output', output, '--redis', url];
    const saved = () => (existsSync(output) ? linesOf(readFileSync(output, 'utf8')) : []);
    const first = certify(...args);
    await until(() => saved().length).toBeGreaterThan(0);
    first.child.kill('SIGKILL');
    await first.ended;
    await until(() => redis.keys('*')).toEqual([]);
    const before = saved();
    expect(before.length).toBeLessThan(6);
    const { status, err } = await certify(...args).ended;
    expect(err).toContain(`6 nonnegative, 0 negative, 0 undecided, 0 bad (${before.length} from the earlier run)`);
    expect(status).toBe(0);
    expect(saved().slice(0, before.length)).toEqual(before);
    expect(
      saved()
        .map((line) => JSON.parse(line).name)
        .sort(),
    ).toEqual(['p0', 'p1', 'p2', 'p3', 'p4', 'p5']);
  });
});

describe('a run that is cut short leaves no keys', () => {
  test.each(['SIGINT', 'SIGTERM'] as const)('after %s, even with no worker left to tidy up', async (signal) => {
    const { url, redis, active } = await startRedis();
    await redis.set('sos:not-a-run', 'kept');
    const worker = await startWorker(url);
    const client = certify('--batch', batchOf(shifted(3)), ...ENDLESS, '--redis', url);
    await until(active).toBe(1);
    worker.child.kill('SIGKILL');
    await worker.ended;
    client.child.kill(signal);
    expect(await client.ended).toMatchObject({ signal, out: '' });
    expect(await redis.keys('*')).toEqual(['sos:not-a-run']);
  });

  test('after the timeout of one problem', async () => {
    const { url, redis } = await startRedis();
    await startFaultyWorker(url, () => new Promise(() => undefined));
    const { status, out } = await certify(...CRITICAL, '--timeout', '8', '--redis', url).ended;
    expect([status, JSON.parse(out).verdict]).toEqual([3, 'unknown']);
    expect(await redis.keys('*')).toEqual([]);
  });

  test('after the timeout of each problem in a batch', async () => {
    const { url, redis } = await clusterOfTwo();
    const { status, err } = await certify('--batch', batchOf(shifted(3)), ...ENDLESS, '--timeout', '1', '--redis', url)
      .ended;
    expect([status, err]).toEqual([3, '3 problems: 0 nonnegative, 0 negative, 3 undecided, 0 bad\n']);
    await until(() => redis.keys('*')).toEqual([]);
  });
});

describe('a clear message, without the password', () => {
  async function expectRefusal(url: string, message: RegExp, worker = true) {
    const runs = [certify('x^2', '--redis', url), certify('--batch', batchOf(['x^2']), '--redis', url)];
    if (worker) runs.push(start(process.execPath, [WORKER, '--redis', url]));
    for (const run of await Promise.all(runs.map(({ ended }) => ended))) {
      expect(run).toMatchObject({ status: 2, out: '', err: expect.stringMatching(message) });
      expect(linesOf(run.err)).toHaveLength(1);
      expect(run.err).not.toContain(PASSWORD);
    }
  }

  test('for wrong residues', async () => {
    const { url } = await startRedis();
    await startFaultyWorker(url, () => Promise.resolve('null'));
    const run = await certify(...CRITICAL, '--redis', url).ended;
    expect(run).toMatchObject({ status: 70, out: '', err: expect.stringMatching(/^sos: the workers' results .*\n$/) });
  });

  test('for a closed port', async () => {
    await expectRefusal(urlOf(await freePort()), /cannot reach Redis at 127.0.0.1:\d+: .*ECONNREFUSED/);
  });

  test('for a server that does not answer', async () => {
    const { url, process: server } = await startRedis();
    server.child.kill('SIGSTOP');
    await expectRefusal(url, /cannot reach Redis .*no answer/);
  });

  test('for a wrong password or database', async () => {
    const { url, port } = await startRedis();
    await expectRefusal(urlOf(port, `${PASSWORD}-battery`), /cannot reach Redis .*WRONGPASS/);
    await expectRefusal(`${url}/99`, /cannot reach Redis .*out of range/);
  });

  test('for no worker, and for one of another version', async () => {
    const { url, redis } = await startRedis();
    await expectRefusal(url, /no worker is connected/, false);
    await startFaultyWorker(url, () => Promise.resolve(), '9.9.9');
    await expectRefusal(url, /another version, 9\.9\.9/, false);
    expect(await redis.keys('*')).toEqual([]);
  });

  test('for a URL in the wrong place, or none', async () => {
    const url = urlOf(await freePort());
    const worker = (...args: string[]) => start(process.execPath, [WORKER, ...args]);
    const runs = [certify('x^2', `--reddis=${url}`), certify(url), worker(url), worker('--redis', url, url), worker()];
    for (const { status, err } of await Promise.all(runs.map(({ ended }) => ended))) {
      expect(status).toBe(2);
      expect(err).not.toContain(PASSWORD);
    }
  });

  test('when the last worker has left', async () => {
    const { url } = await startRedis();
    const worker = await startWorker(url);
    const cluster = await connect(url, { waitSeconds: 60, patienceSeconds: 1 });
    worker.child.kill('SIGKILL');
    const basis = groebner(['x^2 - 123456789012345678901234567890123456789*y', 'y^2 - x'], { pool: cluster.pool });
    await expect(basis).rejects.toMatchObject({ code: 'cluster', message: expect.stringMatching(/no worker/) });
    await cluster.close();
  });

  test('when the server goes down; the worker is there again when it comes back', async () => {
    const { url, port, active, process: server } = await startRedis();
    const worker = await startWorker(url);
    const client = certify('--batch', batchOf([quartic]), ...ENDLESS, '--redis', url);
    await until(active).toBe(1);
    server.child.kill('SIGKILL');
    expect(await client.ended).toMatchObject({ status: 2, err: expect.stringMatching(/^sos: lost Redis at .*\n$/) });
    const { redis } = await startRedis(port);
    await until(() => worker.output.err).toMatch(/connected again/);
    expect(await certify('--batch', batchOf(['x^2']), '--redis', url).ended).toMatchObject({ status: 0 });
    await until(() => redis.keys('*')).toEqual([]);
    expect(worker.output.err).not.toContain(PASSWORD);
  });
});
