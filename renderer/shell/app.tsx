import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { tooltips } from '../../engine/view';
import { logError } from '../bridge/bridge';
import { InstallQuestions } from '../notices/install-questions';
import { NoticeBoard } from '../notices/notice-list';
import { Title } from '../screens/start/title';
import { stagedSession } from '../session/current-match';
import { rehearsal } from '../session/playtest';
import { run } from '../session/run';
import { book } from '../state/book';
import { lobby, openPage, page } from '../state/route';
import { glossary, Tooltips, useKeys } from '../ui';
import { Mishap } from './error-screen';
import { lazyBundle } from './lazy';
import './shell.css';

function Current(): JSX.Element {
  if (!lazyBundle.value) return <Title />;
  const { ClassChoice, MissingContent, RehearsalScreen, RunScreen } = lazyBundle.value;
  if (rehearsal.value) return <RehearsalScreen rehearsal={rehearsal.value} />;
  if (run.value) return <RunScreen run={run.value} />;
  if (lobby.value === 'interval') return <MissingContent />;
  return lobby.value === 'classes' ? <ClassChoice /> : <Title />;
}

export function App(): JSX.Element {
  const [error, recover] = useErrorBoundary(logError);
  useKeys({ F1: () => openPage('settings') });
  useSignalEffect(() => {
    const rules = stagedSession.value?.book.value ?? book.value;
    glossary.value = (text) => tooltips(rules, text);
  });
  const { Stage, Programme } = lazyBundle.value ?? {};
  return (
    <>
      {Stage ? <Stage /> : <div class="stage" />}
      <main class={Programme && page.value ? 'house behind-programme' : 'house'}>
        {error ? <Mishap error={error} recover={recover} /> : <Current />}
      </main>
      {Programme && page.value && !error ? <Programme page={page.value} /> : <NoticeBoard />}
      <InstallQuestions />
      <Tooltips />
    </>
  );
}
