/**
 * Installs a mod, and asks the player first if needed. An attempt that needs an answer stops without changing anything,
 * and is repeated with the answer. So no install is half done, and the watcher runs, while the question is open.
 */
import { basename } from 'node:path';
import type { Definition } from '../../engine/kinds';
import { changesBetween } from '../../engine/loading/loader';
import type { Library } from '../../engine/loading/types';
import type { Notice } from '../../engine/messages/app';
import type { Choice, Question } from '../../engine/messages/content';
import { idKey } from '../../engine/schema/ids';
import type { InstallSource } from '../packs/install/installer';
import type { ContentHost } from './host';
import { installNotice } from './install-notice';
import { installQuestion } from './install-question';
import { runLosses } from './run-losses';

export interface Player {
  savedRun(): Promise<string | null>;
  /** `undefined` is Cancel. */
  ask(question: Question): Promise<Choice | undefined>;
}

export const nameOfSource = (installSource: InstallSource): string =>
  'path' in installSource
    ? basename(installSource.path)
    : 'replaced' in installSource
      ? installSource.replaced
      : installSource.name;

/** The definitions that were removed. One that only got a new ID does not count. */
function removedBetween(before: Library, after: Library): Definition[] {
  const former = new Set(after.definitions.flatMap(({ FormerIDs = [] }) => FormerIDs.map(idKey)));
  return changesBetween(before.definitions, after.definitions).removed.filter(({ ID }) => !former.has(idKey(ID)));
}

export async function install(content: ContentHost, installSource: InstallSource, player: Player): Promise<Notice> {
  let answered: { about: string; choice: Choice } | undefined;
  for (;;) {
    const save = await player.savedRun();
    let before = content.snapshot;
    let question: Question | undefined;
    const installed = await content.moveFolders(() =>
      content.store.install(installSource, (plan) => {
        before = content.snapshot;
        question = installQuestion(plan, runLosses(save, before, plan.after));
        if (!question) return 'replace';
        // Ask again if the mods have changed since the answer was given.
        return answered?.about === JSON.stringify(question.facts) ? answered.choice : undefined;
      }),
    );
    const pack = content.snapshot.packs.find(({ location }) => location === installed?.location);
    if (installed && pack) return installNotice(pack, installed, removedBetween(before, content.snapshot));
    if (!question || installed) throw new Error('It is not in the mods folder.');
    const choice = await player.ask(question);
    if (!choice)
      return { severity: 'info', text: `${nameOfSource(installSource)} was not installed. Nothing has changed.` };
    answered = { about: JSON.stringify(question.facts), choice };
  }
}
