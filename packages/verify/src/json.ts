import { SosError } from '@sos/rational';
import { BrokenRule } from './broken-rule.js';

/** Refuses a repeated key, which would let a file show one claim to a reader and another to the checker. */
export function parseJson(text: string, what = 'the certificate'): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    const detail = (cause as Error).message.replace(/\p{C}/gu, ' ');
    throw new SosError('syntax', `${what} is not JSON: ${detail}`, { cause });
  }
  if (keysWritten(text) !== keysRead(value)) throw new BrokenRule('format', 'a field occurs twice in one object');
  return value;
}

function keysWritten(json: string): number {
  let [count, inString] = [0, false];
  for (let i = 0; i < json.length; i++) {
    if (json[i] === '\\') i++;
    else if (json[i] === '"') inString = !inString;
    else if (json[i] === ':' && !inString) count++;
  }
  return count;
}

function keysRead(root: unknown): number {
  let count = 0;
  for (const pending = [root]; pending.length > 0;) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    const children = Object.values(value);
    if (!Array.isArray(value)) count += children.length;
    for (const child of children) pending.push(child);
  }
  return count;
}
