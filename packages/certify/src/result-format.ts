/** What a result of `find` or `lyapunov` starts with. */
export interface ResultFormat {
  readonly format: 'sos-result';
  readonly version: 1;
}

export const RESULT_FORMAT: ResultFormat = { format: 'sos-result', version: 1 };
