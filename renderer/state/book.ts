import { computed, type ReadonlySignal } from '@preact/signals';
import { Rulebook } from '../../engine/rulebook';
import { content } from '../bridge/content';

const definitions = computed(() => content.value.definitions);

/** The rulebook of the current content. A session's own rulebook may still hold deleted definitions. */
export const book: ReadonlySignal<Rulebook> = computed(() => new Rulebook(definitions.value));
