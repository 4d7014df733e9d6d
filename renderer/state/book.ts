import { computed, type ReadonlySignal } from '@preact/signals';
import { Rulebook } from '../../engine/rulebook';
import { content } from '../bridge/content';

const definitions = computed(() => content.value.definitions);

/** The content as it is now. A session's own book may also hold what has been deleted under it. */
export const book: ReadonlySignal<Rulebook> = computed(() => new Rulebook(definitions.value));
