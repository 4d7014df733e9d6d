import { batch } from '@preact/signals';
import { bridge } from '../bridge/bridge';
import { content, followContent, onContentChange } from '../bridge/content';
import { acceptDrops } from '../bridge/drop';
import { startPlaytest } from '../playtest';
import { loadHistory } from '../saves/history';
import { loadSavedRun } from '../saves/run';
import { loadSettings } from '../saves/settings';
import { playScenario, rehearsal } from '../session/rehearsal';
import { resumeRun, run } from '../session/run';
import { runEditCommand } from '../ui/keys';
import { reportChanges, reportInstall, warningReporter } from './content-news';
import { applySettings } from './preferences';
import { backstage, openEditor, ready } from './route';

const painted = (): Promise<unknown> =>
  new Promise((done) => requestAnimationFrame(() => requestIdleCallback(done, { timeout: 200 })));

async function loadBackstage(): Promise<void> {
  backstage.value = await import('./backstage');
}

/** All that happens once, behind the title. */
export async function startUp(): Promise<void> {
  const [options] = await Promise.all([
    bridge.call('launchOptions'),
    loadSettings().then(applySettings),
    loadHistory(),
    followContent(),
  ]);
  await loadSavedRun();
  if (options.scenario || options.recovered) await loadBackstage();

  onContentChange((update, { definitions }) => {
    if (update.added.length + update.changed.length + update.removed.length === 0) return;
    run.peek()?.reload(definitions);
    rehearsal.peek()?.live.reload(definitions);
    reportChanges(update);
  });
  onContentChange(warningReporter(content.peek().problems));
  acceptDrops(reportInstall);
  startPlaytest();
  bridge.on('edit', runEditCommand);
  // Unlike the screens' own keys, this one also works under a dialog.
  addEventListener('keydown', ({ key, repeat }) => key === 'F2' && !repeat && openEditor());
  batch(() => {
    if (options.scenario) playScenario(options.scenario);
    else if (options.recovered) resumeRun();
    ready.value = true;
  });
  bridge.on('playScenario', ({ id }) => playScenario(id));
  await painted();
  await loadBackstage();
}
