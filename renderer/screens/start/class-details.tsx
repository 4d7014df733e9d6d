import type { JSX } from 'preact';
import { recordsOf } from '../../../engine/view/records/records';
import type { ClassView } from '../../../engine/view/run/types';
import { counted } from '../../format';
import { pastRuns } from '../../saves/history';
import { Icon, Rules } from '../../ui';
import { CardChip } from '../parts/chips';

function recordOf(classId: string): string | null {
  const { runs, wins, hardestWin, bestScore, streak } = recordsOf(pastRuns.value, classId);
  if (runs === 0) return null;
  const parts = [
    `${counted(wins, 'win')} in ${counted(runs, 'run')}`,
    hardestWin && `Best: ${hardestWin.name}`,
    `Top score: ${bestScore}`,
    streak > 1 && `${streak} in a row`,
  ];
  return parts.filter(Boolean).join('. ');
}

/** The details of a class on the class choice screen. */
export function ClassDetails({ hero }: { hero: ClassView }): JSX.Element {
  const record = recordOf(hero.id);
  return (
    <article class="class-details parchment scrolls" aria-label={hero.name}>
      <header class="row">
        <h2 class="page-title">{hero.name}</h2>
        <span class="class-stat push-right">
          <Icon art="hearts" /> {hero.health} health
        </span>
        <span class="class-stat">
          <Icon art="two-coins" /> {hero.gold} gold
        </span>
      </header>
      {hero.flavour && <p class="direction">{hero.flavour}</p>}
      <p id="class-summary">{hero.summary}</p>
      {hero.text.length > 0 && (
        <div>
          <Rules text={hero.text} />
        </div>
      )}
      {hero.items.length > 0 && <h3 class="subheading">Carries</h3>}
      {hero.items.map((item) => (
        <div key={item.id} class="class-item">
          <span class="medallion">
            <Icon art={item.art} />
          </span>
          <div>
            <b>{item.name}:</b> <Rules text={item.text} class="run-on" />
          </div>
        </div>
      ))}
      <h3 class="subheading">Starting deck</h3>
      <div class="chips">
        {hero.deck.map(({ card, copies }) => (
          <CardChip key={card.name} card={card} copies={copies} />
        ))}
      </div>
      {record && <p class="hint">{record}</p>}
    </article>
  );
}
