/**
 * An install, with its questions. The first try stops short if there is something to ask, and is made again with the
 * answer. So nothing is half done, and the watcher runs, for as long as the player thinks it over.
 */
import { basename } from 'node:path';
import type { Definition } from '../../engine/kinds';
import { changesBetween } from '../../engine/loading/loader';
import type { Library } from '../../engine/loading/types';
import type { Notice } from '../../engine/messages/app';
import type { Choice, Question } from '../../engine/messages/content';
import { idKey } from '../../engine/schema/ids';
import type { Arrival } from '../packs/install/installer';
import type { ContentHost } from './host';
import { installNotice } from './install-notice';
import { installQuestion } from './install-question';
import { runLosses } from './run-losses';

export interface Player {
  savedRun(): Promise<string | null>;
  /** `undefined` is Cancel. */
  ask(question: Question): Promise<Choice | undefined>;
}

export const nameOfArrival = (arrival: Arrival): string =>
  'path' in arrival ? basename(arrival.path) : 'replaced' in arrival ? arrival.replaced : arrival.name;

/** What was only given a new ID has not gone. */
function removedBetween(before: Library, after: Library): Definition[] {
  const former = new Set(after.definitions.flatMap(({ FormerIDs = [] }) => FormerIDs.map(idKey)));
  return changesBetween(before.definitions, after.definitions).removed.filter(({ ID }) => !former.has(idKey(ID)));
}

export async function install(content: ContentHost, arrival: Arrival, player: Player): Promise<Notice> {
  let answered: { about: string; choice: Choice } | undefined;
  for (;;) {
    const save = await player.savedRun();
    let before = content.snapshot;
    let question: Question | undefined;
    const installed = await content.moveFolders(() =>
      content.store.install(arrival, (plan) => {
        before = content.snapshot;
        question = installQuestion(plan, runLosses(save, before, plan.after));
        if (!question) return 'replace';
        // An answer holds only for the mods that it was given about.
        return answered?.about === JSON.stringify(question.facts) ? answered.choice : undefined;
      }),
    );
    const pack = content.snapshot.packs.find(({ location }) => location === installed?.location);
    if (installed && pack) return installNotice(pack, installed, removedBetween(before, content.snapshot));
    if (!question || installed) throw new Error('It is not in the mods folder.');
    const choice = await player.ask(question);
    if (!choice) return { severity: 'info', text: `${nameOfArrival(arrival)} was not installed. Nothing has changed.` };
    answered = { about: JSON.stringify(question.facts), choice };
  }
}
