import { SosError } from '@sos/rational';
import { LimitError } from './limits.js';

const LONGEST_STRING = 2 ** 29 - 24;
const MARKS: Readonly<Record<string, string>> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };

/** The text of a file in UTF-8, or in UTF-16 with its byte-order mark. Throws `syntax` for other bytes. */
export function decodeText(bytes: Uint8Array): string {
  if (!ArrayBuffer.isView(bytes))
    throw new SosError('invalid-argument', 'expected the bytes of a file as a Uint8Array');
  if (bytes.length > LONGEST_STRING) {
    const message = `the file passes the limit of ${LONGEST_STRING} bytes on a string`;
    throw new LimitError('inputLength', LONGEST_STRING, message);
  }
  const text = new TextDecoder(MARKS[bytes.subarray(0, 2).join()]).decode(bytes);
  // The decoder puts U+FFFD for a bad byte, and zeros are what is left of an encoding with no mark.
  if (/[\0\ufffd]/.test(text)) throw new SosError('syntax', 'this is not text in UTF-8; save the file as UTF-8');
  return text;
}
