import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readBatch } from '../src/batch/read-batch.js';
import { scanResults } from '../src/batch/result-file.js';
import { denseQuartic, scratch, sos, start } from './sos.js';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const PROBLEMS = fixture('batch-problems.jsonl');
/** As the first release wrote it. Never regenerate it: later releases must still open it. */
const RESULTS = fixture('batch-results-version-1.jsonl');

const jsonLines = (...rows: unknown[]) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');
const rowsOf = (text: string) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const outcomesOf = (text: string) => rowsOf(text).map((row) => `${row.name}: ${row.certificate?.verdict ?? row.error}`);
const batch = (input: string, ...args: string[]) => sos(['certify', '--batch', '-', '--threads', '1', ...args], input);

function fileWith(content: string | Uint8Array): string {
  const path = join(scratch(), 'results.jsonl');
  writeFileSync(path, content);
  return path;
}

describe('reading', () => {
  const read = (text: string | Buffer, options = {}) => readBatch(Buffer.from(text), 'file', options);
  const withoutLines = (text: string | Buffer) => read(text).map((entry) => ({ ...entry, line: 0 }));

  test.each([
    ['a byte-order mark on each line', PROBLEMS.replace(/^\{/gm, '\ufeff{')],
    ['UTF-16', Buffer.from(`\ufeff${PROBLEMS}`, 'utf16le')],
    ['CRLF and blank lines', `\r\n${PROBLEMS.replaceAll('\n', '\r\n \t\r\n')}`],
    ['CR, and none at the end', PROBLEMS.trim().replaceAll('\n', '\r')],
    ['extra fields', PROBLEMS.replaceAll('}\n', ',"variables":2,"note":{"polynomial":"\\":{"}}\n')],
    ['one condition without a list', PROBLEMS.replace(/\[(.*)\]/, '$1')],
  ])('%s', (_, text) => {
    expect(withoutLines(text)).toEqual(withoutLines(PROBLEMS));
  });

  test('a missing name is the number of the line, and options apply to every line', () => {
    const text = `\n${jsonLines({ polynomial: '1', given: null }, { name: 7, polynomial: 'a', variables: 'a, b' })}`;
    expect(read(text, { given: ['a > 0'], variables: ['a'] })).toEqual([
      { name: 'line 2', line: 2, problem: { polynomial: '1', given: ['a > 0'], variables: ['a'] } },
      { name: 7, line: 3, problem: { polynomial: 'a', given: ['a > 0'], variables: ['a', 'b'] } },
    ]);
  });

  test.each([
    ['x^2', /not JSON/],
    ['"x^2"', /expected an object/],
    ['{"name":"a"}', /"polynomial" is missing/],
    ['{"polynomial":-1e-400}', /in quotes/],
    ['{"polynomial":"x","given":[1]}', /list of texts/],
    ['{"polynomial":"x","Constraints":["x>0"]}', /conditions go in "given"/],
    ['{"polynomial":"x","given":["x>0"],"given" :["x<1"]}', /occurs twice/],
  ])('%s is a bad line', (line, message) => {
    expect(read(line)).toMatchObject([{ error: expect.stringMatching(message) }]);
  });

  test.each([JSON.stringify(rowsOf(PROBLEMS)), JSON.stringify(rowsOf(PROBLEMS)[0], null, 2)])('plain JSON', (text) => {
    expect(() => read(text)).toThrow(/JSON Lines/);
  });
});

describe('running', () => {
  test('each line gets a result, in order, and the worst sets the status', async () => {
    const { status, out, err } = await batch(`${PROBLEMS}{\n`, '--threads', '2');
    expect(outcomesOf(out)).toEqual([
      'am-gm: nonnegative',
      'bound: nonnegative',
      'false: negative',
      expect.stringMatching(/^typo: polynomial, line 1, column 6/),
      expect.stringMatching(/^line 5: not JSON/),
    ]);
    expect(err).toMatch(/\n5 problems: 2 nonnegative, 1 negative, 0 undecided, 2 bad\n$/);
    expect(status).toBe(2);
  });

  test('a code page is not guessed', async () => {
    const { out, err } = await sos(
      ['certify', '--batch', '-'],
      Buffer.from('{"name":"é","polynomial":"x²"}', 'latin1'),
    );
    expect([out, err]).toEqual(['', expect.stringMatching(/save the file as UTF-8/)]);
  });

  test('the timeout holds for each problem, in a search and in one long product', async () => {
    const input = jsonLines(
      { name: 'search', polynomial: denseQuartic(7) },
      { name: 'product', polynomial: '3^300000000 * 7^100000000' },
      { name: 'easy', polynomial: 'x^2' },
    );
    const limits = ['coefficientBits', 'expansionSteps'].flatMap((name) => ['--limit', `${name}=none`]);
    const { out } = await batch(input, '--method', 'critical', '--timeout', '2', ...limits);
    expect(outcomesOf(out)).toEqual(['search: unknown', expect.stringMatching(/not read within/), 'easy: nonnegative']);
  });

  test('a problem that runs out of memory does not stop the rest', async () => {
    const input = jsonLines({ name: 'big', polynomial: '(a+b+c+d+e+f+g+h+1)^16' }, { name: 'easy', polynomial: 'x^2' });
    const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=32' };
    const { status, out } = await sos(['certify', '--batch', '-', '--threads', '1'], input, { env });
    expect([status, outcomesOf(out)]).toEqual([2, ['big: out of memory', 'easy: nonnegative']]);
  });

  test.each([[['x^2']], [['--file', 'f']], [['--limit', 'size=1']]])('%j is one mistake', async (args) => {
    expect(await batch(PROBLEMS, ...args)).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringMatching(/^sos: .*\n$/),
    });
  });
});

