import type { Limits } from '@sos/poly';
import { checkLimit } from '@sos/poly/internal';
import type { SosError } from '@sos/rational';
import { FormReader, type Form } from '@sos/syntax/smt';
import type { ResponseClock } from './response-clock.js';

/** Each command as soon as it is complete. The limit on length holds for a whole text, or for one command of a stream. */
export async function* formsOf(
  input: string | AsyncIterable<string>,
  limits: Limits,
  clock: ResponseClock,
): AsyncGenerator<Form | SosError, void> {
  const reader = new FormReader(clock);
  let length = 0;
  for await (const part of typeof input === 'string' ? [input] : partsOf(input, clock)) {
    checkLimit(limits, 'inputLength', (length += part.length));
    await clock.spend();
    for await (const form of reader.read(part, false)) {
      length = 0;
      yield form;
    }
  }
  yield* reader.read('', true);
}

/** Unlike `for await`, this can give up a stream that stays silent. */
async function* partsOf(input: AsyncIterable<string>, clock: ResponseClock): AsyncGenerator<string, void> {
  const parts = input[Symbol.asyncIterator]();
  try {
    for (let next; !(next = await clock.waitFor(() => parts.next())).done;) yield next.value;
  } finally {
    // A stream that is still waiting would not close until it had more.
    parts.return?.().catch(() => undefined);
  }
}
