/**
 * Carries a run over to changed content, in all the ways that cost the player nothing: IDs follow renames, options
 * and intents are found again by name, and offers that have gone are left out. A loaded save and a live reload both
 * come through here. What the run still lacks afterwards is for the player to decide: see `do-without.ts`.
 */

import { findRunChange } from '../../kinds/definitions';
import { FIRST_PAGE } from '../../kinds/event';
import type { MatchCommand } from '../../match/commands';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { idKey } from '../../schema/ids';
import type { SavedSession } from '../../session';
import {
  formerIdsKey,
  matchNameLists,
  type NameLists,
  placeByName,
  placeOf,
  realignMatch,
  renamerFor,
  unlessSame,
} from '../../session/carry-over';
import { needsOf } from '../needs';
import { restOptionsOf } from '../rooms/rest-options';
import { sceneOf } from '../scenes';
import type { EventScene, RunState, RunStep } from '../state';
import { withoutGoneOffers } from './offers';
import { renameRun } from './renames';

type Saved = SavedSession<RunState, RunStep | MatchCommand>;
type Entry = [key: string, names: readonly string[]];

const REST = 'rest';
/** `depth` is the event's place in the stack. */
const pageKey = (depth: number, page: string): string => `options/${depth}/${idKey(page)}`;
const outcomesKey = (depth: number, option: number): string => `outcomes/${depth}/${option}`;

function eventNameLists(book: Rulebook, scene: EventScene, depth: number): Entry[] {
  const event = book.find('Event', scene.id);
  const pages = event ? [{ ...event, Name: FIRST_PAGE }, ...event.Pages] : [];
  const options = pages.find(({ Name }) => idKey(Name) === idKey(scene.page))?.Options ?? [];
  return [
    ...pages.map(({ Name, Options }): Entry => [pageKey(depth, Name), Options.map((option) => option.Name)]),
    // Outcomes have no names, so they are known by what follows from them.
    ...(scene.result ? options : []).map(
      ({ Outcomes }, index): Entry => [
        outcomesKey(depth, index),
        Outcomes.map(({ Next = '', Result = '' }) => `${Next}/${Result}`),
      ],
    ),
  ];
}

/** What the hero holds may have left the content. */
function restNames(book: Rulebook, hero: Hero): string[] {
  const items = hero.items.filter(({ id }) => book.find('Item', id));
  const traits = hero.traits.filter(({ id }) => book.find('Class', id) ?? findRunChange(book, id));
  return restOptionsOf(book, { ...hero, items, traits }).map(({ option }) => option.Name);
}

export function nameListsOf(book: Rulebook, state: RunState): NameLists {
  const scenes = state.stack.flatMap((scene, depth): Entry[] => {
    if (scene.type === 'Event') return eventNameLists(book, scene, depth);
    return scene.type === 'Rest' ? [[REST, restNames(book, state.hero)]] : [];
  });
  const formerIds = needsOf(state).flatMap(({ kind, id }): Entry[] => {
    const former = book.find(kind, id)?.FormerIDs;
    return former ? [[formerIdsKey(id), former]] : [];
  });
  return { ...Object.fromEntries([...scenes, ...formerIds]), ...(state.match && matchNameLists(book, state.match)) };
}

function realignEvent(scene: EventScene, depth: number, then: NameLists, now: NameLists): EventScene {
  if (!then[pageKey(depth, FIRST_PAGE)] || !now[pageKey(depth, FIRST_PAGE)]) return scene;
  const follow = (page: string, option: number): number =>
    placeOf(option, then[pageKey(depth, page)] ?? [], now[pageKey(depth, page)] ?? []);
  // A pick whose option has gone still counts towards `PICKS_BEFORE_LEAVING`.
  const picked = scene.picked.map((pick) =>
    pick.replace(/^(.*)\/(\d+)$/, (_, page: string, option: string) => `${page}/${follow(page, Number(option))}`),
  );
  // An event whose page has gone goes on from its first.
  const page = now[pageKey(depth, scene.page)] ? scene.page : FIRST_PAGE;
  if (!scene.result) return { ...scene, page, picked };
  const option = follow(scene.page, scene.result.option);
  const outcome = placeOf(
    scene.result.outcome,
    then[outcomesKey(depth, scene.result.option)] ?? [],
    now[outcomesKey(depth, option)] ?? [],
  );
  // An index past the end has no next page, so the event ends.
  const beyond = now[pageKey(depth, page)]?.length ?? 0;
  return { ...scene, page, picked, result: { ...scene.result, option: option < 0 ? beyond : option, outcome } };
}

/** The command that was waiting for a choice, or nothing if what it picked can't be told for certain. */
function carryPending({ state, pending }: Saved, book: Rulebook, then: NameLists, now: NameLists): Saved['pending'] {
  const scene = sceneOf(state);
  if (!pending || !scene) return pending;
  const { command } = pending;
  if (command.type === 'Take' || command.type === 'Buy')
    return unlessSame(scene, withoutGoneOffers(book, scene)) === scene ? pending : undefined;
  if (command.type !== 'Pick') return pending;
  const key = scene.type === 'Event' ? pageKey(state.stack.length - 1, scene.page) : REST;
  const before = then[key];
  if (!before) return pending;
  const option = placeByName(command.option, before, now[key] ?? []);
  return option < 0 ? undefined : { ...pending, command: { ...command, option } };
}

/** `then` has the name lists of the content that it was played with. Without them, positions stay as they are. */
export function carrySaveOver(saved: Saved, then: NameLists, book: Rulebook): Saved {
  const renamed = renameRun(saved.state, renamerFor(book, then));
  const now = nameListsOf(book, renamed);
  const stack = renamed.stack.map((scene, depth) =>
    withoutGoneOffers(book, scene.type === 'Event' ? realignEvent(scene, depth, then, now) : scene),
  );
  const state = { ...renamed, stack, match: renamed.match && realignMatch(renamed.match, then, now) };
  return {
    state: unlessSame(saved.state, state),
    pending: carryPending({ ...saved, state: renamed }, book, then, now),
  };
}

export const carryRunOver = (state: RunState, from: Rulebook, to: Rulebook): RunState =>
  carrySaveOver({ state }, nameListsOf(from, state), to).state;
