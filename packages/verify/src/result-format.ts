/** What a whole result starts with: an answer with its problem, and the certificates that it rests on. */
export interface ResultFormat {
  readonly format: 'sos-result';
  readonly version: 1;
}

export const RESULT_FORMAT: ResultFormat = { format: 'sos-result', version: 1 };
