/**
 * All that a `Then` can ask about a match or a run: its snapshot, its counters, and what the screen shows. Text comes
 * from the views that the game draws, and is made only where it is asked for, because views are slow.
 */

import { type CardEntry, type Expected, type ItemEntry, idOf } from '../kinds/scenario-fields';
import { heroAfter } from '../match/setup';
import { markValue, runMarks } from '../match/state/marks';
import { alliesIn, enemiesIn } from '../match/state/sides';
import {
  type CardCopy,
  type CombatantState,
  type HeldCopy,
  type Hero,
  type Mark,
  type MatchState,
  newCard,
  newHeld,
} from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { sceneAs } from '../run/scenes';
import type { RunState } from '../run/state';
import { sameId } from '../schema/ids';
import { plainText, type RulesText } from '../spans';
import { cardView, itemView, matchView } from '../view';
import { sceneView } from '../view/run/scene';
import type { SceneView } from '../view/run/types';
import type { CardView, CombatantView } from '../view/types';
import { observeResources } from './resources';
import { snapshotOf, upgradeEntry } from './snapshot';

const countersOf = (marks: readonly Mark[] = []): Record<string, number> =>
  Object.fromEntries(
    marks.filter(({ kind }) => kind === 'counter').map(({ name }) => [name, markValue(marks, 'counter', name)]),
  );

const hasCounters = (marks: readonly Mark[]): boolean => marks.some(({ kind }) => kind === 'counter');

function cardEntry(copy: CardCopy): CardEntry {
  const entry = upgradeEntry(copy);
  if (hasCounters(copy.marks)) return { ...entry, Counters: countersOf(copy.marks) };
  return entry.Upgraded ? entry : copy.id;
}

const itemEntry = ({ id, marks }: HeldCopy): ItemEntry =>
  hasCounters(marks) ? { ID: id, Counters: countersOf(marks) } : id;

const countersOn = ({ marks, traits, effects = [] }: Pick<Hero, 'marks' | 'traits'> & { effects?: HeldCopy[] }) => ({
  Counters: countersOf(marks),
  OwnCounters: countersOf(traits[0]?.marks),
  EffectCounters: Object.fromEntries(
    effects.filter(({ lasting }) => !lasting).map(({ id, marks }) => [id, countersOf(marks)]),
  ),
});

const heroDetails = (hero: Hero | CombatantState) => ({
  ...countersOn(hero),
  RunCounters: countersOf(runMarks(hero.marks)),
  Items: hero.items.map(itemEntry),
});

const deckDetails = ({ deck, items }: Hero): Expected => ({
  DeckSize: deck.length,
  UpgradedCards: deck.filter(({ upgraded }) => upgraded).length,
  ItemCount: items.length,
});

/** A match with its turn and its counters. */
export function detailedSnapshot(book: Rulebook, state: MatchState): Expected {
  const plain = snapshotOf(book, state);
  const hero = state.combatants[0] as CombatantState;
  const pile = (cards: readonly number[]): CardEntry[] => cards.map((card) => cardEntry(state.cards[card] as CardCopy));
  return {
    ...plain,
    Turn: state.turn,
    Hero: { ...plain.Hero, ...heroDetails(hero), ...observeResources(book, state) },
    Enemies: enemiesIn(state).map((enemy, index) => ({ ...plain.Enemies?.[index], ...countersOn(enemy) })),
    ...(plain.Allies && {
      Allies: alliesIn(state).map((ally, index) => ({ ...plain.Allies?.[index], ...countersOn(ally) })),
    }),
    Deck: pile(state.deck),
    Hand: pile(state.hand),
    DrawPile: pile(state.drawPile).reverse(),
    DiscardPile: pile(state.discardPile),
    ExhaustPile: pile(state.exhaustPile),
  };
}

/** An entry for each key of `asked` that has a value. */
const answers = <Value>(asked: object | undefined, answer: (id: string) => Value | undefined): Record<string, Value> =>
  Object.fromEntries(
    Object.keys(asked ?? {}).flatMap((id) => {
      const value = answer(id);
      return value === undefined ? [] : [[id, value]];
    }),
  );

/** A card or item that the hero does not have reads as a new one would. */
function shownThings(
  book: Rulebook,
  { CardText, CardCost, ItemText }: Expected,
  hand: readonly CardView[],
  cards: readonly CardCopy[],
  items: readonly HeldCopy[],
): Expected {
  const find = <T extends { id: string }>(all: readonly T[], id: string) => all.find((each) => sameId(each.id, id));
  const card = (id: string): CardView => find(hand, id) ?? cardView(book, find(cards, id) ?? newCard(id));
  return {
    CardText: answers(CardText, (id) => plainText(card(id).text)),
    CardCost: answers(CardCost, (id) => card(id).cost ?? undefined),
    ItemText: answers(ItemText, (id) => plainText(itemView(book, find(items, id) ?? newHeld(id)).text)),
  };
}

