import * as v from 'valibot';
import { decode } from './encoding.js';

const LONGEST_QUOTE = 500;

/** What a text from another machine encodes, or undefined if that is not of the expected shape. */
export function received<Schema extends v.GenericSchema>(
  schema: Schema,
  text: unknown,
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, decode(v.parse(v.string(), text)));
  } catch {
    return undefined;
  }
}

/** Another machine's words must not move the cursor, or fill the screen. */
export function quoted(words: unknown): string {
  return String(words)
    .slice(0, LONGEST_QUOTE)
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ');
}
