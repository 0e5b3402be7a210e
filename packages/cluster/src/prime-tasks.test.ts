import '@sos/groebner';
import '@sos/rur/internal';
import { findTask } from '@sos/runtime/internal';
import { expect, test } from 'vitest';
import { PRIME_TASKS } from './prime-tasks.js';

test.each(PRIME_TASKS)('the packages that a worker imports define %s', (name) => {
  expect(findTask(name)?.name).toBe(name);
});
