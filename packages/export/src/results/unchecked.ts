import { SosError } from '@sos/rational';
import type { CheckedResult } from '@sos/verify/internal/results';
import { fill } from '../formula/plain.js';
import { describeResult } from './lines/describe.js';

// Another checker sees the certificates alone. What ties them to the result is left to the reader, or to `sos verify`.

/** The lines that state the result in a script, with no character that could end a comment. */
export function headerOf(checked: CheckedResult): string[] {
  return describeResult(checked).map((line) => line.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?'));
}

/** What a script for another checker leaves out, in filled lines. */
export function uncheckedIn(checked: CheckedResult): string[] {
  const text = `Not checked here: ${stepsBeyondCertificates(checked)}.`;
  return fill(`${text}${checked.kind === 'batch' ? '' : ' sos verify checks that.'}`.split(' '), '', '');
}

export const noCertificate = (): SosError =>
  new SosError(
    'no-export',
    'this result rests on no certificate, so there is nothing for another checker; text and latex state it',
  );

function stepsBeyondCertificates(checked: CheckedResult): string {
  switch (checked.kind) {
    case 'certificate':
    case 'batch':
      return 'that each claim is the one that was asked under its name';
    case 'extremum':
      return 'that the claims are about the expression, the conditions, the bounds and the point of the result, and how near the bounds are';
    case 'find':
      return 'that the claims are those of the problem with the values, the curve or the points put in, that no other is needed, and the step from them to the answer';
    case 'stability':
      return 'that the claims hold the function, its region and its derivatives along the system, the conditions at the origin, and the theorem of Lyapunov, LaSalle or Chetaev that gives the answer';
  }
}
