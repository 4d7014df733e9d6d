import type { Definition } from '../kinds';
import type { EncounterDefinition } from '../kinds/encounter';
import { upgradesOf } from '../match/actions/copies';
import { LIVING_ALLY_LIMIT } from '../match/limits';
import { type CardCopy, newCard, newHeld } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { sharedRulesText } from '../rulebook/describe/card-rules';
import { optionText } from '../rulebook/describe/holders';
import { ownText } from '../rulebook/describe/own-words';
import { orbText, resourceText, rowText } from '../rulebook/describe/resources';
import { plainText, type RulesText } from '../spans';
import { fact, label } from '../text/clause';
import { toLines } from '../text/english';
import { displayName, keywordFor, nameOf } from '../text/names';
import { readTooltipKey } from '../text/own-words';
import { amountOf, changeBy, inBrackets, listOf, mass, type Phrase, t } from '../text/phrase';
import { constant } from '../text/sums';
import { thing } from '../text/who';
import { cardView } from './cards';
import { classText, eventText, labelled, runRulesText } from './describe-run';
import { enemyView } from './enemies';
import { effectView, itemView } from './holders';
import { goalText } from './records/goals';
import { difficultyText } from './run/levels';
import type { CardView, Tooltip } from './types';

function enemyText(book: Rulebook, id: string): RulesText {
  const { text, moves, isAlly, health } = enemyView(book, id);
  return [
    ...(isAlly
      ? [
          [
            {
              text: `An ally with ${[...new Set(health)].join(' to ')} health. It acts after your turn. You can have ${LIVING_ALLY_LIMIT} allies.`,
            },
          ],
        ]
      : []),
    ...text,
    ...moves.flatMap(({ name, text, opening, note }) => [
      ...labelled(opening ? `${name} (opening)` : name, text),
      ...(note ? [[{ text: note }]] : []),
    ]),
  ];
}

function encounterText(book: Rulebook, { Enemies, Reward }: EncounterDefinition): RulesText {
  const enemies = Enemies.map((enemy) => {
    if (typeof enemy === 'string') return nameOf({ book }, enemy);
    const changes = [
      ...(enemy.HealthScale === 1 ? [] : [changeBy('multiply', constant(enemy.HealthScale), mass('health'))]),
      ...Object.entries(enemy.Effects).map(([id, stacks]) => amountOf(stacks, mass(nameOf({ book }, id)))),
    ];
    return [nameOf({ book }, enemy.ID), changes.length > 0 && inBrackets(listOf(changes))];
  });
  return [
    ...toLines([label(t`a fight with ${listOf(enemies)}`)]),
    ...(Reward.length > 0 ? labelled('If you win', optionText(book, Reward, ['Reward'])) : []),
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
    case 'Encounter':
      return encounterText(book, definition);
    case 'Goal':
      return goalText(book, definition);
    case 'Difficulty':
    case 'RunModifier':
      return difficultyText(book, definition);
    case 'Keyword':
    case 'CardType':
      return sharedRulesText(book, definition);
    case 'Resource':
      return resourceText(definition);
    case 'SlotRow':
      return rowText(definition);
    case 'Orb':
      return orbText(book, definition);
    case 'Class':
      return classText(book, definition);
    case 'Event':
      return eventText(book, definition);
    case 'RunRules':
      return runRulesText(book, definition);
    default:
      return [];
  }
}

function tooltipOf(book: Rulebook, id: string): Tooltip | undefined {
  const use = readTooltipKey(id);
  const definition = book.any(use.id);
  if (definition?.Kind === 'Component' || definition?.Kind === 'Expression')
    return { id: use.id === id ? definition.ID : id, ...ownText(book, definition, use.given) };
  return definition && { id: definition.ID, name: displayName(book, id), text: textOf(book, definition) };
}

function upgradedCard(book: Rulebook, id: string): Tooltip {
  const [first = newCard(id, true), ...others] = upgradesOf(book, newCard(id));
  const main = upgradeOf(book, first);
  const otherTexts = others
    .map((copy) => upgradeOf(book, copy))
    .flatMap(({ name, text }) => labelled(`Or, as ${name}`, text));
  return { ...main, text: [...main.text, ...otherTexts] };
}

/** A card's face shows its cost, so its text alone would not show that the cost has changed. */
function upgradeOf(book: Rulebook, copy: CardCopy): Tooltip {
  const [before, after] = [cardView(book, newCard(copy.id)), cardView(book, copy)];
  const isRepriced = before.cost !== after.cost && before.cost !== null && after.cost !== null;
  const priceOf = ({ resourceCosts = [] }: CardView): Phrase =>
    resourceCosts.length > 0
      ? listOf(resourceCosts.map(({ id, amount }) => amountOf(amount, mass(nameOf({ book }, id)))))
      : 'only Energy';
  const resources =
    JSON.stringify(before.resourceCosts) === JSON.stringify(after.resourceCosts)
      ? []
      : toLines([fact(thing(), 'cost', t`${priceOf(after)} instead of ${priceOf(before)}`)]);
  const cost = isRepriced
    ? toLines([fact(thing(), 'cost', t`${after.cost ?? ''} instead of ${before.cost ?? ''}`)])
    : [];
  return { id: after.id, name: after.name, text: [...after.text, ...cost, ...resources] };
}

/** With `upgraded`, a card that has an upgrade is described with it. */
export function describeId(
  book: Rulebook,
  id: string,
  upgraded = false,
): { id: string; name: string; text: string } | undefined {
  const card = upgraded ? book.find('Card', id) : undefined;
  const tooltip =
    card && upgradesOf(book, newCard(card.ID)).length > 0 ? upgradedCard(book, card.ID) : tooltipOf(book, id);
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
      const keyword = book.find('Keyword', tooltip.id);
      found.set(tooltip.id, keyword && !keyword.Components ? { ...tooltip, isBasic: true } : tooltip);
      texts.push(tooltip.text);
    }
  }
  return [...found.values()];
}
