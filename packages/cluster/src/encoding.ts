// JSON for the data of tasks, which holds big integers and typed arrays. Those become `{ "$": type, "data": text }`.
import { SosError } from '@sos/certify';

const ARRAYS = { Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float64Array };
type ArrayName = keyof typeof ARRAYS;

export function encode(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'bigint') return { $: 'bigint', data: part.toString(16) };
    if (typeof part === 'number' && !Number.isFinite(part)) return { $: 'number', data: String(part) };
    if (typeof part === 'function' || typeof part === 'symbol') throw cannotSend(typeof part);
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    const type = Object.prototype.toString.call(part).slice('[object '.length, -1);
    if (ArrayBuffer.isView(part) && Object.hasOwn(ARRAYS, type)) {
      return { $: type, data: Buffer.from(part.buffer, part.byteOffset, part.byteLength).toString('base64') };
    }
    // JSON would turn a Map or a Set into an empty object.
    if (type !== 'Object' || '$' in part) throw cannotSend(type);
    return part;
  });
}

const cannotSend = (type: string): SosError => new SosError('invalid-argument', `a job cannot hold this ${type}`);

/** Throws `syntax` for any text that `encode` could not have written. */
export function decode(text: string): unknown {
  try {
    return revive(JSON.parse(text));
  } catch (cause) {
    throw new SosError('syntax', 'the data is malformed', { cause });
  }
}

/** In place. A reviver of `JSON.parse` is several times slower. */
function revive(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const fields = value as Record<string, unknown>;
  if ('$' in fields) return reviveTagged(fields.$, fields.data);
  if (Object.hasOwn(fields, '__proto__')) throw new TypeError('a field is named __proto__');
  if (Array.isArray(value)) return value.map(revive);
  for (const key of Object.keys(fields)) fields[key] = revive(fields[key]);
  return fields;
}

function reviveTagged(type: unknown, data: unknown): unknown {
  if (typeof type !== 'string' || typeof data !== 'string') throw new TypeError('a tag is not text');
  if (type === 'bigint' && /^-?[\da-f]+$/.test(data)) {
    return data.startsWith('-') ? -BigInt(`0x${data.slice(1)}`) : BigInt(`0x${data}`);
  }
  if (type === 'number' && /^(?:-?Infinity|NaN)$/.test(data)) return Number(data);
  if (!Object.hasOwn(ARRAYS, type)) throw new TypeError('an unknown tag');
  const bytes = Buffer.from(data, 'base64');
  if (bytes.toString('base64') !== data) throw new TypeError('not base64');
  // The copy is aligned, and the constructor refuses a length that does not fit.
  return new ARRAYS[type as ArrayName](new Uint8Array(bytes).buffer);
}
