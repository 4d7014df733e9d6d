import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { tooltips } from '../../engine/view';
import { logError } from '../bridge/bridge';
import { InstallQuestions } from '../bridge/questions';
import { Title } from '../screens/lobby/title';
import { book } from '../session/book';
import { rehearsal } from '../session/rehearsal';
import { run } from '../session/run';
import { stagedSession } from '../session/staged';
import { glossary, Tooltips, useKeys } from '../ui';
import { Mishap } from './mishap';
import { NoticeBoard } from './notice-board';
import { backstage, lobby, openPage, page } from './route';
import './shell.css';

function Current(): JSX.Element {
  if (!backstage.value) return <Title />;
  const { ClassChoice, MissingContent, RehearsalScreen, RunScreen } = backstage.value;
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
  const { Stage, Programme } = backstage.value ?? {};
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
