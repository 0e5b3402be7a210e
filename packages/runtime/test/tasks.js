import { threadId } from 'node:worker_threads';
import { SosError } from '@sos/rational';
import { defineTask } from '@sos/runtime/internal';

export const scale = defineTask({
  name: 'test/scale',
  module: import.meta.url,
  prepare: (factor) => (input) => {
    if (input < 0n) throw new SosError('invalid-argument', 'negative input');
    return { value: factor * input, threadId };
  },
});
