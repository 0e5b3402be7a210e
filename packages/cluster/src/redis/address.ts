import { isIP } from 'node:net';
import { SosError } from '@sos/certify';
import type { RedisOptions } from 'ioredis';
import { quoted } from '../received.js';

export interface Address {
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'path' | 'username' | 'password' | 'tls'> & { db: number };
  /** For messages. It has neither the user nor the password. */
  readonly label: string;
}

const REDIS_PORT = 6379;

/** A URL without a password takes the one in SOS_REDIS_PASSWORD, where other users of the machine cannot see it. */
export function parseAddress(text: string): Address {
  try {
    return addressOf(new URL(text));
  } catch {
    // The text is not repeated, since there is no telling which part of it is the password.
    throw new SosError(
      'invalid-argument',
      'the Redis URL must be redis://[[user]:password@]host[:port][/database], the same with rediss:, or ' +
        'unix:///path; in a password, write / ? # % as %2F %3F %23 %25',
    );
  }
}

function addressOf(url: URL): Address {
  const password = decodeURIComponent(url.password) || process.env.SOS_REDIS_PASSWORD || undefined;
  if (url.search || url.hash) throw new TypeError();
  if (url.protocol === 'unix:' && !url.host && url.pathname.length > 1) {
    const path = decodeURIComponent(url.pathname);
    return { options: { path, password, db: 0 }, label: path };
  }
  if (!/^rediss?:$/.test(url.protocol) || !url.hostname || !/^(?:\/\d{0,9})?$/.test(url.pathname))
    throw new TypeError();
  const [host, port] = [url.hostname.replace(/^\[|\]$/g, ''), Number(url.port || REDIS_PORT)];
  const username = decodeURIComponent(url.username) || undefined;
  const tls = url.protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined;
  const db = Number(url.pathname.slice(1));
  return {
    options: { host, port, username, password, tls, db },
    label: `${url.hostname}:${port}${db ? `/${db}` : ''}`,
  };
}

/** The message alone, since the errors of ioredis carry their command, and a server may echo its arguments. */
export function safeMessage(error: unknown, { options: { password } }: Address): string {
  const { message, code } = error as NodeJS.ErrnoException;
  const text = String(message || code).replace(/, with args beginning with.*/s, '');
  return quoted(password ? text.replaceAll(password, '***') : text);
}
