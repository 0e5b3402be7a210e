import type { CheckedResult } from '@sos/verify/internal/results';
import { describeStatement } from '../../statement/describe.js';
import { describeBatch } from './batch.js';
import { describeExtremum } from './extremum.js';
import { describeFindResult } from './find.js';
import { reportOn } from './stability.js';

/** A headline, the problem that was checked, and what is proved of it. No unchecked `reason` is among the lines. */
export function describeResult(checked: CheckedResult): string[] {
  switch (checked.kind) {
    case 'certificate':
      return [checked.certificate.verdict, ...describeStatement(checked.certificate)];
    case 'batch':
      return describeBatch(checked.lines);
    case 'extremum':
      return describeExtremum(checked.result, checked.notes);
    case 'find':
      return describeFindResult(checked.result, checked.program);
    case 'stability':
      return reportOn(checked.result, checked.system);
  }
}
