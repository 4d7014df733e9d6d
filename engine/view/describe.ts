import type { Definition } from '../kinds';
import { newCard, newHeld } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { optionText, traitText } from '../rulebook/describe/holders';
import { plainText, type RulesText } from '../spans';
import { label } from '../text/clause';
import { toLines } from '../text/english';
import { displayName, keywordFor, nameOf } from '../text/names';
import { listOf, t } from '../text/phrase';
import { cardView } from './cards';
import { enemyView } from './enemies';
import { effectView, itemView } from './holders';
import { difficultyText } from './run/levels';
import type { Tooltip } from './types';

const labelled = (label: string, text: RulesText): RulesText => [
  [{ text: `${label}: `, role: 'label' }, ...(text[0] ?? [{ text: 'Nothing happens.' }])],
  ...text.slice(1),
];

function enemyText(book: Rulebook, id: string): RulesText {
  const { text, moves } = enemyView(book, id);
  return [
    ...text,
    ...moves.flatMap(({ name, text, opening, note }) => [
      ...labelled(opening ? `${name} (opening)` : name, text),
      ...(note ? [[{ text: note }]] : []),
    ]),
  ];
}

const weightOf = (entry: unknown): number => (entry as { Weight?: number } | null)?.Weight ?? 0;

/** Every option in a definition, wherever its kind keeps them. `total` is the weight of the list that `value` is in. */
function optionsText(book: Rulebook, value: unknown, total = 0): RulesText {
  if (typeof value !== 'object' || value === null || 'Type' in value) return [];
  const {
    Name,
    Components,
    Outcomes = [],
    Next,
  } = value as { Name?: string; Components?: []; Outcomes?: []; Next?: string };
  const weights = Array.isArray(value) ? value.reduce((sum: number, each) => sum + weightOf(each), 0) : 0;
  const inner = Object.values(value).flatMap((each) => optionsText(book, each, weights));
  if (!Components || 'Kind' in value) return inner;
  const own = optionText(book, Components);
  const goesOn = Outcomes.length > 0 ? 'Chance decides.' : Next !== undefined && 'The scene goes on.';
  return [
    ...labelled(
      Name ?? `${Math.round((100 * weightOf(value)) / (total || 1))}%`,
      goesOn ? [...own, [{ text: goesOn }]] : own,
    ),
    ...inner,
  ];
}

function textOf(book: Rulebook, definition: Definition): RulesText {
  switch (definition.Kind) {
    case 'Card':
      return cardView(book, newCard(definition.ID)).text;
    case 'Item':
      return itemView(book, newHeld(definition.ID)).text;
    case 'Effect':
      return effectView(book, definition.ID).text;
    case 'Enemy':
      return enemyText(book, definition.ID);
    case 'Encounter': {
      const enemies = definition.Enemies.map((each) => nameOf({ book }, typeof each === 'string' ? each : each.ID));
      return toLines([label(t`a fight with ${listOf(enemies)}`)]);
    }
    case 'Difficulty':
      return difficultyText(book, definition);
    case 'Keyword':
      return [[{ text: definition.Description }]];
    case 'Class':
      return [
        [
          {
            text: `Starts with ${definition.Health} health and ${definition.Deck.length} ${definition.Deck.length === 1 ? 'card' : 'cards'}.`,
          },
        ],
        ...traitText(book, definition.ID),
      ];
    default:
      return [...traitText(book, definition.ID), ...optionsText(book, definition)];
  }
}

function tooltipOf(book: Rulebook, id: string): Tooltip | undefined {
  const definition = book.any(id);
  return definition && { id: definition.ID, name: displayName(book, id), text: textOf(book, definition) };
}

export function describeId(book: Rulebook, id: string): { id: string; name: string; text: string } | undefined {
  const tooltip = tooltipOf(book, id);
  return tooltip && { ...tooltip, text: plainText(tooltip.text) };
}

export function termTooltip(book: Rulebook, word: string): Tooltip | undefined {
  const keyword = keywordFor(book, word);
  return keyword && tooltipOf(book, keyword.ID);
}

const MOST_TOOLTIPS = 12;

/** One for each term in the text, and then for each term in those. */
export function tooltips(book: Rulebook, text: RulesText): Tooltip[] {
  const found = new Map<string, Tooltip>();
  const texts = [text];
  for (const each of texts) {
    for (const { id } of each.flat()) {
      const tooltip =
        id === undefined || found.has(id) || found.size >= MOST_TOOLTIPS ? undefined : tooltipOf(book, id);
      if (!tooltip) continue;
      found.set(tooltip.id, tooltip);
      texts.push(tooltip.text);
    }
  }
  return [...found.values()];
}
