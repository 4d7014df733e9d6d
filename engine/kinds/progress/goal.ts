import { type Data, defaulted, documented, flag, optional, record, reference, whole } from '../../schema/shapes';
import { type DefinitionOf, defineKind, namedFields } from '../define';

const measureFields = {
  Level: optional(whole(), 'The level of difficulty.'),
  Modifiers: optional(whole(), 'How many modifiers it had.'),
  Elites: optional(whole(), 'Elites beaten.'),
  Bosses: optional(whole(), 'Bosses beaten.'),
  Pastes: optional(whole(), 'Lines pasted.'),
  GoldSpent: optional(whole(), 'Gold spent.'),
  DeckSize: optional(whole(), 'Cards in the deck at the end.'),
  Health: optional(whole(), 'Health at the end.'),
  Score: optional(whole(), 'The score.'),
};
export type Measure = keyof Data<typeof measureFields>;
export const MEASURES = Object.keys(measureFields) as Measure[];

export const openedByField = {
  OpenedBy: optional(reference('Goal'), 'The goal that a player must reach first. By default it is open to all.'),
};

export const goal = defineKind({
  kind: 'Goal',
  summary: "Something to reach, tested against the player's history. Events and modifiers name it in `OpenedBy`.",
  fields: {
    ...namedFields,
    Position: defaulted(whole(), 100, 'Its place in the list of goals, lowest first.'),
    Win: defaulted(flag(), true, 'Only runs that were won count.'),
    Class: optional(reference('Class'), 'Only runs with this class count.'),
    Daily: defaulted(flag(), false, 'Only daily runs count.'),
    AtLeast: defaulted(record(measureFields), {}, 'A run counts only if it has at least these numbers.'),
    AtMost: defaulted(record(measureFields), {}, 'A run counts only if it has at most these numbers.'),
    Times: defaulted(whole(1, 10_000), 1, 'How many are needed.'),
    Counting: defaulted(
      documented({
        Runs: 'Runs that count.',
        Classes: 'Different classes with a run that counts.',
        InARow: 'Runs that count, one after another. Forgiving runs and runs with modifiers are passed over.',
      }),
      'Runs',
      'What `Times` is the number of.',
    ),
  },
  example: { ID: 'MY_GOAL', Name: 'Light Luggage', AtMost: { DeckSize: 12 } },
  check({ AtLeast, AtMost, Class, Counting, Times }, report) {
    for (const measure of MEASURES) {
      const [least = 0, most = Infinity] = [AtLeast[measure], AtMost[measure]];
      if (least > most) report(['AtMost', measure], `No run can have at least ${least} and at most ${most}.`);
    }
    if (Class !== undefined && Counting === 'Classes' && Times > 1)
      report(['Class'], `This goal counts one class only, but needs ${Times} different ones.`);
  },
});

export type GoalDefinition = DefinitionOf<typeof goal>;
