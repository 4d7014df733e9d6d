/**
 * Gives the hero what content asks for between matches. Components change the hero at once. What needs the player (a
 * card reward, an item with no free slot, a fight) comes back as requests, which `pushRequests` turns into scenes.
 */
import { fireBetweenMatches, heroStat, runOption } from '../match/between-matches';
import type { Hero, RunRequest } from '../match/state/state';
import { roomDice } from './dice';
import { replaceableItems, withItem } from './equipment';
import { EQUIPMENT, onlyRarity, rollCards, rollItems } from './loot';
import { runRulesOf } from './rules';
import type { Reward, Run } from './state';

type Source = Parameters<typeof runOption>[2];
type RunTrigger = Parameters<typeof fireBetweenMatches>[2];
type ItemRequest = Extract<RunRequest, { type: 'Item' }>;

/** Every change to the hero passes here, so that the statistics miss no gold. */
export function setHero({ state }: Run, hero: Hero): void {
  const gained = hero.gold - state.hero.gold;
  if (gained > 0) state.stats.goldEarned += gained;
  else state.stats.goldSpent -= gained;
  state.hero = hero;
}

export function heal(run: Run, amount: number): void {
  const { hero } = run.state;
  setHero(run, { ...hero, health: Math.min(hero.maxHealth, hero.health + Math.floor(amount)) });
}

/** Runs components on the hero. Pass the requests that it returns to `pushRequests`. */
export function performOnHero(run: Run, source: Source): RunRequest[] {
  if (source.components.length === 0) return [];
  const { hero, requests } = runOption(run.book, run.state.hero, source, roomDice(run.state, 'option').seed(), run.io);
  setHero(run, hero);
  return equipWhatFits(run, requests);
}

function fire(run: Run, trigger: RunTrigger, itemIndex?: number): readonly RunRequest[] {
  const { hero, requests } = fireBetweenMatches(
    run.book,
    run.state.hero,
    trigger,
    roomDice(run.state, trigger).seed(),
    run.io,
    itemIndex,
  );
  setHero(run, hero);
  return requests;
}

/** Fires a trigger on the hero's holders. Pass the requests that it returns to `pushRequests`. */
export const fireOnHero = (run: Run, trigger: RunTrigger, itemIndex?: number): RunRequest[] =>
  equipWhatFits(run, fire(run, trigger, itemIndex));

/** Items that the `Equip` trigger gives are only offered, so that an item that gives itself cannot loop forever. */
export function equip(run: Run, itemId: string, replace?: number): readonly RunRequest[] {
  const { hero, index } = withItem(run.state.hero, itemId, replace);
  setHero(run, hero);
  return fire(run, 'Equip', index);
}

function itemFor(run: Run, { id, slot, rarity }: ItemRequest): string | undefined {
  if (id !== undefined) return run.book.find('Item', id)?.ID;
  const odds = rarity ? onlyRarity(rarity) : runRulesOf(run.book).Rewards.Fight.ItemOdds;
  return rollItems(run, roomDice(run.state, 'gift item'), 1, odds, slot ? [slot] : EQUIPMENT)[0];
}

/** A given item that fits is equipped without asking, because it may be a penalty. */
function equipWhatFits(run: Run, requests: readonly RunRequest[]): RunRequest[] {
  return requests.flatMap((request): readonly RunRequest[] => {
    if (request.type !== 'Item') return [request];
    const id = itemFor(run, request);
    if (id === undefined) return [];
    return replaceableItems(run.book, run.state.hero, id) ? [{ type: 'Item', id }] : equip(run, id);
  });
}

export const cardOfferSize = ({ book, state }: Run, base: number): number =>
  base === 0 ? 0 : Math.min(10, heroStat(book, state.hero, 'CardRewardSize', base));

export const isOffer = (reward: Reward): boolean => (reward.type === 'Cards' ? reward.cards : reward.items).length > 0;

/** The cards and items among the requests, as offers. */
export function offersFor(run: Run, requests: readonly RunRequest[]): Reward[] {
  const { Cards, CardOdds } = runRulesOf(run.book).Rewards.Fight;
  const offers = requests.flatMap((request): Reward[] => {
    if (request.type === 'Fight') return [];
    if (request.type === 'Item') {
      const id = itemFor(run, request);
      return id === undefined ? [] : [{ type: 'Items', items: [id] }];
    }
    const odds = request.rarity ? onlyRarity(request.rarity) : CardOdds;
    return [
      { type: 'Cards', cards: rollCards(run, roomDice(run.state, 'gift cards'), cardOfferSize(run, Cards || 3), odds) },
    ];
  });
  return offers.filter(isOffer);
}

export function queueFights({ state }: Run, requests: readonly RunRequest[]): void {
  for (const request of [...requests].reverse()) {
    if (request.type === 'Fight') state.stack.push({ type: 'Fight', encounter: request.encounter });
  }
}

/** Pushes scenes for the requests, to appear in order. Offers that follow one another share a screen. */
export function pushRequests(run: Run, requests: readonly RunRequest[]): void {
  const lastFight = requests.findLastIndex((request) => request.type === 'Fight');
  const rewards = offersFor(run, requests.slice(lastFight + 1));
  if (rewards.length > 0) run.state.stack.push({ type: 'Rewards', source: 'Gift', gold: 0, rewards });
  if (lastFight < 0) return;
  queueFights(run, requests.slice(lastFight, lastFight + 1));
  pushRequests(run, requests.slice(0, lastFight));
}
