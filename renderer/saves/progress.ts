import { computed } from '@preact/signals';
import { repertoireOf } from '../../engine/run/legacy';
import { goalViews } from '../../engine/view/records/goals';
import { book } from '../state/book';
import { pastRuns } from './history';

export const goals = computed(() => goalViews(book.value, pastRuns.value));

export const reachedGoalIds = computed(() => goals.value.filter(({ reached }) => reached).map(({ id }) => id));

export const repertoire = computed(() => repertoireOf(book.value));

/** Whether earlier runs have left anything that can turn up in a new one. */
export const hasLegacy = computed(
  () =>
    repertoire.value.length > 0 ||
    goals.value.some(({ reached, opens }) => reached && opens.some(({ sort }) => sort !== 'modifier')),
);
