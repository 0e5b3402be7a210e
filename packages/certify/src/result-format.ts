/** What a result of `find` or `lyapunov` starts with. */
export const RESULT_FORMAT = { format: 'sos-result', version: 1 } as const;

export type ResultFormat = typeof RESULT_FORMAT;
