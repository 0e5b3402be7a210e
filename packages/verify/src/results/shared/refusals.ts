import { SosError } from '@sos/rational';

// A problem that is badly posed is bad input, whether it was typed or stands in a file.

export function refuse(message: string): never {
  throw new SosError('invalid-argument', message);
}

/** Says which part an error is about. */
export function labelled<T>(label: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SosError && error.code === 'invalid-argument')) throw error;
    throw new SosError(error.code, `${label}: ${error.message}`);
  }
}

export function textOf(value: unknown, label: string): string {
  return typeof value === 'string' ? value : refuse(`${label} must be a text`);
}

export function textsOf(value: unknown, label: string): string[] {
  const isList = Array.isArray(value) && value.every((entry) => typeof entry === 'string');
  return isList ? [...value] : refuse(`${label} must be a list of texts`);
}
