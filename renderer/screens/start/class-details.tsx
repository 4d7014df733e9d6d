import type { JSX } from 'preact';
import type { ClassView } from '../../../engine/view/run/types';
import { counted } from '../../format';
import { pastRuns } from '../../saves/history';
import { Icon, Rules } from '../../ui';
import { CardChip } from '../parts/chips';

function recordOf(classId: string): string | null {
  const runs = pastRuns.value.map(({ summary }) => summary).filter((run) => run.classId === classId && !run.tampered);
  const wins = runs.filter(({ outcome }) => outcome === 'Victory');
  const hardest = [...wins].sort((a, b) => b.level - a.level)[0];
  if (runs.length === 0) return null;
  return `${counted(wins.length, 'win')} in ${counted(runs.length, 'run')}${hardest ? `. Best: ${hardest.levelName}` : ''}`;
}

/** All there is to know of a class before playing it. */
export function Playbill({ hero }: { hero: ClassView }): JSX.Element {
  const record = recordOf(hero.id);
  return (
    <article class="playbill parchment scrolls" aria-label={hero.name}>
      <header class="row">
        <h2 class="bill-title">{hero.name}</h2>
        <span class="playbill-figure push-right">
          <Icon art="hearts" /> {hero.health} health
        </span>
        <span class="playbill-figure">
          <Icon art="two-coins" /> {hero.gold} gold
        </span>
      </header>
      {hero.flavour && <p class="direction">{hero.flavour}</p>}
      <p id="playbill-summary">{hero.summary}</p>
      {hero.text.length > 0 && (
        <div>
          <Rules text={hero.text} />
        </div>
      )}
      {hero.items.length > 0 && <h3 class="rubric">Carries</h3>}
      {hero.items.map((item) => (
        <div key={item.id} class="playbill-item">
          <span class="medallion">
            <Icon art={item.art} />
          </span>
          <div>
            <b>{item.name}:</b> <Rules text={item.text} class="run-on" />
          </div>
        </div>
      ))}
      <h3 class="rubric">Starting deck</h3>
      <div class="chips">
        {hero.deck.map(({ card, copies }) => (
          <CardChip key={card.name} card={card} copies={copies} />
        ))}
      </div>
      {record && <p class="hint">{record}</p>}
    </article>
  );
}
