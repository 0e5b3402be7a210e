import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure } from './exit.js';

/** Text as it was typed, or the bytes of a file and what to call it in a message. */
export type Input = { readonly text: string } | { readonly bytes: Uint8Array; readonly label: string };

/** More than this cannot become a JavaScript string. */
const MOST_BYTES = 2 ** 29 - 24;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or directory',
  EISDIR: 'it is a directory',
  ENOTDIR: 'a part of the path is not a directory',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'no space is left on the disk',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large',
  EPIPE: 'the pipe was closed',
  ENAMETOOLONG: 'the name is too long',
};

export function fileFailure(action: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Failure(`cannot ${action}: ${CAUSES[code] ?? message}`);
}

/** Never blocks the thread, so a timeout holds even while a pipe stays silent. */
export async function readInput(path: string): Promise<Input> {
  const label = path === '-' ? 'standard input' : path;
  const tooLong = (): Failure => new Failure(`${label} passes the limit of ${MOST_BYTES} bytes on a string`);
  try {
    const stats = path === '-' ? undefined : fs.statSync(path);
    if (stats && stats.size > MOST_BYTES) throw tooLong();
    if (stats?.isFile()) return { bytes: await fs.promises.readFile(path), label };
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of (await openStream(path, stats)) as AsyncIterable<Buffer>) {
      if ((length += chunk.length) > MOST_BYTES) throw tooLong();
      chunks.push(chunk);
    }
    return { bytes: Buffer.concat(chunks), label };
  } catch (error) {
    throw fileFailure(`read ${label}`, error);
  }
}

async function openStream(path: string, stats: fs.Stats | undefined): Promise<NodeJS.ReadableStream> {
  if (path === '-' || path === '/dev/stdin') return process.stdin;
  if (!stats?.isFIFO()) return fs.createReadStream(path, { highWaterMark: 2 ** 20 });
  // A blocked read of a named pipe would keep the process from exiting.
  const { Socket } = await import('node:net');
  return new Socket({ fd: fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK), writable: false });
}

export function writeStandardOutput(text: string): Promise<void> {
  return new Promise((done, reject) => {
    const fail = (error: unknown): void => reject(fileFailure('write to standard output', error));
    try {
      process.stdout.once('error', fail).write(text, (error) => {
        if (error) return fail(error);
        process.stdout.off('error', fail);
        done();
      });
    } catch (error) {
      fail(error);
    }
  });
}

/** Finds a mistake in the path before the search, and not after it. */
export function checkWritable(path: string, input?: string): void {
  try {
    if (path === '') throw new Failure('--output needs the name of a file');
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory() || path.endsWith('/')) throw new Failure(`cannot write ${path}: ${CAUSES.EISDIR}`);
    if (
      stats?.isFile() &&
      input !== undefined &&
      fs.existsSync(input) &&
      fs.realpathSync(input) === fs.realpathSync(path)
    ) {
      throw new Failure(`cannot write ${path}: it is the input`);
    }
    if (stats) fs.accessSync(path, fs.constants.W_OK);
    if (!stats || stats.isFile()) fs.accessSync(dirname(destination(path)), fs.constants.W_OK);
  } catch (error) {
    throw fileFailure(`write ${path}`, error);
  }
}

/** Follows links, so that a link stays one. */
function destination(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? destination(resolve(dirname(path), fs.readlinkSync(path))) : path;
}

/** Leaves the old file or the new one, and never a part of either. */
export function writeAtomically(path: string, text: string | Iterable<string>): void {
  const parts = typeof text === 'string' ? [text] : text;
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a pipe is written to, never replaced.
    if (stats && !stats.isFile()) fs.writeFileSync(path, [...parts].join(''));
    else replaceFile(destination(path), parts, stats?.mode);
  } catch (error) {
    throw fileFailure(`write ${path}`, error);
  }
}

function replaceFile(path: string, parts: Iterable<string>, mode: number | undefined): void {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 40)}.${process.pid}.${Date.now()}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', mode);
  try {
    try {
      if (mode !== undefined) fs.fchmodSync(descriptor, mode);
      for (const part of parts) fs.writeFileSync(descriptor, part);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
