import type { Progress } from '@sos/certify';
import type { jobs } from './jobs/index.js';
import type { Reporter } from './jobs/job.js';

export type Jobs = { [Name in keyof typeof jobs]: Awaited<ReturnType<(typeof jobs)[Name]>> };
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
