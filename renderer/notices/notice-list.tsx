import type { ComponentChildren, JSX } from 'preact';
import type { Notice } from '../../engine/messages/app';
import { content } from '../bridge/content';
import { draggingFiles } from '../bridge/drop';
import { counted } from '../format';
import { contentErrors, dismissErrors, placeOf, undismissedErrors } from '../state/content-errors';
import { notices, withdraw } from '../state/notices';
import { openEditor, openPage, page } from '../state/route';
import { Button, Icon } from '../ui';

export const SEVERITY_ICONS = { info: 'feather', warning: 'hazard-sign', error: 'broken-shield' } as const;
const PROBLEMS_SHOWN = 2;

function NoticeBox(props: {
  severity: Notice['severity'];
  onDismiss(): void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class={`notice ${props.severity}`} role={props.severity === 'info' ? undefined : 'alert'}>
      <Icon art={SEVERITY_ICONS[props.severity]} />
      <div class="notice-text">{props.children}</div>
      <button type="button" class="notice-close" aria-label="Dismiss" onClick={props.onDismiss}>
        ×
      </button>
    </div>
  );
}

function ContentErrors(): JSX.Element | null {
  const errors = contentErrors.value;
  const fresh = undismissedErrors.value;
  // The mod screen lists them all itself.
  if (fresh.length === 0 || page.value === 'mods') return null;
  return (
    <NoticeBox severity="error" onDismiss={dismissErrors}>
      {fresh.slice(0, PROBLEMS_SHOWN).map((problem, index) => (
        <p key={index}>
          <button type="button" class="link" title="Open in the editor" onClick={() => openEditor(problem)}>
            {placeOf(problem)}
          </button>{' '}
          {problem.message}
        </p>
      ))}
      {content.value.stale.length > 0 && <p class="notice-aside">The last good version stays in play.</p>}
      {errors.length > Math.min(fresh.length, PROBLEMS_SHOWN) && (
        <button type="button" class="link" onClick={() => openPage('mods')}>
          See all {counted(errors.length, 'error')}
        </button>
      )}
    </NoticeBox>
  );
}

export function NoticeList(): JSX.Element {
  return (
    <>
      <section class="notice-list" aria-label="Notices" aria-live="polite">
        <ContentErrors />
        {notices.value.map(({ topic, severity, text, action }) => (
          <NoticeBox key={topic} severity={severity} onDismiss={() => withdraw(topic)}>
            <p>{text}</p>
            {action && <Button onClick={action.run}>{action.label}</Button>}
          </NoticeBox>
        ))}
      </section>
      {draggingFiles.value && (
        <div class="drop-overlay">
          <Icon art="open-chest" />
          <p class="heading">Drop it to install it</p>
          <p>A .json file, a folder or a .zip</p>
        </div>
      )}
    </>
  );
}
