import type { Progress } from '@sos/certify';

/** What a job can tell the main thread while it runs. */
export interface Reporter<Partial> {
  readonly onProgress: (progress: Progress) => void;
  /** The answer to fall back on if the thread has to be ended. */
  readonly keep: (partial: Partial) => void;
}

/** A command's answer, in both of its forms. */
export interface Answer {
  readonly status: number;
  /** For people. */
  readonly lines: readonly string[];
  /** Readings that may surprise. They are among the `lines`, and go to standard error beside the `json`. */
  readonly notes?: readonly string[];
  /** For programs. It is left out when nobody asked for it, since it can be huge. */
  readonly json?: string;
}

/** An answer of `find` or `lyapunov` whose `lines` do not yet say why the search stopped. */
export interface ResultSoFar extends Omit<Answer, 'json'> {
  readonly result: { readonly kind: string; readonly reason?: string };
}

/** A result that says why its search stopped does so in its last line too. `cutShort` is a later reason. */
export function answerOf({ result, ...answer }: ResultSoFar, cutShort?: string): Answer {
  if (result.reason === undefined) return { ...answer, json: JSON.stringify(result) };
  const reason = cutShort ?? result.reason;
  const line = result.kind === 'stable' ? `The search was cut short, so more may be true: ${reason}` : reason;
  return { ...answer, lines: [...answer.lines, line], json: JSON.stringify({ ...result, reason }) };
}
