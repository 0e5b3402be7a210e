import type { Stability } from '@sos/certify';
import { loadStability } from '@sos/certify/internal';
import { drawFlow, type Flow } from './flow.js';

/** What is proved of a system, in words too. */
export interface Report {
  readonly result: Stability;
  readonly headline: string;
  readonly lines: readonly string[];
  /** The equations as they were read. */
  readonly equations: readonly string[];
  /** What the lines call the Lyapunov function. */
  readonly name: string;
}

/** `onChange` gets each new stage, and each better result. */
export async function study(
  text: string,
  degree: number | undefined,
  onChange: (change: { stage: string } | { report: Report }) => void,
): Promise<Report> {
  const { readSystem, decideStability, describeStability, describeSystem, functionName, headlineOf } =
    await loadStability();
  const system = readSystem([text]);
  const reportOn = (result: Stability): Report => ({
    result,
    headline: headlineOf(result),
    lines: result.kind === 'unknown' ? [result.reason] : describeStability(result, system),
    equations: describeSystem(system),
    name: functionName('stable', system),
  });
  let last = '';
  const result = await decideStability(system, {
    degree,
    onProgress: ({ stage }) => stage === last || onChange({ stage: (last = stage) }),
    onResult: (better) => onChange({ report: reportOn(better) }),
  });
  return reportOn(result);
}

export async function flow(text: string, result: Stability | undefined, zoom: number): Promise<Flow> {
  const { readSystem } = await loadStability();
  return drawFlow(readSystem([text]), result, zoom);
}
