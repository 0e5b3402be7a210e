import type { Typeset } from '@sos/certify/internal';
import katex from 'katex';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const LONGEST_TEXT = 100_000;

/** The TeX comes from our own printer, which writes a user's names letter by letter. */
export function Formula({ formula: { tex } }: { formula: Typeset }): VNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(
    () => katex.render(tex, element.current!, { throwOnError: false, strict: false, trust: false }),
    [tex],
  );
  return <span ref={element} />;
}

export function Sentence({ parts }: { parts: readonly (string | Typeset)[] }): VNode {
  return <>{parts.map((part) => (typeof part === 'string' ? part : <Formula formula={part} />))}</>;
}

/** A formula on a line of its own, which can be unfolded. */
export function Row({ row }: { row: Typeset }): VNode {
  const [isFull, setFull] = useState(false);
  const { full } = row;
  return (
    <div class="row">
      <Formula formula={{ tex: `\\displaystyle ${row.tex}` }} />{' '}
      {full && (
        <button type="button" class="link" aria-expanded={isFull} onClick={() => setFull(!isFull)}>
          in full
        </button>
      )}
      {full && isFull && (
        <pre tabIndex={0}>
          {full.length <= LONGEST_TEXT ? full : `${full.slice(0, LONGEST_TEXT)}… (the text download has the rest)`}
        </pre>
      )}
    </div>
  );
}
