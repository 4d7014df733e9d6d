/** The text of what a run is made of, for `describe` and the editor: events, classes and the run's rules. */
import { type EventDefinition, type EventOption, FIRST_PAGE } from '../kinds/event';
import type { ClassDefinition } from '../kinds/hero-class';
import type { Range } from '../kinds/run-fields';
import type { ByRarity, RunRulesDefinition } from '../kinds/run-rules';
import type { Rulebook } from '../rulebook';
import { conditionText, optionText, restHealingText, traitText } from '../rulebook/describe/holders';
import type { JsonPath } from '../schema/shapes';
import type { RulesText } from '../spans';
import { action, type Clause, fact, label, scoped } from '../text/clause';
import { toLines } from '../text/english';
import { cardNameNoun, named, nameOf } from '../text/names';
import { amountOf, inBrackets, listOf, mass, noun, type Phrase, percent, t } from '../text/phrase';
import { PLAYER, thing, YOUR } from '../text/who';

export const labelled = (name: string, text: RulesText): RulesText => [
  [{ text: `${name}: `, role: 'label' }, ...(text[0] ?? [{ text: 'Nothing happens.' }])],
  ...text.slice(1),
];

const onlyIf = (book: Rulebook, condition: string | undefined, opening = 'Only if '): RulesText =>
  condition === undefined ? [] : [[{ text: opening }, ...conditionText(book, condition).flat(), { text: '.' }]];

const leadsTo = (next: string | undefined): RulesText =>
  next === undefined ? [] : toLines([fact(thing(), 'lead', t`to the page ${named(next)}`)]);

function eventOptionLines(book: Rulebook, option: EventOption, path: JsonPath): RulesText {
  const { Name, Components, Outcomes, Next, Once, Condition } = option;
  const total = Outcomes.reduce((sum, { Weight }) => sum + Weight, 0);
  const outcomes = Outcomes.flatMap((outcome, index) =>
    outcome.Weight === 0
      ? []
      : labelled(`${Math.round((100 * outcome.Weight) / total)}%`, [
          ...optionText(book, outcome.Components, [...path, 'Outcomes', index, 'Components']),
          ...leadsTo(outcome.Next ?? Next),
        ]),
  );
  const own = [
    ...optionText(book, Components, [...path, 'Components']),
    ...(outcomes.length > 0 ? [[{ text: 'Chance decides.' }]] : leadsTo(Next)),
  ];
  return [...labelled(Name, own), ...onlyIf(book, Condition), ...(Once ? [[{ text: 'Only once.' }]] : []), ...outcomes];
}

export function eventText(book: Rulebook, { Condition, Options, Pages }: EventDefinition): RulesText {
  const page = (name: string, options: readonly EventOption[], path: JsonPath): RulesText => [
    ...(Pages.length > 0 ? toLines([label(['page', named(name)])]) : []),
    ...options.flatMap((option, index) => eventOptionLines(book, option, [...path, 'Options', index])),
  ];
  return [
    ...onlyIf(book, Condition, 'Met only if '),
    ...page(FIRST_PAGE, Options, []),
    ...Pages.flatMap(({ Name, Options }, index) => page(Name, Options, ['Pages', index])),
  ];
}

export function classText(book: Rulebook, { ID, Health, Gold, Deck, Items }: ClassDefinition): RulesText {
  const belongings = [
    amountOf(Health, mass('health')),
    ...(Gold > 0 ? [amountOf(Gold, mass('gold'))] : []),
    amountOf(Deck.length, noun('card')),
    ...Items.map((id) => nameOf({ book }, id)),
  ];
  const ids = Deck.map((id) => book.find('Card', id)?.ID ?? id);
  const deck = [...new Set(ids)].map((id) =>
    amountOf(ids.filter((each) => each === id).length, cardNameNoun({ book }, id)),
  );
  return [
    ...toLines([action(thing(), 'start', t`with ${listOf(belongings)}`), label('deck', listOf(deck))]),
    ...traitText(book, ID),
  ];
}

