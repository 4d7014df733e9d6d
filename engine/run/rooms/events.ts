/**
 * Event rooms. Picking an option runs its components, rolls one of its outcomes, and stores the result in the scene for
 * the player to read. Leaving the result opens the next page, if there is one.
 */
import { type EventDefinition, type EventOption, type EventPage, FIRST_PAGE } from '../../kinds/event';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { idKey, sameId } from '../../schema/ids';
import type { JsonPath } from '../../schema/shapes';
import { currentAct, fitsAct, fitsClass, ownOrBorrowed } from '../acts';
import { changesBetween } from '../changes';
import { roomDice } from '../dice';
import { performOnHero, pushRequests } from '../gains';
import { isOpened } from '../legacy';
import { perBook } from '../per-book';
import { replaceScene } from '../scenes';
import type { EventScene, Run } from '../state';
import { isFreeButUseless, isOpen, optionRefusal } from './options';

/** After this many picks the hero may leave, so that a loop of pages cannot trap the player. */
const PICKS_BEFORE_LEAVING = 12;

const eventPool = perBook((book, actId: string, appears: EventDefinition['Appears']): readonly EventDefinition[] => {
  const events = book.all('Event').filter(({ Appears, Weight }) => Appears === appears && Weight > 0);
  return appears === 'Room' ? ownOrBorrowed(book, actId, events) : events.filter((event) => fitsAct(event, actId));
});

export function openEvent({ state }: Run, id: string): void {
  state.eventsSeen = [...state.eventsSeen, idKey(id)];
  state.stack.push({ type: 'Event', id, page: FIRST_PAGE, picked: [] });
}

/** Opens an event that fits, a new one if there is any. Returns whether there was one. */
export function openRandomEvent(run: Run, appears: EventDefinition['Appears']): boolean {
  const { book, state } = run;
  const fitting = eventPool(book, currentAct(book, state).ID, appears).filter(
    (event) =>
      fitsClass(event, state.hero.classId) &&
      isOpened(book, event, state.options.legacy?.goals) &&
      isOpen(book, state.hero, event),
  );
  const unseen = fitting.filter(({ ID }) => !state.eventsSeen.includes(idKey(ID)));
  const event = roomDice(state, 'event').weighted(unseen.length > 0 ? unseen : fitting, ({ Weight }) => Weight);
  if (event) openEvent(run, event.ID);
  return event !== undefined;
}

/** The page with this name; the first, if an edit has taken it away. */
export function findPage(event: EventDefinition, name: string): { page: EventPage; path: JsonPath } {
  const index = event.Pages.findIndex(({ Name }) => sameId(Name, name));
  const page = event.Pages[index];
  return page ? { page, path: ['Pages', index] } : { page: event, path: [] };
}

export const pageOf = (book: Rulebook, scene: EventScene): EventPage =>
  findPage(book.get('Event', scene.id), scene.page).page;

const pickKey = (scene: EventScene, option: number): string => `${idKey(scene.page)}/${option}`;

/** The options on the page, with their indexes. */
export function optionsOf(book: Rulebook, scene: EventScene): [index: number, option: EventOption][] {
  if (scene.result) return [];
  return [...pageOf(book, scene).Options.entries()].filter(
    ([index, { Once }]) => !(Once && scene.picked.includes(pickKey(scene, index))),
  );
}

export const eventRefusal = (book: Rulebook, hero: Hero, scene: EventScene, option: number): string | null =>
  optionRefusal(book, hero, optionsOf(book, scene).find(([index]) => index === option)?.[1]);

export const hasStayedLong = (scene: EventScene): boolean => scene.picked.length >= PICKS_BEFORE_LEAVING;

export function canLeaveEvent(book: Rulebook, hero: Hero, scene: EventScene): boolean {
  const options = optionsOf(book, scene).map(([, option]) => option);
  return (
    hasStayedLong(scene) ||
    options.every((option) => optionRefusal(book, hero, option) !== null) ||
    options.some((option) => isFreeButUseless(book, hero, option))
  );
}

/** The prose and the page that follow the option that was picked. */
export function afterOption(book: Rulebook, scene: EventScene): { prose?: string; next?: string } {
  if (!scene.result) return {};
  const option = pageOf(book, scene).Options[scene.result.option];
  const outcome = option?.Outcomes[scene.result.outcome];
  return { prose: outcome?.Result ?? option?.Result, next: outcome?.Next ?? option?.Next };
}

export function pickEventOption(run: Run, scene: EventScene, index: number): void {
  const { book, state } = run;
  const { page, path } = findPage(book.get('Event', scene.id), scene.page);
  const option = page.Options[index] as EventOption;
  const optionPath = [...path, 'Options', index];
  const before = state.hero;
  const requests = performOnHero(run, {
    id: scene.id,
    path: [...optionPath, 'Components'],
    components: option.Components,
  });

  const rolled = roomDice(state, 'outcome').weighted(option.Outcomes, ({ Weight }) => Weight);
  const outcome = rolled && state.hero.health > 0 ? option.Outcomes.indexOf(rolled) : -1;
  if (rolled && outcome >= 0) {
    requests.push(
      ...performOnHero(run, {
        id: scene.id,
        path: [...optionPath, 'Outcomes', outcome, 'Components'],
        components: rolled.Components,
      }),
    );
  }

  const changes = changesBetween(before, state.hero);
  const picked = {
    ...scene,
    picked: [...scene.picked, pickKey(scene, index)],
    result: { option: index, outcome, changes, requests },
  };
  replaceScene(state, picked);
  const nothingToShow = Object.values(changes).every(
    (change) => (typeof change === 'number' ? change : change.length) === 0,
  );
  if (nothingToShow && afterOption(book, picked).prose === undefined) leaveEventPage(run, picked);
}

export function leaveEventPage(run: Run, scene: EventScene): void {
  const { next } = afterOption(run.book, scene);
  run.state.stack.pop();
  if (next !== undefined) run.state.stack.push({ type: 'Event', id: scene.id, page: next, picked: scene.picked });
  pushRequests(run, scene.result?.requests ?? []);
}
