import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { EXAMPLES } from '../examples.js';
import { fromAddress, toAddress, type Problem } from '../problem.js';
import { dynamicsAt } from '../systems.js';
import type { Preview } from '../worker/read.js';
import { Downloads } from './downloads.js';
import { FilePicker, useFileDrop } from './files.js';
import { Gallery } from './gallery.js';
import { PicturePanel } from './picture-panel.js';
import { ProblemForm } from './problem-form.js';
import { Blocks } from './proof.js';
import { useJob } from './use-job.js';
import { useSolver } from './use-solver.js';
import { Verdict } from './verdict.js';
import { usePageEvents } from './use-page-events.js';

const addressed = (): Problem => fromAddress(location.hash) ?? EXAMPLES[0].problem;

export function Playground(): VNode {
  const [problem, setProblem] = useState(addressed);
  const solver = useSolver();
  const isBlank = problem.claim.trim() === '';
  const preview = useJob<Preview>(isBlank ? undefined : (jobs) => jobs.preview(problem), problem);

  const adopt = (next: Problem): void => {
    setProblem(next);
    history.replaceState(null, '', toAddress(next));
  };
  const check = (file: File): void => solver.check(file, adopt);
  const isDragging = useFileDrop(check);
  const open = (next: Problem): void => {
    setProblem(next);
    if (next.claim.trim()) solver.solve(next);
    else solver.clear();
  };
  usePageEvents(() => (dynamicsAt(location.hash) ? solver.clear() : open(addressed())));

  const answer = solver.progress.kind === 'answered' ? solver.progress.answer : undefined;
  const isReadable = !isBlank && preview.value !== undefined && 'reading' in preview.value;
  // The form shows a mistake in place, so it needs no second message.
  const isExplained = solver.progress.kind === 'failed' && !solver.progress.file && preview.value && !isReadable;
  return (
    <>
      <header>
        <h1>
          sos <span>playground</span>
        </h1>
        <p>Exact proofs of real inequalities, found and checked in your browser.</p>
        <FilePicker onFile={check} />
      </header>
      <main>
        <div class="column">
          <ProblemForm
            problem={problem}
            preview={isBlank ? undefined : preview}
            onChange={(next) => {
              // A verdict never stands beside another claim than its own.
              solver.clear();
              adopt(next);
            }}
            onSubmit={() => open(problem)}
          />
          <Verdict progress={isExplained ? { kind: 'idle' } : solver.progress} onCancel={solver.cancel} />
          {answer?.proof && (
            <section class="card proof" aria-labelledby="proof-title">
              <div class="card-head">
                <h2 id="proof-title">Proof</h2>
                <Downloads {...answer.saved!} />
              </div>
              <Blocks blocks={answer.proof} />
            </section>
          )}
        </div>
        <div class="column">
          <PicturePanel problem={isReadable ? problem : undefined} focus={answer?.focus} />
          <Gallery
            current={problem}
            onChoose={(next) => {
              history.pushState(null, '', toAddress(next));
              open(next);
              scrollTo({ top: 0 });
            }}
          />
        </div>
      </main>
      {isDragging && <div class="drop">Drop a certificate or a result to check it</div>}
    </>
  );
}
