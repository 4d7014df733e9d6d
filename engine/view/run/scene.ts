import type { StoryDefinition } from '../../kinds/story';
import { isRemovable } from '../../match/actions/piles';
import { hasRule } from '../../match/between-matches';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { optionText } from '../../rulebook/describe/holders';
import { encounterName } from '../../run/map/encounters';
import { chosenEnding, endingRefusal, endingsOf } from '../../run/rooms/endings';
import { restHealing } from '../../run/rooms/rest';
import { restOptionRefusal, restOptionsOf } from '../../run/rooms/rest-options';
import { buyRefusal, priceOf, removalPrice, removalRefusal } from '../../run/rooms/shop';
import { storyFor } from '../../run/rooms/stories';
import { type SceneOf, sceneOf } from '../../run/scenes';
import type { Reward, RunState } from '../../run/state';
import type { Span } from '../../spans';
import { eventSceneView } from './events';
import { changesView, offeredCard, offeredItem } from './hero';
import { currentActView } from './map';
import { runSummary } from './summary';
import type { OptionView, RewardView, SceneView, ShopEntryView, StoryView } from './types';

function storyView(book: Rulebook, state: RunState, story: StoryDefinition | undefined, title?: string): StoryView {
  const act = currentActView(book, state);
  return {
    title: story?.Name ?? title ?? act.name,
    art: story?.Art ?? act.art,
    lines: (story?.Lines ?? []).map((line) =>
      typeof line === 'string' ? { text: line } : { speaker: line.Speaker, text: line.Text },
    ),
  };
}

const rewardView = (book: Rulebook, hero: Hero, reward: Reward): RewardView =>
  reward.type === 'Cards'
    ? { ...reward, cards: reward.cards.map((card) => offeredCard(book, card)) }
    : { ...reward, items: reward.items.map((id) => offeredItem(book, hero, id)) };

function shopView(book: Rulebook, state: RunState, shop: SceneOf<'Shop'>): SceneView {
  const wares = shop.wares.map((entry, index): ShopEntryView => {
    const goods =
      'card' in entry
        ? { type: 'Card' as const, card: offeredCard(book, entry.card) }
        : { type: 'Item' as const, ...offeredItem(book, state.hero, entry.item) };
    const replace = goods.type === 'Item' ? goods.replaces[0]?.index : undefined;
    const refusal = buyRefusal(book, state, { type: 'Buy', ware: index, replace });
    return {
      ...goods,
      ware: index,
      price: priceOf(book, state.hero, entry),
      onSale: entry.onSale,
      sold: entry.sold,
      refusal,
    };
  });
  return {
    type: 'Shop',
    wares,
    restocks: hasRule(book, state.hero, 'ShopsRestock'),
    removal: {
      price: removalPrice(book, state),
      refusal: removalRefusal(
        book,
        state,
        Math.max(
          0,
          state.hero.deck.findIndex((copy) => isRemovable(book.rules, copy)),
        ),
      ),
    },
  };
}

function restOptions(book: Rulebook, hero: Hero): OptionView[] {
  return restOptionsOf(book, hero).map(({ option, path }, index) => {
    const healing: Span[] = [
      { text: 'Heal ' },
      { text: String(restHealing(book, hero, option)), role: 'number' },
      { text: ' health.' },
    ];
    return {
      option: index,
      name: option.Name,
      art: option.Art,
      text: [...(option.Healing > 0 ? [healing] : []), ...optionText(book, option.Components, [...path, 'Components'])],
      refusal: restOptionRefusal(book, hero, option),
    };
  });
}

function endingOptions(book: Rulebook, state: RunState): { endings?: OptionView[] } {
  const endings = endingsOf(book, state).map(
    (ending, option): OptionView => ({
      option,
      name: ending.Name ?? 'Victory',
      text: [[{ text: ending.Choice ?? 'The ending that you came for.' }]],
      refusal: endingRefusal(book, state, ending),
    }),
  );
  return endings.length > 0 ? { endings } : {};
}

export function sceneView(book: Rulebook, state: RunState): SceneView {
  if (state.outcome !== 'Ongoing') {
    const moment = state.outcome === 'Victory' ? 'Victory' : 'Defeat';
    return {
      type: 'Ending',
      story: storyView(book, state, chosenEnding(book, state) ?? storyFor(book, state, moment), moment),
      summary: runSummary(book, state),
    };
  }
  if (state.acts.length === 0) return { type: 'Unstarted' };
  const scene = sceneOf(state);
  switch (scene?.type) {
    case 'Story':
      return { type: 'Story', ...storyView(book, state, book.find('Story', scene.id)), ...endingOptions(book, state) };
    case 'Match':
      return {
        type: 'Match',
        name: encounterName(book, scene.encounter),
        tier: scene.tier,
        flavour: book.find('Encounter', scene.encounter)?.NarrativeDescription,
      };
    case 'Rewards':
      return { ...scene, rewards: scene.rewards.map((reward) => rewardView(book, state.hero, reward)) };
    case 'Shop':
      return shopView(book, state, scene);
    case 'Rest':
      return scene.changes
        ? { type: 'Rest', options: [], changes: changesView(book, scene.changes) }
        : { type: 'Rest', options: restOptions(book, state.hero) };
    case 'Desk':
      return { type: 'Desk' };
    case 'Event':
      return eventSceneView(book, state.hero, scene);
    default:
      // Also while a command waits for a choice and a queued action is on top of the stack.
      return { type: 'Map' };
  }
}
