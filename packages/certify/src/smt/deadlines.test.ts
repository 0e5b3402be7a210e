import { smt, verify, type SmtOptions, type SmtResponse } from '@sos/certify';
import { Polynomial } from '@sos/poly';
import { Environment } from '@sos/runtime/internal';
import { afterEach, describe, expect, test, vi } from 'vitest';

async function responsesTo(script: string | AsyncIterable<string>, options: SmtOptions = {}): Promise<SmtResponse[]> {
  const responses: SmtResponse[] = [];
  for await (const response of smt(script, options)) responses.push(response);
  return responses;
}

const each = (count: number, write: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => write(i)).join(' ');
const reals = (count: number): string => each(count, (i) => `(declare-const x${i} Real)`);
const names = (count: number): string => each(count, (i) => `x${i}`);

/** Each reading of the clock is this much later, so that work takes as long as it has chances to stop. */
function tickAtEachReading(milliseconds: number, onReading?: (readings: number) => unknown): void {
  let readings = 0;
  vi.stubGlobal(
    'Date',
    class extends Date {
      static override now(): number {
        readings++;
        onReading?.(readings);
        return readings * milliseconds;
      }
    },
  );
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const LENGTH = 5000;
const doubling = each(12, (i) => `(define-fun f${i + 1} ((a Real)) Real (f${i} (f${i} a)))`);

describe.each([
  ['a chain of =', `(assert (= ${each(LENGTH, String)}))`],
  ['a chain of xor', `(assert (xor ${each(LENGTH, () => '(> x0 0)')}))`],
  ['deep let', `(assert ${each(LENGTH, () => '(let ((x0 (+ x0 1)))')} (> x0 0)${')'.repeat(LENGTH)})`],
  ['a big ite', `(assert (> (+ ${each(LENGTH, (i) => `(ite (> x0 ${i}) 1 0)`)}) 0))`],
  ['many commands', each(LENGTH, () => '(push) (pop)')],
  ['short functions that double', `(define-fun f0 ((a Real)) Real (+ a 1)) ${doubling}`],
])('reading %s', (_, commands) => {
  const script = `${reals(1)} ${commands} (echo "read")`;

  test('ends at the timeout', async () => {
    tickAtEachReading(1);
    expect(await responsesTo(script, { timeoutSeconds: 0.01 })).toMatchObject([
      { kind: 'error', error: { code: 'out-of-time' } },
    ]);
  });

  test('ends at the signal, also for the checker', async () => {
    const [{ certificate }] = (await responsesTo('(check-sat)')).filter((response) => response.kind === 'check');
    for (const call of [
      (signal: AbortSignal) => responsesTo(script, { signal }),
      (signal: AbortSignal) => verify(certificate, { smt: script, signal }),
    ]) {
      const controller = new AbortController();
      tickAtEachReading(1, (readings) => readings === 100 && controller.abort());
      await expect(call(controller.signal)).rejects.toMatchObject({ code: 'cancelled' });
    }
  });
});

test('a distinct of 1,000 constants is refused at once', async () => {
  const script = `${reals(1000)} (assert (distinct ${names(1000)}))`;
  expect(await responsesTo(script)).toMatchObject([{ kind: 'error', error: { code: 'limit', limit: 'terms' } }]);
});

test('the signal ends the wait for a silent stream', async () => {
  const controller = new AbortController();
  async function* silent(): AsyncGenerator<string> {
    yield reals(1);
    controller.abort();
    await new Promise(() => undefined);
  }
  await expect(responsesTo(silent(), { signal: controller.signal })).rejects.toMatchObject({ code: 'cancelled' });
});

test('neither the wait for input nor a slow consumer counts against the timeout', async () => {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => now);
  async function* slow(): AsyncGenerator<string> {
    for (const part of [reals(1), '(check-sat)', '(assert (< x0 x0)) (check-sat)']) {
      now += 1e6;
      yield await Promise.resolve(part);
    }
  }
  const answers: string[] = [];
  for await (const { text } of smt(slow(), { timeoutSeconds: 100 })) {
    answers.push(text);
    now += 1e6;
  }
  expect(answers).toEqual(['sat', 'unsat']);
});

test('a timeout that is no time is refused', () =>
  expect(responsesTo('(check-sat)', { timeoutSeconds: -1 })).rejects.toMatchObject({ code: 'invalid-argument' }));

test('a check can stop among its conditions, however many they are', async () => {
  const handled = vi.spyOn(Polynomial.prototype, 'withVariables');
  let [before, most] = [0, 0];
  vi.spyOn(Environment.prototype, 'pauseIfDue').mockImplementation(() => {
    [before, most] = [handled.mock.calls.length, Math.max(most, handled.mock.calls.length - before)];
    return undefined;
  });
  const script = `${reals(1)} (assert (or ${each(500, (i) => `(> x0 ${i})`)})) (assert (< x0 x0)) (check-sat)`;
  expect(await responsesTo(script)).toMatchObject([{ text: 'unsat' }]);
  expect(before).toBeGreaterThan(500);
  expect(most).toBeLessThan(20);
});
