import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text.js';

const TEXT = 'x² − 𝑦·α\r\n + 1';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('%s is read', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test.each([
  ['Windows-1252', Buffer.from('x\xb2 + 1', 'latin1')],
  ['UTF-16 with no mark', Buffer.from('x + 1', 'utf16le')],
  ['UTF-32', Buffer.from(Uint32Array.of(0xfeff, 0x78).buffer)],
  ['half a character', Buffer.from('\ufeffx+1', 'utf16le').subarray(0, -1)],
  ['two encodings', Buffer.concat([Buffer.from('x^2 + 12\n'), Buffer.from('+1\n', 'utf16le')])],
  ['an archive', gzipSync('x^2')],
])('%s is refused', (_, bytes) => {
  expect(() => decodeText(bytes)).toThrow(
    expect.objectContaining({ code: 'syntax', message: expect.stringMatching(/save the file as UTF-8/) }),
  );
});