describe('resuming', () => {
  const [amGm, bound, refuted] = RESULTS.split(/(?<=\n)/);
  const goodProblems = PROBLEMS.replace(/.*typo.*\n/, '');

  test('the first format still opens, and its lines count in the status', async () => {
    const path = fileWith(RESULTS);
    const { status, err } = await batch(goodProblems, '--output', path);
    expect([status, err]).toEqual([
      1,
      '3 problems: 2 nonnegative, 1 negative, 0 undecided, 0 bad (3 from the earlier run)\n',
    ]);
    expect(readFileSync(path, 'utf8')).toBe(amGm + bound + refuted);
  });

  test('a last line may be cut anywhere', async () => {
    const path = fileWith('');
    for (const before of ['', amGm]) {
      for (const line of [
        refuted,
        jsonLines({ name: 'é "q" \\', error: 'no' }),
        jsonLines({ name: -12, error: 'no' }),
      ]) {
        for (let length = 1; length < Buffer.byteLength(line) - 1; length++) {
          writeFileSync(path, Buffer.concat([Buffer.from(before), Buffer.from(line).subarray(0, length)]));
          const { certificates, isTidy } = await scanResults(path);
          expect([certificates.length, isTidy]).toEqual([before ? 1 : 0, false]);
        }
      }
    }
  });

  test('a run that was killed goes on with what is missing', async () => {
    const rows = [
      { name: 'a', polynomial: 'x^2' },
      { name: 'b', polynomial: denseQuartic(7) },
    ];
    const [input, path] = [fileWith(jsonLines(...rows)), join(scratch(), 'out.jsonl')];
    const args = ['certify', '--batch', input, '--method', 'critical', '--threads', '1', '--output', path];
    const first = start(args);
    await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8'), { timeout: 60_000 }).toMatch(/\n$/);
    first.child.kill('SIGKILL');
    await first.ended;
    writeFileSync(path, '{"name":"b","certif', { flag: 'a' });
    expect(await sos([...args, '--timeout', '1'])).toMatchObject({ status: 3, err: expect.stringMatching(/\(1 from/) });
    expect(await sos(args)).toMatchObject({ status: 3, err: expect.stringMatching(/\(2 from/) });
    expect(await sos([...args, '--retry-undecided', '--method', 'sdp'])).toMatchObject({ status: 0 });
    expect(outcomesOf(readFileSync(path, 'utf8'))).toEqual(['a: nonnegative', 'b: nonnegative']);
  });

  test('a saved line does not answer a problem that has changed, and its proof is set aside', async () => {
    const path = fileWith(amGm + bound + refuted);
    const input = jsonLines(
      { name: 'am-gm', polynomial: 'x^2 + y^2 >= 3xy' },
      { name: 'bound', polynomial: 'x - x^2' },
    );
    const { status, err } = await batch(input, '--output', path);
    expect(outcomesOf(readFileSync(path, 'utf8'))).toEqual(['false: negative', 'am-gm: negative', 'bound: negative']);
    expect(readFileSync(`${path}.replaced`, 'utf8')).toBe(amGm + bound);
    expect([status, err]).toEqual([
      1,
      expect.stringMatching(/2 problems: 0 nonnegative, 2 negative, 0 undecided, 0 bad\n$/),
    ]);
  });

  test('a saved line that the checker rejects is done again', async () => {
    const path = fileWith(refuted.replace('"negative"', '"nonnegative"'));
    expect((await batch(jsonLines({ name: 'false', polynomial: 'x^2 - 1' }), '--output', path)).status).toBe(1);
    expect(outcomesOf(readFileSync(path, 'utf8'))).toEqual(['false: negative']);
  });

  test('lines with one name each find their own result', async () => {
    const path = fileWith(amGm);
    const input = jsonLines(...['x', '(x - y)^2', '(y - x)^2'].map((polynomial) => ({ name: 'am-gm', polynomial })));
    expect((await batch(input, '--output', path)).err).toMatch(/names repeat.*\n.*2 nonnegative, 1 negative.*\(1 from/);
    expect(rowsOf(readFileSync(path, 'utf8'))).toHaveLength(3);
  });

  test.each([
    'notes',
    PROBLEMS,
    PROBLEMS.slice(0, 30),
    '{"name":"a package","version":"1.0.0"}',
    '{\n  "name": "a package"\n}\n',
    JSON.stringify(rowsOf(amGm)[0].certificate),
    `${amGm}a remark\n`,
    `${amGm.slice(0, 50)}\n${bound}`,
    '\0\0\0\0',
  ])('foreign file %# is refused', async (content) => {
    await expect(scanResults(fileWith(content))).rejects.toThrow(/not a batch result/);
  });

  test('a file that is refused is left as it is', async () => {
    const path = fileWith('notes');
    expect(await batch(PROBLEMS, '--output', path)).toMatchObject({
      status: 2,
      err: expect.stringMatching(/left as it is/),
    });
    expect(readFileSync(path, 'utf8')).toBe('notes');
  });
});
