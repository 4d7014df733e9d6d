import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../ui';
import type { MatchLog } from './match-log';

/** Stays open beside the fight, with the latest at the bottom. */
export function Log({ matchLog, onClose }: { matchLog: MatchLog; onClose(): void }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const entries = matchLog.entries.value;
  const paragraphs = entries.flatMap(({ number, paragraphs }) =>
    paragraphs.map((lines, index) => ({ key: `${number} ${index}`, lines })),
  );
  useLayoutEffect(() => list.current?.scrollTo(0, list.current.scrollHeight), [entries.at(-1)]);
  return (
    <aside class="log parchment" aria-label="Log">
      <div class="dialog-head">
        <h2 class="heading">Log</h2>
        <Button kind="quiet" shortcut="L" onClick={onClose}>
          Close
        </Button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <ol ref={list} tabIndex={0}>
        {paragraphs.map(({ key, lines }) => (
          <li key={key}>
            {lines.map((line, index) => (
              <p key={index}>{line}</p>
            ))}
          </li>
        ))}
        {paragraphs.length === 0 && <li class="flavour">Nothing has happened yet.</li>}
      </ol>
    </aside>
  );
}
