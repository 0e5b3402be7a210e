import { afterEach, expect, test, vi } from 'vitest';
import { parseAddress, safeMessage } from './address.js';

// Nothing here connects.
afterEach(() => vi.unstubAllEnvs());

test.each([
  ['redis://queue.test', { host: 'queue.test', port: 6379, db: 0 }, 'queue.test:6379'],
  ['redis://me:p%2Fw@queue.test:7000/3', { username: 'me', password: 'p/w', port: 7000, db: 3 }, 'queue.test:7000/3'],
  ['rediss://:p@w@queue.test:1/', { password: 'p@w', tls: { servername: 'queue.test' } }, 'queue.test:1'],
  ['redis://[::1]:7000', { host: '::1' }, '[::1]:7000'],
  ['unix:///a%20b/redis.sock', { path: '/a b/redis.sock' }, '/a b/redis.sock'],
])('%s', (url, options, label) => {
  expect(parseAddress(url)).toMatchObject({ options, label });
});

test.each([
  '',
  'redis://',
  'redis:///0',
  'unix://',
  'queue.test:6379',
  ':hunter2@queue.test',
  'http://:hunter2@queue.test',
  'redis://me:123/hunter2@queue.test',
  'redis://me:123#hunter2@queue.test',
  'redis://:hunter2%@queue.test',
  'redis://queue.test?password=hunter2',
])('%j is refused, and not repeated', (url) => {
  expect(() => parseAddress(url)).toThrow(/^the Redis URL must be(?!.*hunter2)/);
});

test('the password may come from the environment', () => {
  vi.stubEnv('SOS_REDIS_PASSWORD', 'hunter2');
  expect(parseAddress('redis://queue.test').options.password).toBe('hunter2');
  expect(parseAddress('redis://:own@queue.test').options.password).toBe('own');
});

test('a message loses the password', () => {
  const address = parseAddress('redis://:hunter2@queue.test');
  expect(safeMessage(new Error('AUTH hunter2 failed'), address)).toBe('AUTH *** failed');
  expect(safeMessage(new Error("ERR unknown command, with args beginning with: 'hunt"), address)).not.toMatch(/hunt/);
});
