import pluralize from 'pluralize';
import type { Definition } from '../../engine/kinds';
import type { Named, PackSummary } from '../../engine/loading/types';
import type { Notice } from '../../engine/messages/app';
import type { Installed } from '../packs/install/installer';

/** With more than this, things are counted by kind. */
const MAX_NAMED = 3;

const sentenceList = new Intl.ListFormat('en-GB');

/** "A, B and 4 more". */
export const shortList = (names: readonly string[], most = 6): string =>
  sentenceList.format(names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names);

function inWords(things: readonly Named[]): string {
  if (things.length <= MAX_NAMED) return sentenceList.format(things.map((thing) => thing.name));
  const counts = new Map<string, number>();
  for (const { kind } of things) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return sentenceList.format([...counts].map(([kind, count]) => pluralize(kind.toLowerCase(), count, true)));
}

const VERBS = { added: 'Installed', updated: 'Updated', restored: 'Brought back', unchanged: 'You already have' };

/** Says what a newly installed mod adds or changes, or why it is not loaded, and which definitions were removed. */
export function installNotice(pack: PackSummary, installed: Installed, removed: readonly Definition[]): Notice {
  const { outcome, otherCopy, idClashes } = installed;
  const done = `${VERBS[outcome]} ${[pack.name, pack.version].filter(Boolean).join(' ')}`;
  const effects = Object.entries({ adds: pack.adds, replaces: pack.replaces, changes: pack.patches })
    .filter(([, things]) => things.length > 0)
    .map(([verb, things]) => `${verb} ${inWords(things)}`);
  const isLoaded = pack.status === 'loaded';
  const gone = removed.map((each) => ('Name' in each && each.Name) || each.ID);
  const sentences = [
    isLoaded
      ? `${done}: it ${effects.join('; ') || 'adds nothing'}.`
      : `${done}, but it is not in play. ${pack.reason ?? 'It is switched off.'}`,
    gone.length > 0 && `Removed: ${shortList(gone)}.`,
    otherCopy && `The other copy, ${otherCopy}, is switched off.`,
    idClashes.length > 0 &&
      `Your own mod uses the same ID for ${shortList(idClashes)}. Yours stays in play. To have both, duplicate yours in the editor and delete the first.`,
    isLoaded && pack.errors > 0 && `It has ${pluralize('error', pack.errors, true)}.`,
    isLoaded && pack.warnings > 0 && `The Mods screen lists its ${pluralize('warning', pack.warnings, true)}.`,
  ];
  const isClean = isLoaded && pack.errors === 0 && idClashes.length === 0;
  return { severity: isClean ? 'info' : 'warning', text: sentences.filter(Boolean).join(' ') };
}
