/**
 * Gives the hero what content asks for between matches. Components change the hero at once. What needs the player (a
 * card reward, an item with no free slot, a fight) comes back as requests, which `pushRequests` turns into scenes.
 */
import type { Fight } from '../kinds/run-fields';
import { addCard, removeCard } from '../match/actions/piles';
import { fireOn, healOn, heroStat, matchAlone, type RunTrigger, runOn, type Source } from '../match/between-matches';
import type { Match } from '../match/match';
import { heroAfter } from '../match/setup';
import type { CardCopy, Hero, RunRequest } from '../match/state/state';
import { roomDice, roomSeed } from './dice';
import { replaceableItems, withItem } from './equipment';
import { cardsFor, EQUIPMENT, onlyRarity, rollCards, rollItems } from './loot';
import { runRulesOf } from './rules';
import type { Reward, Run } from './state';

type ItemRequest = Extract<RunRequest, { type: 'Item' }>;

/** Every change to the hero passes here, so that the statistics miss no gold. */
export function setHero({ state }: Run, hero: Hero): void {
  const gained = hero.gold - state.hero.gold;
  if (gained > 0) state.stats.goldEarned += gained;
  else state.stats.goldSpent -= gained;
  state.hero = hero;
}

/** Does something to the hero by the rules of a match, with their modifiers, bans and triggers. */
function actOnHero(run: Run, stream: string, act: (match: Match) => void): readonly RunRequest[] {
  const { book, state, io } = run;
  const match: Match = matchAlone(book, state.hero, roomSeed(state, stream), {
    events: io.events,
    trace: io.trace,
    choose(choice) {
      // A choice can abandon the command, and must then know what has been rolled.
      state.reveals += match.state.reveals;
      return io.choose(choice);
    },
  });
  act(match);
  state.reveals += match.state.reveals;
  setHero(run, heroAfter(match.state));
  return match.state.requests;
}

// Each of the next five returns requests. Pass them to `pushRequests`.

export const heal = (run: Run, amount: number): RunRequest[] =>
  equipWhatFits(
    run,
    actOnHero(run, 'heal', (match) => healOn(match, Math.floor(amount))),
  );

export const addToDeck = (run: Run, card: CardCopy): RunRequest[] =>
  equipWhatFits(
    run,
    actOnHero(run, 'add card', (match) => addCard(match, card, 'Deck')),
  );

export const removeFromDeck = (run: Run, index: number): RunRequest[] =>
  equipWhatFits(
    run,
    actOnHero(run, 'remove card', (match) => removeCard(match, index)),
  );

export const performOnHero = (run: Run, source: Source): RunRequest[] =>
  source.components.length === 0
    ? []
    : equipWhatFits(
        run,
        actOnHero(run, 'option', (match) => runOn(match, source)),
      );

export const fireOnHero = (run: Run, trigger: RunTrigger, itemIndex?: number): RunRequest[] =>
  equipWhatFits(
    run,
    actOnHero(run, trigger, (match) => fireOn(match, trigger, itemIndex)),
  );

/** Items that the `Equip` trigger gives are only offered, so that an item that gives itself cannot loop forever. */
export function equip(run: Run, itemId: string, replace?: number): readonly RunRequest[] {
  const { hero, index } = withItem(run.state.hero, itemId, replace);
  setHero(run, hero);
  return actOnHero(run, 'Equip', (match) => fireOn(match, 'Equip', index));
}

/** The items that requests ask for by name. A random item must not repeat one of them. */
export const namedItems = (requests: readonly RunRequest[]): string[] =>
  requests.flatMap((request) => (request.type === 'Item' ? (request.id ?? []) : []));

/** Adds a rolled item to `promised`. */
function itemFor(run: Run, { id, slot, rarity }: ItemRequest, promised: string[]): string | undefined {
  if (id !== undefined) return run.book.find('Item', id)?.ID;
  const odds = rarity ? onlyRarity(rarity) : runRulesOf(run.book).Rewards.Fight.ItemOdds;
  const rolled = rollItems(run, roomDice(run.state, 'gift item'), 1, odds, slot ? [slot] : EQUIPMENT, promised);
  promised.push(...rolled);
  return rolled[0];
}

/** A given item that fits is equipped without asking, because it may be a penalty. */
function equipWhatFits(run: Run, requests: readonly RunRequest[]): RunRequest[] {
  const promised = namedItems(requests);
  return requests.flatMap((request): readonly RunRequest[] => {
    if (request.type !== 'Item') return [request];
    const id = itemFor(run, request, promised);
    if (id === undefined) return [];
    return replaceableItems(run.book, run.state.hero, id) ? [{ type: 'Item', id }] : equip(run, id);
  });
}

export const cardOfferSize = ({ book, state }: Run, base: number, fight: Fight | null = null): number =>
  base === 0 ? 0 : Math.min(10, heroStat(book, state.hero, 'CardRewardSize', base, fight));

export const isOffer = (reward: Reward): boolean => (reward.type === 'Cards' ? reward.cards : reward.items).length > 0;

/** The cards and items among the requests, as offers. `beside` are the items that share their screen. */
export function offersFor(run: Run, requests: readonly RunRequest[], beside: readonly string[] = []): Reward[] {
  const promised = [...beside, ...namedItems(requests)];
  const { Cards, CardOdds } = runRulesOf(run.book).Rewards.Fight;
  const offers = requests.flatMap((request): Reward[] => {
    if (request.type === 'Fight' || request.type === 'Desk') return [];
    if (request.type === 'Item') {
      const id = itemFor(run, request, promised);
      return id === undefined ? [] : [{ type: 'Items', items: [id] }];
    }
    const odds = request.rarity ? onlyRarity(request.rarity) : CardOdds;
    return [
      {
        type: 'Cards',
        cards: rollCards(
          run,
          roomDice(run.state, 'gift cards'),
          cardOfferSize(run, Cards || 3),
          odds,
          cardsFor(run.book, run.state.hero, 'Rewards'),
        ),
      },
    ];
  });
  return offers.filter(isOffer);
}

/** Queues the requests that are no offers: fights and desks. */
export function queueScenes({ state }: Run, requests: readonly RunRequest[]): void {
  for (const request of [...requests].reverse()) {
    if (request.type === 'Desk') state.stack.push({ type: 'Desk', desk: request.desk });
    if (request.type === 'Fight') state.stack.push({ type: 'Fight', encounter: request.encounter });
  }
}

/** Pushes scenes for the requests, to appear in order. Offers that follow one another share a screen. */
export function pushRequests(run: Run, requests: readonly RunRequest[]): void {
  const lastScene = requests.findLastIndex(({ type }) => type === 'Fight' || type === 'Desk');
  const rewards = offersFor(run, requests.slice(lastScene + 1), namedItems(requests));
  if (rewards.length > 0) run.state.stack.push({ type: 'Rewards', source: 'Gift', gold: 0, rewards });
  if (lastScene < 0) return;
  queueScenes(run, requests.slice(lastScene, lastScene + 1));
  pushRequests(run, requests.slice(0, lastScene));
}
