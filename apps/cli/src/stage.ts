import type { Progress } from '@sos/certify';

export function describeStage({ stage, done, total }: Progress): string {
  if (done === undefined) return stage;
  return total === undefined ? `${stage} ${done}` : `${stage}, ${done} of ${total}`;
}