function rangeOf(range: Range): Phrase {
  const [min = 0, max = min] = typeof range === 'number' ? [range] : range;
  return min === max ? min : t`${min} to ${max}`;
}

const byRarity = (values: ByRarity, put: (value: number) => Phrase): Phrase =>
  listOf(Object.entries(values).flatMap(([rarity, value]) => (value > 0 ? [[put(value), rarity]] : [])));

function oddsOf(weights: ByRarity): Phrase {
  const total = Object.values(weights).reduce((sum, weight) => sum + weight, 0);
  return total > 0 && inBrackets(byRarity(weights, (weight) => percent(weight / total)));
}

function rewardClauses({ Rewards }: RunRulesDefinition): Clause[] {
  const pick = (count: number, what: string, odds: ByRarity): Phrase =>
    count > 0 && [count > 1 && [1, 'of'], amountOf(count, noun(what)), oddsOf(odds)];
  return Object.entries(Rewards).map(([room, { Gold, Cards, Items, ConsumableChance, CardOdds, ItemOdds }]) => {
    const rewards = [
      [rangeOf(Gold), 'gold'],
      pick(Cards, 'card', CardOdds),
      pick(Items, 'item', ItemOdds),
      ConsumableChance > 0 && t`a consumable ${percent(ConsumableChance)} of the time`,
    ];
    return label([room, 'reward'], listOf(rewards.filter(Boolean)));
  });
}

function shopClauses({ Shop }: RunRulesDefinition): Clause[] {
  const stock = (count: number, what: string, odds: ByRarity, prices: ByRarity): Clause[] => {
    const price = byRarity(prices, (gold) => t`${gold} gold for`);
    const wares = [amountOf(count, noun(what)), oddsOf(odds)];
    return count > 0 ? [fact(thing('shops', true), 'sell', wares, { rest: t`at ${price}` })] : [];
  };
  return [
    ...stock(Shop.Cards, 'card', Shop.CardOdds, Shop.CardPrices),
    ...stock(Shop.Items, 'item', Shop.ItemOdds, Shop.ItemPrices),
    ...stock(Shop.Consumables, 'consumable', Shop.ItemOdds, Shop.ConsumablePrices),
    fact(thing('prices', true), 'vary', t`by up to ${percent(Shop.PriceSpread)}`),
    fact(thing('one card in each shop'), 'be', [percent(Shop.SaleDiscount), 'off']),
    fact(
      thing('removing a card'),
      'cost',
      listOf(
        [
          [Shop.RemovalPrice, 'gold'],
          [Shop.RemovalIncrease, 'more each time'],
        ],
        'then',
      ),
    ),
  ];
}

export function runRulesText(book: Rulebook, rules: RunRulesDefinition): RulesText {
  const { RestOptions, ActHealing, ConsumableSlots, NeutralCardWeight, Forgiveness } = rules;
  const rests = RestOptions.flatMap(({ Name, Healing, Components, Condition }, index) => [
    ...labelled(Name, [
      ...(Healing > 0 ? restHealingText(book, Healing, ['RestOptions', index, 'Healing']) : []),
      ...optionText(book, Components, ['RestOptions', index, 'Components']),
    ]),
    ...onlyIf(book, Condition),
  ]);
  return [
    ...rests,
    ...toLines([
      scoped('between acts', fact(PLAYER, 'heal', t`${percent(ActHealing)} of ${YOUR} missing health`)),
      fact(PLAYER, 'carry', amountOf(ConsumableSlots, noun('consumable')), { mood: 'can' }),
      ...rewardClauses(rules),
      fact(thing('a neutral card'), 'be', t`offered ${percent(NeutralCardWeight)} as often as one of ${YOUR} class`),
      ...shopClauses(rules),
    ]),
    ...(Forgiveness.length > 0
      ? labelled('On each return in forgiving mode', optionText(book, Forgiveness, ['Forgiveness']))
      : []),
  ];
}
