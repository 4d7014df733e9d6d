/**
 * Whether an option of an event or a rest can be picked. Besides its `Condition`, it is tried on a copy of the hero. It
 * is refused if a part of it finds nothing to work on and the rest gains nothing, so that nobody pays for nothing.
 * An option in which chance or the player decides something is never refused for that, and so gives no roll away.
 */

import type { EventOption } from '../../kinds/event';
import type { RestOption } from '../../kinds/run-rules';
import { conditionHolds, fireOn, healOn, heroStat, matchAlone, runOn } from '../../match/between-matches';
import { takeFirst } from '../../match/commands';
import type { MatchEvent } from '../../match/events';
import { heroAfter } from '../../match/setup';
import type { Hero, RunRequest } from '../../match/state/state';
import { pasteBookOf } from '../../paste/rules';
import type { Rulebook } from '../../rulebook';
import { conditionText } from '../../rulebook/describe/holders';
import type { ComponentData } from '../../schema/shapes';
import { plainText } from '../../spans';
import { changesBetween } from '../changes';
import { consumableSlots } from '../equipment';
import { cardsFor, EQUIPMENT, itemsToFind } from '../loot';

export const KEEP_A_CARD = 'You must keep at least one card.';

export const isOpen = (book: Rulebook, hero: Hero, { Condition }: { Condition?: string }): boolean =>
  Condition === undefined || conditionHolds(book, hero, Condition);

/** What a rest option heals, before the modifiers of all healing. */
export const baseRestHealing = (book: Rulebook, hero: Hero, { Healing }: RestOption): number =>
  Healing === 0 ? 0 : heroStat(book, hero, 'RestHealing', Math.round(hero.maxHealth * Healing));

interface Trial {
  after: Hero;
  requests: readonly RunRequest[];
  events: readonly MatchEvent[];
  isCertain: boolean;
}

/** `more` are the components of one outcome of a gamble. */
function tryOption(
  book: Rulebook,
  hero: Hero,
  option: EventOption | RestOption,
  more?: readonly ComponentData[],
): Trial {
  const events: MatchEvent[] = [];
  let hasAsked = false;
  const match = matchAlone(book, hero, 0, {
    events,
    trace: true,
    choose(choice) {
      hasAsked = true;
      return takeFirst.choose(choice);
    },
  });
  if ('Healing' in option) healOn(match, baseRestHealing(book, hero, option));
  // A copy of the list, because compiled options are remembered by their list, with the ID and path of their first use.
  for (const components of more ? [option.Components, more] : [option.Components])
    runOn(match, { id: '', path: [], components: copyOf(components) });
  if ('Healing' in option) fireOn(match, 'Rest');
  const { state } = match;
  return { after: heroAfter(state), requests: state.requests, events, isCertain: !hasAsked && state.reveals === 0 };
}

const copies = new WeakMap<readonly ComponentData[], readonly ComponentData[]>();

function copyOf(components: readonly ComponentData[]): readonly ComponentData[] {
  const copy = copies.get(components) ?? [...components];
  copies.set(components, copy);
  return copy;
}

function whyNotGiven(book: Rulebook, hero: Hero, request: RunRequest): string | undefined {
  if (request.type === 'Fight') return undefined;
  if (request.type === 'Desk') return pasteBookOf(book) ? undefined : 'There is no paste to be had.';
  if (request.type === 'CardReward')
    return cardsFor(book, hero, 'Rewards').length === 0 ? 'There is no card to offer you.' : undefined;
  const slot = request.id === undefined ? request.slot : book.find('Item', request.id)?.Slot;
  if (slot === 'Consumable' && consumableSlots(book, hero) === 0) return 'You have no slot for a consumable.';
  const isFound = request.id !== undefined || itemsToFind(book, hero, slot ? [slot] : EQUIPMENT).length > 0;
  return isFound ? undefined : 'There is no such item left to find.';
}

/** Why a part of the option itself did nothing, if one did. */
function whatFailed(book: Rulebook, { after, requests, events }: Trial, restHeals: boolean): string | undefined {
  const steps = events.flatMap((event) => (event.type === 'Ran' && event.cause?.kind === 'Option' ? [event] : []));
  const verb = steps.find(({ noCardTo }) => noCardTo !== undefined)?.noCardTo;
  if (verb !== undefined) return `You have no card that it could ${verb.toLowerCase()}.`;
  const heals = restHeals || steps.some(({ amountIs }) => amountIs === 'healing');
  if (heals && !events.some(({ type }) => type === 'Healed'))
    return after.health >= after.maxHealth ? 'You are at full health.' : "You can't heal.";
  return requests.map((request) => whyNotGiven(book, after, request)).find(Boolean);
}

const marksOf = ({ marks, items, traits, deck }: Hero): string =>
  JSON.stringify(
    [marks, ...[...items, ...traits, ...deck].map((each) => each.marks)].flat().filter(({ kind }) => kind !== 'fired'),
  );

/** A counter or a lost card may be good or bad, so both count as a gain. */
function gainsSomething(book: Rulebook, before: Hero, { after, requests }: Trial): boolean {
  const { health, maxHealth, gold, cardsGained, cardsLost, cardsUpgraded } = changesBetween(before, after);
  return (
    Math.max(health, maxHealth, gold, cardsLost.length, cardsUpgraded.length) > 0 ||
    cardsGained.some(({ id }) => book.get('Card', id).Classification !== 'Curse') ||
    requests.some((request) => whyNotGiven(book, after, request) === undefined) ||
    marksOf(before) !== marksOf(after)
  );
}

function trialRefusal(book: Rulebook, hero: Hero, option: EventOption | RestOption): string | null {
  const outcomes = 'Outcomes' in option ? option.Outcomes.filter(({ Weight }) => Weight > 0) : [];
  const trials =
    outcomes.length > 0
      ? outcomes.map(({ Components }) => tryOption(book, hero, option, Components))
      : [tryOption(book, hero, option)];
  if (hero.deck.length > 0 && trials.some(({ after }) => after.deck.length === 0)) return KEEP_A_CARD;
  const leadsOn = [option, ...outcomes].some((each) => 'Next' in each && each.Next !== undefined);
  if (leadsOn || trials.some((trial) => !trial.isCertain || gainsSomething(book, hero, trial))) return null;
  const restHeals = 'Healing' in option && option.Healing > 0;
  return trials.map((trial) => whatFailed(book, trial, restHeals)).find(Boolean) ?? null;
}

export const conditionRefusal = (book: Rulebook, condition: string): string =>
  `Only if ${plainText(conditionText(book, condition))}.`;

export function optionRefusal(book: Rulebook, hero: Hero, option: EventOption | RestOption | undefined): string | null {
  if (!option) return 'There is no such option.';
  if (isOpen(book, hero, option)) return trialRefusal(book, hero, option);
  return conditionRefusal(book, option.Condition ?? '');
}

/** Whether the option is refused although the hero would not have paid for it. Leaving then takes its place. */
export function isFreeButUseless(book: Rulebook, hero: Hero, option: EventOption): boolean {
  if (!isOpen(book, hero, option) || option.Outcomes.length > 0 || trialRefusal(book, hero, option) === null)
    return false;
  const { health, maxHealth, gold, cardsGained } = changesBetween(hero, tryOption(book, hero, option).after);
  return Math.min(health, maxHealth, gold) >= 0 && cardsGained.length === 0;
}
