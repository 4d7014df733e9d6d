import { batch } from '@preact/signals';
import { bridge } from '../bridge/bridge';
import { content, followContent, onContentChange } from '../bridge/content';
import { acceptDrops } from '../bridge/drop';
import { connectToEditor } from '../editor-link';
import { reportChanges, reportInstall, warningReporter } from '../notices/content-notices';
import { applySettings } from '../saves/apply-settings';
import { loadHistory } from '../saves/history';
import { loadSavedRun } from '../saves/run';
import { loadSettings } from '../saves/settings';
import { playScenario, playtest } from '../session/playtest';
import { playtestRun, resumeRun, run } from '../session/run';
import { openEditor, ready } from '../state/route';
import { listenToGamepads } from '../ui/input/gamepad';
import { runEditCommand } from '../ui/keys';
import { loadLazyBundle } from './lazy';

const painted = (): Promise<unknown> =>
  new Promise((done) => requestAnimationFrame(() => requestIdleCallback(done, { timeout: 200 })));

/** Loads settings, content and saves while the title is shown, then loads the other screens. */
export async function startUp(): Promise<void> {
  const [options] = await Promise.all([
    bridge.call('launchOptions'),
    loadSettings().then(applySettings),
    loadHistory(),
    followContent(),
  ]);
  await loadSavedRun();
  if (options.scenario || options.recovered) await loadLazyBundle();

  onContentChange((update, { definitions }) => {
    if (update.added.length + update.changed.length + update.removed.length === 0) return;
    run.peek()?.reload(definitions);
    playtestRun.peek()?.reload(definitions);
    playtest.peek()?.live.reload(definitions);
    reportChanges(update);
  });
  onContentChange(warningReporter(content.peek().problems));
  acceptDrops(reportInstall);
  connectToEditor();
  bridge.on('edit', runEditCommand);
  listenToGamepads();
  // Unlike the screens' own keys, this one also works under a dialog.
  addEventListener('keydown', ({ key, repeat }) => key === 'F2' && !repeat && openEditor());
  batch(() => {
    if (options.scenario) playScenario(options.scenario);
    else if (options.recovered) resumeRun();
    ready.value = true;
  });
  bridge.on('playScenario', ({ id }) => playScenario(id));
  await painted();
  await loadLazyBundle();
}
