import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { RewardSource } from '../../../../engine/run/state';
import type { RewardView } from '../../../../engine/view/run/types';
import { CardButton } from '../../../cards';
import { Puppet } from '../../../stage';
import { Button, classes, Icon, useKeys } from '../../../ui';
import { Confirm } from '../../parts/confirm';
import { Toggle } from '../../parts/controls';
import { ItemButton } from '../../parts/item-tile';
import { Screen } from '../../parts/screen';
import { command, goOn } from '../command';
import { useDesk } from '../desk/desk';
import type { SceneProps } from '../run';
import { Swap } from '../swap';
import './rewards.css';

const HEADINGS: Record<RewardSource, string> = {
  Fight: 'Polite applause',
  Elite: 'A warm ovation',
  Boss: 'The house is on its feet',
  Treasure: 'The property trunk',
  Gift: 'Something for you',
};

/** This screen opens by itself, so a click in its first moments was meant for the match. */
const SETTLING_MS = 350;

const sizeOf = (reward: RewardView): number => (reward.type === 'Cards' ? reward.cards : reward.items).length;

function captionOf(reward: RewardView): string {
  if (reward.taken !== undefined) return 'Taken';
  if (reward.type === 'Cards') return sizeOf(reward) > 1 ? 'Take one card' : 'Take this card';
  return sizeOf(reward) > 1 ? 'Take one item' : 'Take this item';
}

interface OfferProps {
  reward: RewardView;
  upgrades: boolean;
  onTake(option: number): void;
}

function Offer({ reward, upgrades, onTake }: OfferProps): JSX.Element {
  const { taken } = reward;
  const choice = (option: number) => ({
    disabled: taken !== undefined,
    'data-passed': (taken !== undefined && taken !== option) || undefined,
    onClick: () => onTake(option),
  });
  return (
    <fieldset class={`offer ${reward.type === 'Cards' ? 'of-cards' : 'of-items'}`}>
      <legend>{captionOf(reward)}</legend>
      {reward.type === 'Cards'
        ? reward.cards.map((card, option) => (
            <CardButton key={option} card={(upgrades && card.upgrade) || card} {...choice(option)} />
          ))
        : reward.items.map(({ item }, option) => <ItemButton key={option} item={item} {...choice(option)} />)}
    </fieldset>
  );
}

export function Rewards({ run, view, scene: { source, gold, rewards } }: SceneProps<'Rewards'>): JSX.Element {
  const { act, hero } = view;
  const [desk, openDesk] = useDesk(run, view);
  const canPaste = view.desk?.refusal === null;
  const [upgrades, setUpgrades] = useState(false);
  const [swapping, setSwapping] = useState<{ reward: number; option: number } | null>(null);
  useKeys({ u: () => setUpgrades(!upgrades) });
  const waiting =
    rewards.filter((reward) => reward.taken === undefined && sizeOf(reward) > 0).length + Number(canPaste);
  const announcement = `${HEADINGS[source]}. ${gold > 0 ? `You gain ${gold} gold. ` : ''}Rewards left: ${waiting}.`;

  const unclaimed = rewards.flatMap((reward) =>
    reward.type === 'Items' && reward.taken === undefined && reward.items.length > 0
      ? reward.items.map(({ item }) => item.name).join(' or ')
      : [],
  );
  const [leaving, setLeaving] = useState(false);
  const leave = (): void => {
    setLeaving(false);
    goOn();
  };
  const [settled, setSettled] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true), SETTLING_MS);
    return () => clearTimeout(timer);
  }, []);
  const isDone = waiting === 0 && rewards.some(({ taken }) => taken !== undefined) && !run.choice.value && !desk;
  useLayoutEffect(() => {
    if (isDone) goOn();
  }, [isDone, rewards]);

  const itemAt = (reward: number, option: number) => {
    const offer = rewards[reward];
    return offer?.type === 'Items' ? offer.items[option] : undefined;
  };
  const take = (reward: number, option: number, replace?: number): void => {
    const mustSwap = replace === undefined && (itemAt(reward, option)?.replaces.length ?? 0) > 0;
    setSwapping(mustSwap ? { reward, option } : null);
    if (!mustSwap) command({ type: 'Take', reward, option, replace }, 'buff');
  };
  const offers = (type: RewardView['type']) =>
    rewards.flatMap((reward, index) =>
      reward.type === type && sizeOf(reward) > 0
        ? [<Offer key={index} reward={reward} upgrades={upgrades} onTake={(option) => take(index, option)} />]
        : [],
    );
  const [cards, items] = [offers('Cards'), offers('Items')];
  const swapped = swapping && itemAt(swapping.reward, swapping.option);

  return (
    <Screen
      label={source === 'Treasure' ? 'Treasure' : 'Rewards'}
      class="rewards"
      announcement={announcement}
      scenery={act.scenery}
    >
      <div class="stage-area">
        {cards.length === 0 && <Puppet art={hero.art} flip={hero.flipArt} class="figure rewards-hero" />}
        {cards.length === 0 && <Puppet art="open-treasure-chest" lit class="figure rewards-chest" />}
        <h1 class="shadow-title">{HEADINGS[source]}</h1>
        <div class={classes('offers scrolls', !settled && 'settling')}>
          {cards.length > 0 && <div class="offer-column">{cards}</div>}
          {items.length > 0 && <div class="offer-column">{items}</div>}
        </div>
      </div>
      <div class="floor-area">
        {gold > 0 && (
          <p class="change">
            <span class="medallion">
              <Icon art="two-coins" />
            </span>
            +{gold} gold
          </p>
        )}
        {cards.length > 0 && (
          <Toggle on={upgrades} onChange={setUpgrades}>
            Show upgrades (U)
          </Toggle>
        )}
        {view.desk && (
          <Button
            kind={canPaste ? 'primary' : 'plain'}
            icon={view.desk.art}
            aria-disabled={!canPaste}
            onClick={openDesk}
          >
            {view.desk.isTheft ? 'Steal a line' : view.desk.name}
          </Button>
        )}
        <span class="push-right">
          <Button
            kind={waiting > 0 ? 'plain' : 'primary'}
            data-first={waiting === 0 || undefined}
            onClick={unclaimed.length > 0 ? () => setLeaving(true) : goOn}
          >
            {waiting > 0 ? 'Skip and continue' : 'Continue'}
          </Button>
        </span>
      </div>
      {leaving && (
        <Confirm title="Leave without an item?" verb="Leave it" onConfirm={leave} onCancel={() => setLeaving(false)}>
          <p>You can still take {unclaimed.join(', and ')}.</p>
        </Confirm>
      )}
      {swapping && swapped && (
        <Swap
          offer={swapped}
          onSwap={(replace) => take(swapping.reward, swapping.option, replace)}
          onClose={() => setSwapping(null)}
        />
      )}
      {desk}
    </Screen>
  );
}
