import type { Fight } from '../../kinds/run-fields';
import type { RunRulesDefinition } from '../../kinds/run-rules';
import { heroStat } from '../../match/between-matches';
import type { CardCopy, DeskTerms, RunRequest } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { sameId } from '../../schema/ids';
import { MAX_NUMBER } from '../../schema/shapes';
import { roomDice } from '../dice';
import { equipRefusal } from '../equipment';
import {
  addToDeck,
  cardOfferSize,
  equip,
  fireOnHero,
  isOffer,
  namedItems,
  offersFor,
  pushRequests,
  queueScenes,
  setHero,
} from '../gains';
import { withRepertoire } from '../legacy';
import { cardsFor, EQUIPMENT, rollCards, rollItems } from '../loot';
import { runRulesOf } from '../rules';
import { replaced, replaceScene, type SceneOf, sceneAs } from '../scenes';
import type { Reward, RewardSource, Run, RunState, RunStep, Stock } from '../state';

type Take = Extract<RunStep, { type: 'Take' }>;

const FIGHT_BEFORE = { Fight: 'Normal', Elite: 'Elite', Boss: 'Boss', Treasure: null } as const;

/** Gives a room's rewards, together with any that content requested in it. */
export function offerRewards(
  run: Run,
  source: Exclude<RewardSource, 'Gift'>,
  requests: readonly RunRequest[] = [],
  stock?: Stock,
  desk?: DeskTerms,
): void {
  const { book, state } = run;
  const rules = runRulesOf(book).Rewards[source];
  const fight = FIGHT_BEFORE[source];
  const gold = heroStat(book, state.hero, 'GoldGained', roomDice(state, 'gold').within(rules.Gold), fight);
  setHero(run, { ...state.hero, gold: Math.min(MAX_NUMBER, state.hero.gold + gold) });

  const own: Reward[] = stock
    ? [
        { type: 'Cards', cards: stock.cards },
        { type: 'Items', items: stock.items },
      ]
    : rollRewards(run, rules, fight, namedItems(requests));
  const rewards = [
    ...own,
    ...offersFor(
      run,
      requests,
      own.flatMap((offer) => (offer.type === 'Items' ? offer.items : [])),
    ),
  ];
  queueScenes(run, requests);
  state.stack.push({ type: 'Rewards', source, gold, rewards: rewards.filter(isOffer), ...(desk && { desk }) });
}

function rollRewards(
  run: Run,
  rules: RunRulesDefinition['Rewards']['Fight'],
  fight: Fight | null,
  promised: readonly string[],
): Reward[] {
  const { book, state } = run;
  const pool = cardsFor(book, state.hero, 'Rewards', fight).filter(
    ({ ID }) => !rules.ExceptCards?.some((id) => sameId(id, ID)),
  );
  const consumableDice = roomDice(state, 'consumable');
  const consumables = consumableDice.chance(rules.ConsumableChance) ? 1 : 0;
  return [
    {
      type: 'Cards',
      cards: withRepertoire(
        run,
        rollCards(run, roomDice(state, 'cards'), cardOfferSize(run, rules.Cards, fight), rules.CardOdds, pool),
      ),
    },
    {
      type: 'Items',
      items: rollItems(run, roomDice(state, 'items'), rules.Items, rules.ItemOdds, EQUIPMENT, promised),
    },
    { type: 'Items', items: rollItems(run, consumableDice, consumables, rules.ItemOdds, ['Consumable']) },
  ];
}

export function takeRefusal(book: Rulebook, state: RunState, { reward, option, replace }: Take): string | null {
  const offer = sceneAs(state, 'Rewards')?.rewards[reward];
  if (!offer) return 'There is no such reward.';
  if (offer.taken !== undefined) return 'You have already taken one of these.';
  const wanted = offer.type === 'Cards' ? offer.cards[option] : offer.items[option];
  if (wanted === undefined) return 'That is not on offer.';
  return typeof wanted === 'string' ? equipRefusal(book, state.hero, wanted, replace) : null;
}

export function take(run: Run, { reward, option, replace }: Take): void {
  const scene = sceneAs(run.state, 'Rewards') as SceneOf<'Rewards'>;
  const offer = scene.rewards[reward] as Reward;
  replaceScene(run.state, { ...scene, rewards: replaced(scene.rewards, reward, { ...offer, taken: option }) });
  if (offer.type === 'Cards') pushRequests(run, addToDeck(run, offer.cards[option] as CardCopy));
  else pushRequests(run, equip(run, offer.items[option] as string, replace));
}

export const skippedCardOffers = ({ rewards }: SceneOf<'Rewards'>): Reward[] =>
  rewards.filter(({ type, taken }) => type === 'Cards' && taken === undefined);

export function leaveRewards(run: Run, scene: SceneOf<'Rewards'>): void {
  // The scene stays on the screen behind any choice that a trigger asks.
  const requests = skippedCardOffers(scene).flatMap(() => fireOnHero(run, 'CardsSkipped'));
  run.state.stack.pop();
  pushRequests(run, requests);
}
