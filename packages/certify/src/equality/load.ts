import type { Certificate } from '@sos/verify';
import type * as equality from './index.js';

/** Whether it is worth looking for equality cases. A sum of squares with a constant among them has no zero. */
export function mayBeTight(certificate: Certificate): boolean {
  if (certificate.verdict !== 'nonnegative') return false;
  const { proof } = certificate;
  return proof.kind !== 'squares' || !proof.squares.some(({ base }) => base === '1');
}

/** Loaded late, so that an answer that needs none of it starts no slower. */
export const loadEqualityCases = (): Promise<typeof equality> => import('./index.js');