const textsBy = <T extends { text: RulesText }>(all: readonly T[], key: (each: T) => string): Record<string, string> =>
  Object.fromEntries(all.map((each) => [key(each), plainText(each.text)]));

const shownOn = (view: CombatantView | undefined) =>
  view && {
    EffectText: textsBy(
      view.effects.filter(({ lasting }) => !lasting),
      ({ id }) => id,
    ),
    Lasting: view.effects.filter(({ lasting }) => lasting).map(({ text }) => plainText(text)),
    ...(view.intent && { IntentText: plainText(view.intent.text) }),
  };

const asksForView = ({ CardText, CardCost, DrawOrder, Hero, Enemies = [], Allies = [] }: Expected): boolean =>
  Boolean(
    CardText ||
      DrawOrder ||
      CardCost ||
      Hero?.EffectText ||
      Hero?.Lasting ||
      [...Enemies, ...Allies].some((each) => each.EffectText || each.Lasting || 'IntentText' in each),
  );

export function observeMatch(book: Rulebook, state: MatchState, expected: Expected): Expected {
  const snapshot = detailedSnapshot(book, state);
  const view = asksForView(expected) ? matchView(book, state) : undefined;
  const shown = (fighters: Expected['Enemies'], side: CombatantView['side']): Expected['Enemies'] => {
    const views = view?.combatants.filter((each) => each.side === side);
    return fighters?.map((fighter, index) => ({ ...fighter, ...shownOn(views?.[index]) }));
  };
  return {
    ...snapshot,
    ...deckDetails(heroAfter(state)),
    DrawOrder: view?.showsDrawOrder ? snapshot.DrawPile?.map(idOf) : undefined,
    ...shownThings(book, expected, view?.hand ?? [], state.cards, state.combatants[0]?.items ?? []),
    Hero: { ...snapshot.Hero, ...observeResources(book, state, expected.Hero), ...shownOn(view?.combatants[0]) },
    Enemies: shown(snapshot.Enemies, 'enemy'),
    ...(snapshot.Allies && { Allies: shown(snapshot.Allies, 'ally') }),
  };
}

function offered(cards: readonly CardView[], items: readonly string[]): Expected {
  const Cards = cards.map(({ id, upgraded }) => cardEntry(newCard(id, upgraded)));
  return { Offer: { Cards, Items: items }, CardsOffered: cards.length, ItemsOffered: items.length };
}

function shownScene(scene: SceneView): Expected {
  if (scene.type === 'Rewards') {
    const open = scene.rewards.filter(({ taken }) => taken === undefined);
    return offered(
      open.flatMap((offer) => (offer.type === 'Cards' ? offer.cards : [])),
      open.flatMap((offer) => (offer.type === 'Items' ? offer.items.map(({ item }) => item.id) : [])),
    );
  }
  if (scene.type === 'Shop') {
    const open = scene.wares.filter(({ sold }) => !sold);
    return {
      ...offered(
        open.flatMap((ware) => (ware.type === 'Card' ? [ware.card] : [])),
        open.flatMap((ware) => (ware.type === 'Item' ? [ware.item.id] : [])),
      ),
      Prices: Object.fromEntries(open.map((ware) => [(ware.type === 'Card' ? ware.card : ware.item).id, ware.price])),
      RemovalPrice: scene.removal.price,
    };
  }
  if (!('options' in scene)) return {};
  return {
    Options: scene.options.map(({ name }) => name),
    OptionText: textsBy(scene.options, ({ name }) => name),
    Refusals: Object.fromEntries(scene.options.map(({ name, refusal }) => [name, refusal ?? 'None'])),
  };
}

export function observeRun(book: Rulebook, state: RunState, expected: Expected): Expected {
  if (state.match) return { ...observeMatch(book, state.match, expected), Scene: 'Match' };
  const { hero, outcome } = state;
  const scene = sceneView(book, state);
  return {
    Hero: {
      ...(hero.classId && { Class: hero.classId }),
      Health: hero.health,
      MaxHealth: hero.maxHealth,
      Gold: hero.gold,
      ...heroDetails(hero),
    },
    Deck: hero.deck.map(cardEntry),
    ...deckDetails(hero),
    ...shownThings(book, expected, [], hero.deck, hero.items),
    ...shownScene(scene),
    Outcome: outcome === 'Abandoned' ? 'Defeat' : outcome,
    Scene: scene.type === 'Unstarted' ? undefined : scene.type,
    Page: sceneAs(state, 'Event')?.page,
  };
}
