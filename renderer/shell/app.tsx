import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { tooltips } from '../../engine/view';
import { logError } from '../bridge/bridge';
import { InstallQuestions } from '../notices/install-questions';
import { NoticeList } from '../notices/notice-list';
import { Title } from '../screens/start/title';
import { currentSession } from '../session/current-match';
import { playtest } from '../session/playtest';
import { shownRun } from '../session/run';
import { book } from '../state/book';
import { openPage, page, startScreen } from '../state/route';
import { glossary, Tooltips, useKeys } from '../ui';
import { PadLegend } from '../ui/input/shortcut';
import { ErrorScreen } from './error-screen';
import { lazyBundle } from './lazy';
import './shell.css';

function Current(): JSX.Element {
  if (!lazyBundle.value) return <Title />;
  const { ClassChoice, MissingContent, PlaytestScreen, RunScreen } = lazyBundle.value;
  if (playtest.value) return <PlaytestScreen playtest={playtest.value} />;
  if (shownRun.value) return <RunScreen key={shownRun.value} run={shownRun.value} />;
  if (startScreen.value === 'missing-content') return <MissingContent />;
  return startScreen.value === 'classes' ? <ClassChoice /> : <Title />;
}

export function App(): JSX.Element {
  const [error, recover] = useErrorBoundary(logError);
  useKeys({ F1: () => openPage('settings') });
  useSignalEffect(() => {
    const rules = currentSession.value?.book.value ?? book.value;
    glossary.value = (text) => tooltips(rules, text);
  });
  const { Stage, Menus } = lazyBundle.value ?? {};
  return (
    <>
      {Stage ? <Stage /> : <div class="stage" />}
      <main class={Menus && page.value ? 'screen-root behind-menus' : 'screen-root'}>
        {error ? <ErrorScreen error={error} recover={recover} /> : <Current />}
      </main>
      {Menus && page.value && !error ? <Menus page={page.value} /> : <NoticeList />}
      <InstallQuestions />
      <PadLegend />
      <Tooltips />
    </>
  );
}
