import type { JSX } from 'preact';
import type { ChangesView } from '../../../engine/view/run/types';
import type { CardView, ItemView } from '../../../engine/view/types';
import { wholeCardTip } from '../../cards';
import { signed } from '../../format';
import { Icon, tip } from '../../ui';
import './changes.css';

interface Change {
  art: string;
  words: string;
  thing?: CardView | ItemView;
}

function listOf(changes: ChangesView): Change[] {
  const amount = (art: string, difference: number, noun: string): Change[] =>
    difference === 0 ? [] : [{ art, words: `${signed(difference)} ${noun}` }];
  const things = (verb: string, list: readonly (CardView | ItemView)[]): Change[] =>
    list.map((thing) => ({ art: thing.art, words: `${verb} ${thing.name}`, thing }));
  return [
    ...amount('hearts', changes.health, 'health'),
    ...amount('heart-plus', changes.maxHealth, 'max health'),
    ...amount('two-coins', changes.gold, 'gold'),
    ...things('Gained', [...changes.cardsGained, ...changes.itemsGained]),
    ...things('Upgraded', changes.cardsUpgraded),
    ...things('Changed', changes.cardsChanged),
    ...things('Lost', [...changes.cardsLost, ...changes.itemsLost]),
  ];
}

export const changesText = (changes: ChangesView | undefined): string =>
  changes
    ? listOf(changes)
        .map(({ words }) => `${words}.`)
        .join(' ')
    : '';

/** What an option changed about the hero. */
export function Changes({ changes }: { changes: ChangesView }): JSX.Element {
  return (
    <ul class="changes" aria-label="What changed">
      {listOf(changes).map(({ art, words, thing }, index) => {
        const face = (
          <>
            <span class="medallion">
              <Icon art={art} />
            </span>
            {words}
          </>
        );
        return (
          <li key={index}>
            {thing ? (
              <button type="button" class="change" {...tip(() => ['cost' in thing ? wholeCardTip(thing) : thing])}>
                {face}
              </button>
            ) : (
              <span class="change">{face}</span>
            )}
          </li>
        );
      })}
    </ul>
  );
}
