/** The pages of docs/reference, made from the definitions. Every example is loaded, and its text is the game's own. */

import { typeOf } from '../../engine/expressions/syntax';
import { kinds } from '../../engine/kinds';
import { TARGET_GROUP_DOCS } from '../../engine/match/runtime/target-groups';
import { HISTORY_DOCS, PILE_DOCS } from '../../engine/match/state/pile-names';
import { TALLIES } from '../../engine/match/state/tallies';
import { STAT_DOCS } from '../../engine/match/stats';
import { triggers } from '../../engine/match/triggers';
import { Rulebook } from '../../engine/rulebook';
import type { Fields } from '../../engine/schema/shapes';
import { libraryOf, packAt, packOf } from '../../engine/testing/load';
import { toText } from '../../engine/text/english';
import { eventAmountName } from '../../engine/text/trigger-words';
import { describeId } from '../../engine/view';
import { type ComponentSpec, componentSpecs } from '../../engine/vocabulary/components';
import { selectorFields } from '../../engine/vocabulary/components/cards/selector';
import { triggerFields } from '../../engine/vocabulary/components/trigger-fields';
import { treeOf, words } from '../../engine/vocabulary/words';
import { componentExample, type Example, triggerComponent, triggerExample, wordExample } from './examples';
import { code, fieldTable, type Glossary, json, table } from './markdown';

const glossary: Glossary = new Map([
  [Object.keys(TARGET_GROUP_DOCS).join(), '[combatants](components.md#appliesto)'],
  [Object.keys(PILE_DOCS).join(), '[pile](words.md#piles)'],
  [Object.keys(STAT_DOCS).join(), '[stat](components.md#stats)'],
  [Object.keys(triggers).join(), '[trigger](triggers.md#the-triggers)'],
]);

const page = (title: string, ...blocks: readonly (string | false)[]): string =>
  `${[`# ${title}`, '<!-- Made by `npm run reference` from the definitions in engine/. -->', ...blocks.filter(Boolean)].join('\n\n')}\n`;

const docsTable = (header: string, docs: Readonly<Record<string, string>>): string =>
  table(
    [header, 'Meaning'],
    Object.entries(docs).map(([name, doc]) => [code(name), doc]),
  );

/** What documented values mean, for the fields whose values have no table of their own. */
const valueTables = (fields: Fields): string[] =>
  Object.entries(fields).flatMap(([name, { shape }]) =>
    shape.type === 'enum' && shape.docs && !glossary.has(shape.values.join())
      ? [docsTable(code(name), shape.docs)]
      : [],
  );

const exampleOfWord = (name: string): Example => {
  const word = words.get(name);
  if (!word) throw new Error(`There is no word ${name}.`);
  return wordExample(word, typeOf(treeOf(word.example)) === 'condition');
};

/** Has the tag, the counter and the group that the examples name. */
const NAME_GIVER = {
  ID: 'EXAMPLE_NAMES',
  Name: 'Names',
  Cost: 0,
  Targets: 'Self',
  Tags: ['Blade'],
  Components: [
    { Type: 'ChangeCounter', Name: 'Rhythm', Add: 1, AppliesTo: 'Self' },
    { Type: 'Lasting', ExclusiveGroup: 'Stance', Components: [] },
  ],
};

function loadExamples(): (example: Example) => string {
  const examples = [
    ...[...kinds.values()].map(({ kind, example }) => ({ Kind: kind, ...example })),
    ...[...componentSpecs.values()].map(componentExample),
    ...Object.values(triggers).map(triggerExample),
    ...[...words.keys()].map(exampleOfWord),
    NAME_GIVER,
  ];
  const { problems, definitions } = libraryOf(packAt('content'), packOf('examples', { 'examples.json': examples }));
  if (problems.length > 0) throw new Error(problems.map(({ id, message }) => `${id}: ${message}`).join('\n'));
  const book = new Rulebook(definitions);
  return ({ ID }) => describeId(book, ID)?.text.replace(/^(?:Move|Option): | Wait: .*$/g, '') ?? '';
}

const HOLDER_NAMES = {
  Card: 'On a card',
  Item: 'On an item',
  Effect: 'On an effect',
  Enemy: 'On an enemy',
  Move: 'In a move',
  Option: 'In an option',
};

function componentSection(spec: ComponentSpec, textOf: (example: Example) => string): (string | false)[] {
  const selector = selectorFields();
  const picksCards = 'LookAt' in spec.fields;
  const isOwn = ([name, field]: [string, Fields[string]]): boolean =>
    !picksCards || !(name in selector) || field.default !== (selector as Fields)[name]?.default;
  const fields = Object.fromEntries(Object.entries(spec.fields).filter(isOwn));
  const { For: _, Select: __, ...unusual } = fields;
  return [
    `### ${spec.type}`,
    `${spec.summary}${picksCards ? ' It takes the fields for [picking cards](#picking-cards).' : ''}`,
    Object.keys(fields).length > 0 && fieldTable(fields, glossary),
    ...valueTables(unusual),
    json(spec.example),
    `${HOLDER_NAMES[spec.on ?? 'Card']}: *${textOf(componentExample(spec))}*`,
  ];
}

