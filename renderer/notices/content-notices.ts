import type { Definition } from '../../engine/kinds';
import type { Problem } from '../../engine/loading/types';
import type { Notice } from '../../engine/messages/app';
import type { ContentSnapshot, ContentUpdate } from '../../engine/messages/content';
import { sameId } from '../../engine/schema/ids';
import { listed, nameOf } from '../format';
import { notify, withdraw } from '../state/notices';

const TOPIC = 'content changed';
const WARNING_TOPIC = 'content warning';

/** Says what a reload did, however the files came to change. A new ID counts as a change, not as a loss. */
export function reportChanges({ added, changed, removed }: ContentUpdate): void {
  const wasRenamedTo = (old: Definition, next: Definition): boolean =>
    next.FormerIDs?.some((id) => sameId(id, old.ID)) === true;
  const renamed = added.filter((next) => removed.some((old) => wasRenamedTo(old, next)));
  const sentences = Object.entries({
    Added: added.filter((next) => !renamed.includes(next)),
    Changed: [...changed, ...renamed],
    Removed: removed.filter((old) => !renamed.some((next) => wasRenamedTo(old, next))),
  })
    .filter(([, definitions]) => definitions.length > 0)
    .map(([verb, definitions]) => `${verb} ${listed(definitions.map(nameOf))}.`);
  notify({ topic: TOPIC, severity: 'info', text: sentences.join(' ') });
}

const warningsIn = (problems: readonly Problem[]): string[] =>
  problems.flatMap(({ severity, label, message }) => (severity === 'warning' ? `${label}: ${message}` : []));

/**
 * Makes a listener that shows each new warning once. Otherwise bad art or a misnamed file would seem to be ignored.
 * The notice closes by itself, because the Mods screen keeps the list.
 */
export function warningReporter(atStart: readonly Problem[]): (update: ContentUpdate, now: ContentSnapshot) => void {
  let known = new Set(warningsIn(atStart));
  return (_update, { problems }) => {
    const warnings = warningsIn(problems);
    const [first, ...others] = warnings.filter((warning) => !known.has(warning));
    if (warnings.length < known.size) withdraw(WARNING_TOPIC);
    known = new Set(warnings);
    const more = others.length > 0 ? ` The Mods screen lists ${others.length} more.` : '';
    if (first) notify({ topic: WARNING_TOPIC, severity: 'info', text: `Warning in ${first}${more}` });
  };
}

/** Replaces the reload notices, because the install notice says more. */
export function reportInstall(notice: Notice): void {
  withdraw(TOPIC);
  withdraw(WARNING_TOPIC);
  notify(notice);
}
