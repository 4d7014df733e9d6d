import { computed, signal } from '@preact/signals';
import { changedTimeline, type Timeline } from '../../engine/messages/timeline';
import { Rulebook } from '../../engine/rulebook';
import { bridge } from '../../renderer/bridge/bridge';
import { definitions } from '../state/library';
import { unsavedDefinitions } from '../state/tabs';

/** The match in the game window, position by position. */
export const timeline = signal<Timeline>({ place: 'none', steps: [] });

/** The step being looked at, or `undefined` to follow the match. */
export const pickedStep = signal<number | undefined>(undefined);

let lastBook = new Rulebook([]);

/** The rules with every unsaved edit. It keeps what has been deleted, which the match may still hold. */
export const matchBook = computed(() => {
  lastBook = lastBook.succeededBy([...definitions.value, ...unsavedDefinitions.value]);
  return lastBook;
});

export async function followMatch(): Promise<void> {
  bridge.on('timelineChanged', (change) => {
    if (change.steps.length > 0 || change.keep !== timeline.value.steps.length) pickedStep.value = undefined;
    timeline.value = changedTimeline(timeline.value, change);
    // Read now, while all that the match holds is still loaded.
    matchBook.peek();
  });
  timeline.value = await bridge.call('getTimeline');
}
