import type { Progress } from '@sos/certify';
import type { jobs } from './jobs/index.js';

/** What a job can tell the main thread while it runs. */
export interface Reporter<Partial> {
  readonly onProgress: (progress: Progress) => void;
  /** The answer to fall back on if the thread has to be ended. */
  readonly keep: (partial: Partial) => void;
}

export type Jobs = typeof jobs;
export type RequestOf<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
export type PartialOf<Name extends keyof Jobs> = Parameters<Jobs[Name]>[1] extends Reporter<infer P> ? P : never;
export type ResultOf<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

export interface Order {
  readonly name: keyof Jobs;
  readonly request: unknown;
}

export type Report =
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'partial' | 'result'; readonly value: unknown }
  | { readonly kind: 'failure'; readonly message: string; readonly status: number };

/** A command's answer, in both of its forms. */
export interface Answer {
  readonly status: number;
  /** For people. */
  readonly lines: readonly string[];
  /** For programs. It is left out when nobody asked for it, since it can be huge. */
  readonly json?: string;
}
