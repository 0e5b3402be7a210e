import type { Block, Step, Typeset } from '@sos/certify/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Row, Sentence } from './formula.js';

/** A longer list starts folded, and then opens by pages. */
const ROWS = { unfolded: 7, first: 4, page: 100 };
/** With more steps than this, each starts closed. */
const MOST_OPEN_STEPS = 8;

export function Blocks({ blocks }: { blocks: readonly Block<Typeset>[] }): VNode {
  return (
    <>
      {blocks.map((block) => {
        if (block.kind === 'formulas') return <Rows rows={block.rows} />;
        if (block.kind === 'paragraph')
          return (
            <p>
              <Sentence parts={block.parts} />
            </p>
          );
        return (
          <ol>
            {block.steps.map((step) => (
              <StepItem step={step} startsOpen={block.steps.length <= MOST_OPEN_STEPS} />
            ))}
          </ol>
        );
      })}
    </>
  );
}

function StepItem({ step, startsOpen }: { step: Step<Typeset>; startsOpen: boolean }): VNode {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <li>
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>{step.title}</summary>
        {isOpen && <Blocks blocks={step.blocks} />}
      </details>
    </li>
  );
}

function Rows({ rows }: { rows: readonly Typeset[] }): VNode {
  const [limit, setLimit] = useState(rows.length <= ROWS.unfolded ? rows.length : ROWS.first);
  const hidden = rows.length - limit;
  return (
    <div class="rows">
      {rows.slice(0, limit).map((row) => (
        <Row row={row} />
      ))}
      {hidden > 0 && (
        <button type="button" class="link" onClick={() => setLimit(limit + ROWS.page)}>
          {hidden <= ROWS.page ? `Show ${hidden} more lines` : `Show ${ROWS.page} of ${hidden} more lines`}
        </button>
      )}
    </div>
  );
}
