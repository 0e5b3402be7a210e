import type { Stability } from '@sos/certify';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Flow } from '../worker/flow.js';
import { Frame } from './plot.js';
import { useJob } from './use-job.js';

const MOST_ZOOM = 12;

export function FlowPanel({ system, result, name }: { system: string; result?: Stability; name?: string }): VNode {
  const [zoom, setZoom] = useState(0);
  const proved = result?.kind === 'stable' ? { ...result, certificates: [] } : undefined;
  const { value, error, isStale } = useJob<Flow>(
    system.trim() ? (jobs) => jobs.flow(system, proved, zoom) : undefined,
    [system, proved, zoom],
  );
  const flow = system.trim() && !error ? value : undefined;
  // A region is never drawn beside another system than its own.
  const showsRegion = proved && flow?.region && !isStale;
  const zoomBy = (step: number): void => setZoom(Math.max(-MOST_ZOOM, Math.min(MOST_ZOOM, zoom + step)));
  return (
    <section class="card picture" aria-labelledby="picture-title" aria-busy={flow && isStale}>
      <div class="card-head">
        <h2 id="picture-title">The flow</h2>
        <div class="zoom">
          <button type="button" aria-label="Zoom out" onClick={() => zoomBy(-0.5)}>
            −
          </button>
          <button type="button" aria-label="Zoom in" onClick={() => zoomBy(0.5)}>
            +
          </button>
        </div>
      </div>
      {flow ? (
        <Frame axes={flow.axes} ranges={flow.ranges} description={`The flow in ${flow.axes.join(' and ')}`}>
          {showsRegion && <path class="proved" d={flow.region} />}
          {showsRegion && <path class="level" d={flow.levels} />}
          <path class="stream" d={flow.paths} />
          <path class="arrow" d={flow.arrows} />
        </Frame>
      ) : (
        <p class="blank">The flow is drawn here.</p>
      )}
      {flow && (
        <p class="note">
          {showsRegion && `The proved region is green, with level curves of ${name}. `}
          {flow.isSlice && 'The other variables are 0 in the region, and where each path starts. '}
          The paths are simulated, and prove nothing.
        </p>
      )}
    </section>
  );
}
