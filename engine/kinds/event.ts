import { idKey, sameId } from '../schema/ids';
import { nearestName } from '../schema/nearest';
import {
  components,
  condition,
  type Data,
  defaulted,
  documented,
  flag,
  type JsonPath,
  list,
  optional,
  record,
  reference,
  required,
  text,
  word,
} from '../schema/shapes';
import { type DefinitionOf, defineKind, namedFields } from './define';
import { openedByField } from './progress/goal';
import { actField, optionFields, weightField } from './run-fields';

/** What `Next` calls the event's own `Text` and `Options`. */
export const FIRST_PAGE = 'Start';

const afterOptionFields = {
  Result: optional(text(), 'The text shown afterwards.'),
  Next: optional(word(), `The page that follows: one of \`Pages\`, or \`${FIRST_PAGE}\`. By default the event ends.`),
};

const eventOptionFields = {
  ...optionFields,
  ...afterOptionFields,
  Once: defaulted(flag(), false, 'It can be picked only once, even if its page is shown again.'),
  Outcomes: defaulted(
    list(
      record({
        ...weightField,
        Components: defaulted(components({ holder: 'Option' }), [], 'What this outcome does.'),
        ...afterOptionFields,
      }),
      0,
      12,
    ),
    [],
    "Random results: after `Components`, one of these happens. Its `Result` and `Next` replace the option's. The odds are shown.",
  ),
};
export type EventOption = Data<typeof eventOptionFields>;

const pageFields = {
  Text: required(text(), 'The text that the player reads. A blank line starts a paragraph.'),
  Options: required(
    list(record(eventOptionFields), 1, 12),
    'What the hero can do. If none can be picked, the hero may leave.',
  ),
};
export type EventPage = Data<typeof pageFields>;

export const event = defineKind({
  kind: 'Event',
  folder: 'events',
  summary: 'A scene with a text and options, met between fights.',
  fields: {
    ...namedFields,
    ...actField,
    Appears: defaulted(
      documented({
        Room: 'In an event room, and not again in the run until the others have been seen.',
        ActStart: 'As its act begins, before the map.',
      }),
      'Room',
      'Where the hero meets it.',
    ),
    ...weightField,
    ClassRestrictions: defaulted(list(reference('Class')), [], 'The classes that meet it. Empty means all.'),
    Condition: optional(condition({ holder: 'Option' }), 'It appears only while this is true.'),
    ...openedByField,
    ...pageFields,
    Pages: defaulted(
      list(record({ Name: required(word(), 'What `Next` calls this page.'), ...pageFields }), 0, 100),
      [],
      'Further pages, which options lead to with `Next`.',
    ),
  },
  example: {
    ID: 'MY_EVENT',
    Name: 'The Wishing Well',
    Art: 'well',
    Act: 'ACT_1',
    Text: 'Something at the bottom glints. Something else breathes.',
    Options: [
      {
        Name: 'Climb down',
        Components: [
          { Type: 'LoseHealth', Amount: 6, AppliesTo: 'Self' },
          { Type: 'GainGold', Amount: 60 },
        ],
        Result: "You come up bitten, and rich in other people's wishes.",
      },
      { Name: 'Walk on' },
    ],
  },
  check({ Options, Pages }, report) {
    const names = [FIRST_PAGE, ...Pages.map((page) => page.Name)];
    const reached = new Set<string>();
    const checkNext = (next: string | undefined, path: JsonPath): void => {
      if (next === undefined) return;
      reached.add(idKey(next));
      if (names.some((name) => sameId(name, next))) return;
      const nearest = nearestName(next, names);
      report([...path, 'Next'], `There is no page named "${next}".${nearest ? ` Did you mean "${nearest}"?` : ''}`);
    };
    const checkOptions = (options: readonly EventOption[], page: JsonPath): void => {
      for (const [index, { Next, Outcomes }] of options.entries()) {
        const path = [...page, 'Options', index];
        checkNext(Next, path);
        for (const [at, outcome] of Outcomes.entries()) checkNext(outcome.Next, [...path, 'Outcomes', at]);
        if (Outcomes.length > 0 && Outcomes.every((outcome) => outcome.Weight === 0)) {
          report([...path, 'Outcomes'], 'At least one outcome needs a Weight above 0.');
        }
      }
    };
    checkOptions(Options, []);
    for (const [index, page] of Pages.entries()) checkOptions(page.Options, ['Pages', index]);
    for (const [index, { Name }] of Pages.entries()) {
      const path = ['Pages', index, 'Name'];
      if (names.findIndex((name) => sameId(name, Name)) !== index + 1)
        report(path, `There is already a page named "${Name}".`);
      else if (!reached.has(idKey(Name))) report(path, `No option leads to the page "${Name}".`, 'warning');
    }
  },
});

export type EventDefinition = DefinitionOf<typeof event>;
