import type { Rulebook } from '../rulebook';
import { replaceableItems } from '../run/equipment';
import { runGame } from '../run/game';
import { mapOf, openNodes } from '../run/map/map';
import { hasStayedLong, optionsOf } from '../run/rooms/events';
import { restOptionsOf } from '../run/rooms/rest-options';
import { sceneAs, sceneOf } from '../run/scenes';
import type { RunState, RunStep } from '../run/state';
import { CONTINUE } from './bot';

function candidates(book: Rulebook, state: RunState): RunStep[] {
  const slotsFor = (item: string): (number | undefined)[] => replaceableItems(book, state.hero, item) ?? [undefined];
  const scene = sceneOf(state);
  switch (scene?.type) {
    case undefined:
      return openNodes(mapOf(book, state), state.path).map((node) => ({ type: 'Travel', node }));
    case 'Rewards':
      return scene.rewards.flatMap((offer, reward): RunStep[] =>
        offer.type === 'Cards'
          ? offer.cards.map((_, option) => ({ type: 'Take', reward, option }))
          : offer.items.flatMap((item, option) =>
              slotsFor(item).map((replace) => ({ type: 'Take', reward, option, replace })),
            ),
      );
    case 'Shop':
      return [
        ...scene.wares.flatMap((goods, ware): RunStep[] =>
          ('item' in goods ? slotsFor(goods.item) : [undefined]).map((replace) => ({ type: 'Buy', ware, replace })),
        ),
        ...state.hero.deck.map((_, card): RunStep => ({ type: 'Remove', card })),
      ];
    case 'Rest':
      return restOptionsOf(book, state.hero).map((_, option) => ({ type: 'Pick', option }));
    case 'Event':
      return optionsOf(book, scene).map(([option]) => ({ type: 'Pick', option }));
    default:
      return [];
  }
}

/** What the run would accept between matches, from left to right, with leaving last. */
export const openSteps = (book: Rulebook, state: RunState): RunStep[] =>
  [...candidates(book, state), CONTINUE].filter((step) => runGame.refusal(book, state, step) === null);

/** Whether the hero has been in an event for so long that leaving is allowed. */
export function canWalkOut(state: RunState): boolean {
  const event = sceneAs(state, 'Event');
  return event !== undefined && (event.result !== undefined || hasStayedLong(event));
}
