// A wait for the reader of a pipe must leave the thread free, since timeouts and signals are handled on it.
import * as fs from 'node:fs';
import { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileFailure } from './failure.js';
import { locate, STAT_OPTIONS } from './place.js';

/** Somewhere to add text, after what is there already. */
export interface Sink {
  write(text: string): Promise<void>;
  close(): void;
}

const MILLISECONDS_BETWEEN_TRIES = 20;
const WITHOUT_WAITING = fs.constants.O_WRONLY | fs.constants.O_NONBLOCK;

export const writeStandardOutput = (text: string): Promise<void> =>
  attempt('write to standard output', () => standardSink(1).write(text));

/** Waits until a named pipe has a reader. Closing it ends that reader, so open it once. */
export async function openSink(path: string): Promise<Sink> {
  const sink = await attempt(`write ${path}`, () => open(path));
  return { ...sink, write: (text) => attempt(`write ${path}`, () => sink.write(text)) };
}

async function attempt<T>(action: string, run: () => Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    throw fileFailure(action, error);
  }
}

async function open(path: string): Promise<Sink> {
  const place = locate(path);
  if (place.kind === 'descriptor') {
    const { descriptor, stats } = place;
    if (descriptor === 1 || descriptor === 2) return standardSink(descriptor);
    if (stats.isFIFO()) return pipeSink(reopened(path) ?? descriptor);
    return stats.isSocket() ? pipeSink(descriptor) : fileSink(descriptor);
  }
  if (place.stats?.isFIFO()) return pipeSink(await openWhenRead(path));
  const descriptor = fs.openSync(path, 'a');
  return { ...fileSink(descriptor), close: () => fs.closeSync(descriptor) };
}

/** Writing without waiting is a mode that would otherwise stay on the descriptor, for the caller's next command. */
function reopened(pipe: string): number | undefined {
  try {
    return fs.openSync(pipe, WITHOUT_WAITING);
  } catch {
    return undefined;
  }
}

async function openWhenRead(pipe: string): Promise<number> {
  for (; ; await sleep(MILLISECONDS_BETWEEN_TRIES)) {
    try {
      return fs.openSync(pipe, WITHOUT_WAITING);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENXIO') throw error;
    }
  }
}

function standardSink(descriptor: 1 | 2): Sink {
  const stats = fs.fstatSync(descriptor, STAT_OPTIONS);
  // Node's stream for a file does not notice that a full disk took only a part.
  if (stats.isFile()) return fileSink(descriptor);
  // For a terminal it takes milliseconds to load, and would wait just the same. On Windows it converts the text.
  const isDirect = stats.isCharacterDevice() && process.platform !== 'win32';
  const write = async (text: string): Promise<void> => {
    const rest = isDirect ? writeWhatFits(descriptor, Buffer.from(text)) : text;
    if (rest.length > 0) await writeTo(descriptor === 1 ? process.stdout : process.stderr, rest);
  };
  return { write, close: () => undefined };
}

/** Returns the rest. Another program may have set the device not to wait. */
function writeWhatFits(descriptor: number, bytes: Buffer): Buffer {
  try {
    return bytes.subarray(fs.writeSync(descriptor, bytes));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    return bytes;
  }
}

function fileSink(descriptor: number): Sink {
  return { write: (text) => Promise.resolve(fs.writeFileSync(descriptor, text)), close: () => undefined };
}

function pipeSink(descriptor: number): Sink {
  const socket = new Socket({ fd: descriptor, readable: false });
  return { write: (text) => writeTo(socket, text), close: () => void socket.destroy() };
}

function writeTo(stream: Writable, text: string | Buffer): Promise<void> {
  return new Promise((done, fail) => {
    stream.once('error', fail).write(text, (error) => {
      if (error) return fail(error);
      stream.off('error', fail);
      done();
    });
  });
}
