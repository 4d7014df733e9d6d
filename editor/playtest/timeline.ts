import { computed, signal } from '@preact/signals';
import { changedTimeline, type Timeline } from '../../engine/messages/timeline';
import { Rulebook } from '../../engine/rulebook';
import { bridge } from '../../renderer/bridge/bridge';
import { definitions } from '../state/library';
import { unsavedDefinitions } from '../state/tabs';

/** The steps of the match in the game window. */
export const timeline = signal<Timeline>({ place: 'none', steps: [] });

/** The selected step, or `undefined` to always show the latest one. */
export const selectedStep = signal<number | undefined>(undefined);

let lastBook = new Rulebook([]);

/** The rules with all unsaved edits. Deleted definitions stay in it, because the match may still use them. */
export const matchBook = computed(() => {
  lastBook = lastBook.succeededBy([...definitions.value, ...unsavedDefinitions.value]);
  return lastBook;
});

export async function followMatch(): Promise<void> {
  bridge.on('timelineChanged', (change) => {
    if (change.steps.length > 0 || change.keep !== timeline.value.steps.length) selectedStep.value = undefined;
    timeline.value = changedTimeline(timeline.value, change);
    // Compute the rulebook now, while every definition in the match is still loaded.
    matchBook.peek();
  });
  timeline.value = await bridge.call('getTimeline');
}
