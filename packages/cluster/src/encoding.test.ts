import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from './encoding.js';
import { JobData, ProblemReply, Residues } from './jobs.js';
import { quoted, received } from './received.js';

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.bigInt(), fc.integer(), fc.string(), fc.constantFrom(null, true, Infinity, -Infinity, 0.1)),
    fc.oneof(fc.int32Array(), fc.uint8Array(), fc.uint16Array(), fc.float64Array({ noNaN: true })),
    fc.array(tie('data')),
    fc.dictionary(fc.stringMatching(/^[a-z]{1,4}$/), tie('data'), { noNullPrototype: true }),
  ),
}));

test('decoding undoes encoding', () => {
  fc.assert(
    fc.property(data, (value) => void expect(decode(encode(value))).toStrictEqual(value)),
    { seed: 1, numRuns: 300 },
  );
});

test('a view sends its own elements alone', () => {
  expect(decode(encode(Int32Array.of(1, -2, 3, 4).subarray(1, 3)))).toStrictEqual(Int32Array.of(-2, 3));
});

test.each([new Map([[1, 2]]), new Set([1]), () => 1, { $: 'bigint', data: '1' }])('%o cannot be sent', (value) => {
  expect(() => encode({ value })).toThrow(/cannot hold/);
});

test.each([
  '',
  '{"$":"bigint","data":"12g"}',
  '{"$":"bigint","data":12}',
  '{"$":"Int32Array","data":"AAAA"}',
  '{"$":"Int32Array","data":"AA!AAAA=="}',
  '{"$":"constructor","data":""}',
  '{"__proto__":{"a":1}}',
])('%j is refused', (text) => {
  expect(() => decode(text)).toThrow(expect.objectContaining({ code: 'syntax' }));
});

test('a job names one of the fixed tasks, and nothing else', () => {
  const job = { kind: 'primes', task: 'rur/shape', session: 0, primes: [2, 3, 5, 7] };
  expect(received(JobData, encode(job))).toEqual(job);
  for (const change of [{ task: 'other' }, { module: './other.js' }, { primes: [2, 3, 5] }, { session: '0' }]) {
    expect(received(JobData, encode({ ...job, ...change }))).toBeUndefined();
  }
});

test('a reply has the shape that was asked for', () => {
  expect(received(Residues, encode(Int32Array.of(1)))).toEqual(Int32Array.of(1));
  expect(received(Residues, 'null')).toBeNull();
  for (const reply of [encode([1]), encode(Uint8Array.of(1)), null, 7])
    expect(received(Residues, reply)).toBeUndefined();
  expect(received(ProblemReply, encode({ certificate: {} }))).toBeUndefined();
});

test("another machine's words are short and printable", () => {
  expect(quoted('a\x1b[2J\nb')).toBe('a [2J b');
  expect(quoted('a'.repeat(10_000))).toHaveLength(500);
});
