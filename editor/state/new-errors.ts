import type { Problem } from '../../engine/loading/types';
import type { Notice } from '../../engine/messages/app';
import { content } from '../../renderer/bridge/content';
import { dismiss, notify } from './notices';

/** Lines are left out, so that an old error that has only moved is not news. */
const keyOf = ({ label, message }: Problem): string => `${label}\n${message}`;

/** Says so when a save, here or in another program, has broken something. */
export function announceBreakage(): void {
  let known = new Set(content.value.problems.map(keyOf));
  let told: { key: string; notice: Notice } | undefined;
  content.subscribe(({ problems, stale }) => {
    const error = problems.find((problem) => problem.severity === 'error' && !known.has(keyOf(problem)));
    known = new Set(problems.map(keyOf));
    if (told && !known.has(told.key)) dismiss(told.notice);
    if (!error) return;
    const place = error.file === '' ? error.label : `${error.label}, line ${error.line}, column ${error.column}`;
    const comfort = stale.length > 0 ? ' The game keeps the last version that worked.' : '';
    told = { key: keyOf(error), notice: { severity: 'error', text: `${place}: ${error.message}${comfort}` } };
    notify(told.notice);
  });
}
