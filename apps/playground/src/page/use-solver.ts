import { proxy } from 'comlink';
import { useRef, useState } from 'preact/hooks';
import { Engine, type Job } from '../engine.js';
import type { Problem } from '../problem.js';
import type { Answer, Status } from '../worker/answer.js';

export type Progress =
  | { readonly kind: 'idle' }
  | { readonly kind: 'running' | 'cancelled'; readonly status: Status }
  | { readonly kind: 'failed'; readonly message: string; readonly file?: string }
  | { readonly kind: 'answered'; readonly answer: Answer; readonly file?: string };

export interface Solver {
  readonly progress: Progress;
  readonly solve: (problem: Problem) => void;
  /** `adopt` is told the problem that a valid certificate is about. */
  readonly check: (file: File, adopt: (problem: Problem) => void) => void;
  readonly cancel: () => void;
  readonly clear: () => void;
}

/** One piece of work at a time. Starting another ends the one before. */
export function useSolver(): Solver {
  const [engine] = useState(() => new Engine());
  const [progress, setProgress] = useState<Progress>({ kind: 'idle' });
  const current = useRef(new AbortController());
  const stop = (): AbortSignal => {
    current.current.abort();
    current.current = new AbortController();
    return current.current.signal;
  };
  const start = <T>(
    stage: string,
    job: Job<T>,
    signal: AbortSignal,
    finish: (value: T) => void,
    file?: string,
  ): void => {
    setProgress({ kind: 'running', status: { stage } });
    engine.run(job, signal).then(finish, ({ message }: Error) => setProgress({ kind: 'failed', message, file }));
  };
  return {
    progress,
    solve: (problem) => {
      const signal = stop();
      // Reports come by a channel of their own, so one may arrive after the answer.
      const report = (status: Status): void =>
        setProgress((old) => (old.kind === 'running' && !signal.aborted ? { ...old, status } : old));
      const finish = (answer: Answer): void => setProgress({ kind: 'answered', answer });
      start('starting', (jobs) => jobs.solve(problem, proxy(report)), signal, finish);
    },
    check: (file, adopt) =>
      start(
        'checking the certificate',
        (jobs) => jobs.check(file),
        stop(),
        ({ answer, problem }) => {
          if (problem) adopt(problem);
          setProgress({ kind: 'answered', answer, file: file.name });
        },
        file.name,
      ),
    cancel: () => {
      stop();
      setProgress((old) => (old.kind === 'running' ? { ...old, kind: 'cancelled' } : old));
    },
    clear: () => {
      stop();
      setProgress({ kind: 'idle' });
    },
  };
}
