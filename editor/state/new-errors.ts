import type { Problem } from '../../engine/loading/types';
import type { Notice } from '../../engine/messages/app';
import { content } from '../../renderer/bridge/content';
import { dismiss, notify } from './notices';

/** The key has no line number, so that an old error that has only moved does not count as new. */
const keyOf = ({ label, message }: Problem): string => `${label}\n${message}`;

/** Shows a notice when a save, here or in another program, causes a new error. */
export function notifyOfNewErrors(): void {
  let known = new Set(content.value.problems.map(keyOf));
  let shown: { key: string; notice: Notice } | undefined;
  content.subscribe(({ problems, stale }) => {
    const error = problems.find((problem) => problem.severity === 'error' && !known.has(keyOf(problem)));
    known = new Set(problems.map(keyOf));
    if (shown && !known.has(shown.key)) dismiss(shown.notice);
    if (!error) return;
    const place = error.file === '' ? error.label : `${error.label}, line ${error.line}, column ${error.column}`;
    const fallbackNote = stale.length > 0 ? ' The game keeps the last version that worked.' : '';
    shown = { key: keyOf(error), notice: { severity: 'error', text: `${place}: ${error.message}${fallbackNote}` } };
    notify(shown.notice);
  });
}
