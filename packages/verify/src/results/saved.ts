import type { Limits } from '@sos/poly';
import { checkLimit } from '@sos/poly/internal';
import { parseJson } from '../json.js';
import { RESULT_FORMAT } from '../result-format.js';

/** `equations` is an answer of `solve` or `groebner`. What is nothing else counts as a certificate, and the checker says why it is none. */
export type SavedKind = 'certificate' | 'extremum' | 'find' | 'stability' | 'batch' | 'equations';

/** The data of a saved file, where a batch is the list of its lines. */
export function parseSaved(saved: unknown, limits: Limits): unknown {
  const parse = (text: string, what: string): unknown => {
    checkLimit(limits, 'certificateLength', text.length);
    return parseJson(text, what);
  };
  if (typeof saved !== 'string') return isLine(saved) ? [saved] : saved;
  if (!startsWithLines(saved)) {
    const data = parse(saved, 'the certificate');
    return isLine(data) ? [data] : data;
  }
  return saved.split('\n').flatMap((line, i) => (line.trim() ? [parse(line, `line ${i + 1}`)] : []));
}

/** Whether it is more than one certificate. It takes no limits and throws nothing, so that the check can say what is wrong. */
export function holdsResult(saved: unknown): boolean {
  if (typeof saved === 'string' && startsWithLines(saved)) return true;
  const data = typeof saved === 'string' ? jsonIn(saved) : saved;
  return isLine(data) || kindOf(data) !== 'certificate';
}

export function kindOf(data: unknown): SavedKind {
  if (Array.isArray(data)) return isLine(data[0]) ? 'batch' : 'certificate';
  if (!isObject(data) || ('format' in data ? data.format !== RESULT_FORMAT.format : !('kind' in data)))
    return 'certificate';
  if ('characteristic' in data) return 'equations';
  if ('system' in data) return 'stability';
  if ('variables' in data) return 'extremum';
  return 'problem' in data || 'format' in data ? 'find' : 'certificate';
}

const isObject = (data: unknown): data is object => typeof data === 'object' && data !== null;
const isLine = (data: unknown): boolean =>
  isObject(data) && 'name' in data && ('certificate' in data || 'error' in data);

function startsWithLines(text: string): boolean {
  const trimmed = text.trim();
  const end = trimmed.indexOf('\n');
  return end > 0 && isLine(jsonIn(trimmed.slice(0, end)));
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text.trimStart());
  } catch {
    return undefined;
  }
}
