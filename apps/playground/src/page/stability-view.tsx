import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { BLANK, toAddress } from '../problem.js';
import { addressOfDynamics, DEGREES, dynamicsAt, SYSTEMS, type Dynamics } from '../systems.js';
import type { Report } from '../worker/stability.js';
import { Downloads } from './downloads.js';
import { FlowPanel } from './flow-panel.js';
import { Editor } from './problem-form.js';
import { Tasks } from './tasks.js';
import { useStudy } from './use-study.js';
import { Banner, Running } from './verdict.js';
import { sentence } from './wording.js';
import { usePageEvents } from './use-page-events.js';

const TONES = { stable: 'good', unstable: 'bad', 'no-equilibrium': 'bad', unknown: 'open' } as const;

export function StabilityView(): VNode {
  const [dynamics, setDynamics] = useState(() => dynamicsAt(location.hash)!);
  const { study, start, cancel, clear } = useStudy();
  const open = (next: Dynamics): void => {
    setDynamics(next);
    if (next.system.trim()) start(next);
    else clear();
  };
  const change = (part: Partial<Dynamics>): void => {
    clear();
    setDynamics({ ...dynamics, ...part });
    history.replaceState(null, '', addressOfDynamics({ ...dynamics, ...part }));
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    open(dynamics);
  };
  usePageEvents(() => {
    const next = dynamicsAt(location.hash);
    if (next) open(next);
  });

  const { stage, report, error, isCancelled } = study;
  return (
    <>
      <header>
        <h1>
          sos <span>playground</span>
        </h1>
        <p>Exact proofs of stability, found and checked in your browser.</p>
      </header>
      <main>
        <div class="column">
          <form
            class="card problem"
            onSubmit={submit}
            onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit(event)}
          >
            <Tasks
              current="stability"
              onChoose={(task) => task !== 'stability' && location.assign(toAddress({ ...BLANK, task }))}
            />
            <Editor
              id="system"
              label="Equations"
              placeholder="one on each line, such as x' = -x + y^2"
              text={dynamics.system}
              fault={error ? { message: error } : undefined}
              onInput={(system) => change({ system })}
            />
            <div class="actions">
              <label>
                Degree of V
                <select
                  value={dynamics.degree}
                  onChange={({ currentTarget }) => change({ degree: currentTarget.value })}
                >
                  {DEGREES.map((degree) => (
                    <option value={degree}>{degree ? `up to ${degree}` : 'Automatic'}</option>
                  ))}
                </select>
              </label>
              <button type="submit" class="primary" disabled={!dynamics.system.trim()}>
                Prove
              </button>
            </div>
          </form>
          <div class="outcome" role="status">
            {stage && <Running status={{ stage }} onCancel={cancel} />}
            {report && <Outcome report={report} />}
            {isCancelled && !report && (
              <Banner tone="open" headline="Cancelled">
                {['Nothing is claimed.']}
              </Banner>
            )}
          </div>
          {report && 'certificates' in report.result && <Grounds report={report} />}
        </div>
        <div class="column">
          <FlowPanel system={dynamics.system} result={report?.result} name={report?.name} />
          <nav class="card gallery" aria-labelledby="gallery-title">
            <h2 id="gallery-title">Examples</h2>
            <ul>
              {SYSTEMS.map(({ title, why, dynamics: each }) => (
                <li>
                  <a
                    href={addressOfDynamics(each)}
                    aria-current={each.system === dynamics.system}
                    onClick={() => scrollTo({ top: 0 })}
                  >
                    <strong>{title}</strong> <span>{why}</span>
                  </a>
                </li>
              ))}
            </ul>
          </nav>
        </div>
      </main>
    </>
  );
}

function Outcome({ report: { result, headline, lines } }: { report: Report }): VNode {
  return (
    <Banner tone={TONES[result.kind]} headline={headline[0].toUpperCase() + headline.slice(1)}>
      {[result.kind === 'unknown' ? sentence(lines[0]) : result.kind === 'no-equilibrium' ? lines.join(' ') : lines[0]]}
    </Banner>
  );
}

function Grounds({ report: { result, lines, equations } }: { report: Report }): VNode {
  return (
    <section class="card" aria-labelledby="proof-title">
      <div class="card-head">
        <h2 id="proof-title">Proof</h2>
        <Downloads kind="result" text={`${JSON.stringify(result)}\n`} />
      </div>
      <p>The system was read as</p>
      {equations.map((equation) => (
        <p class="fact">{equation}</p>
      ))}
      {lines.slice(1).map((line) => (
        <p class={line.startsWith(' ') ? 'fact' : ''}>{line.trim()}</p>
      ))}
    </section>
  );
}