function componentsPage(textOf: (example: Example) => string): string {
  const specs = [...componentSpecs.values()];
  const groups = [...new Set(specs.map(({ group }) => group))].map((group) => ({
    group,
    members: specs.filter((spec) => spec.group === group),
  }));
  return page(
    'Components',
    'A card, item, effect, enemy, move, class or option is a list of components, and is called their holder. A component runs when its holder is used, or with a [trigger](triggers.md), when something happens. Numbers and conditions are [expressions](words.md). [Rules](../rules.md) gives the order of events, and how upgrades work.',
    table(
      ['Group', 'Components'],
      groups.map(({ group, members }) => [
        group,
        members.map(({ type }) => `[${type}](#${type.toLowerCase()})`).join(', '),
      ]),
    ),
    '## Shared fields',
    '### AppliesTo',
    docsTable('Value', TARGET_GROUP_DOCS),
    '### Picking cards',
    fieldTable(selectorFields(), glossary),
    ...valueTables(selectorFields()),
    '### Stats',
    docsTable('Stat', STAT_DOCS),
    ...groups.flatMap(({ group, members }) => [
      `## ${group}`,
      ...members.flatMap((spec) => componentSection(spec, textOf)),
    ]),
  );
}

function triggersPage(textOf: (example: Example) => string): string {
  const rows = Object.values(triggers).map((trigger) => {
    const { doc, other, amount } = trigger.facts;
    const target = other === undefined ? '' : other === 'target' ? "the card's target" : `the ${other}`;
    return [
      code(trigger.name),
      doc,
      target,
      amount ? toText(eventAmountName(trigger)) : '',
      `${code(JSON.stringify(triggerComponent(trigger)))}<br>*${textOf(triggerExample(trigger))}*`,
    ];
  });
  return page(
    'Triggers',
    'A [holder](../glossary.md) is a card, item, effect or anything else with a list of components. Each top-level component in it takes these fields, unless it is passive. A leading `On` is accepted, as in `OnDraw`.',
    fieldTable(triggerFields, glossary),
    ...valueTables(triggerFields),
    '## The triggers',
    'On a card, `CardPlay`, `Draw`, `Discard`, `Exhaust` and `CardAdded` are about that card itself, and `CardPlay` is the same as no trigger. A card reacts to `MatchStart` and `MatchEnd` in any pile, and to other triggers only in the hand. A move reacts while it is the intent. Where `Target` or `EventAmount` is blank below, using it is an error at load.',
    table(['Trigger', 'Fires when', '`Target`', '`EventAmount`', 'Example'], rows),
  );
}

function wordsPage(textOf: (example: Example) => string): string {
  const rows = [...words.values()].map(({ name, signature, result, summary, example }) => [
    code(signature),
    result,
    summary,
    `${code(example)}<br>*${textOf(exampleOfWord(name))}*`,
  ]);
  return page(
    'Expressions',
    'An expression gives a number or a condition. Operators apply in this order: words, unary `-`, `* / %`, `+ -`, `== != < <= > >=`, `not`, `and` and `or`; brackets group. Division is not rounded, and dividing by zero gives 0. Letter case does not matter. An ID that could be misread, such as `A-1`, goes in single quotes.',
    'A word takes a fixed number of arguments. `who` is `Self` or `Target`. "The card in question" is the one being tested or selected, the trigger\'s card, the card that a modified number comes from, or else the card that holds the expression.',
    table(['Word', 'Gives', 'Meaning', 'Example'], rows),
    `The events that \`Times\` counts are ${Object.keys(TALLIES).map(code).join(', ')}.`,
    '## Piles',
    docsTable('Pile', PILE_DOCS),
    'Words can also count these:',
    docsTable('List', HISTORY_DOCS),
  );
}

function kindsPage(): string {
  const sections = [...kinds.values()].flatMap(({ kind, folder, summary, fields, example }) => [
    `## ${kind}`,
    `${summary}${folder ? ` Files in a folder named ${code(folder)} are of this kind.` : ''}`,
    fieldTable(fields, glossary),
    ...valueTables(fields),
    json({ Kind: kind, ...example }),
  ]);
  return page(
    'Kinds of definition',
    'A definition names its kind in `Kind`, or takes it from its folder; otherwise it is a card. [Modding](../modding.md) covers packs, manifests and patches.',
    ...sections,
  );
}

/** By file name. */
export function referencePages(): Record<string, string> {
  const textOf = loadExamples();
  return {
    'components.md': componentsPage(textOf),
    'triggers.md': triggersPage(textOf),
    'words.md': wordsPage(textOf),
    'kinds.md': kindsPage(),
  };
}
