import { computed, signal } from '@preact/signals';
import type { Problem } from '../../engine/loading/types';
import { content } from '../bridge/content';

export const placeOf = ({ label, line, column }: Problem): string => `${label}:${line}:${column}`;

const keyOf = (problem: Problem): string => `${placeOf(problem)} ${problem.message}`;

/** The revision in which each error appeared. An error that is fixed and comes back counts as new. */
let appeared = new Map<string, number>();

/** Newest first, so that the file that has just been broken is the one that is named. */
export const contentErrors = computed(() => {
  const { problems, revision } = content.value;
  const errors = problems
    .filter(({ severity }) => severity === 'error')
    .map((problem) => ({ problem, since: appeared.get(keyOf(problem)) ?? revision }));
  appeared = new Map(errors.map(({ problem, since }) => [keyOf(problem), since]));
  return errors.sort((a, b) => b.since - a.since);
});

const dismissedAt = signal(-1);

export const undismissedErrors = computed(() =>
  contentErrors.value.filter(({ since }) => since > dismissedAt.value).map(({ problem }) => problem),
);

export function dismissErrors(): void {
  dismissedAt.value = content.peek().revision;
}
