import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { CombatantView, MatchView, PlayPreview } from '../../../engine/view/types';
import { figureIn, Puppet } from '../../stage';
import { classes, tip } from '../../ui';
import { combatantLabel, combatantTips, forecastSentence } from '../common/wording';
import type { Controls } from '../input/controls';
import { clickPoint } from '../input/pointer';
import { Forecast, Intent } from './intents';
import { Chips, HealthBar } from './vitals';

/** The fallen keep their places, so that the others don't jump, until the row would be longer than this. */
const PLACES = 5;

interface FighterProps {
  combatant: CombatantView;
  /** Its health if the card in question were played. */
  foreseen: number | undefined;
  uncertain: boolean;
  controls: Controls;
  forecast?: MatchView['forecast'] | null;
}

function Combatant({ combatant, foreseen, uncertain, controls, forecast }: FighterProps): JSX.Element {
  const { index, name, presence, rank, art, flipArt, intent } = combatant;
  const ref = useRef<HTMLDivElement>(null);
  const wasGone = useRef(false);
  const gone = presence !== 'alive';
  useLayoutEffect(() => {
    if (gone) figureIn(ref.current)?.fall(presence === 'fled' ? 0 : index === 0 ? -1 : 1);
    else if (wasGone.current) figureIn(ref.current)?.rise();
    wasGone.current = gone;
  }, [gone]);

  const targeted = controls.target.value === index;
  const chips = useMemo(() => <Chips of={combatant} />, [combatant.effects, combatant.counters]);
  const tips = tip(() => (controls.held.value ? [] : combatantTips(combatant)));
  return (
    <div
      ref={ref}
      class={classes(
        'fighter',
        index > 0 && 'enemy',
        `rank-${rank.toLowerCase()}`,
        gone && 'gone',
        targeted && 'targeted',
      )}
      data-fighter={index}
    >
      <div class="fighter-above">
        <div class="fighter-omen">
          {intent && <Intent intent={intent} />}
          {forecast && <Forecast forecast={forecast} />}
        </div>
        <button
          type="button"
          class="fighter-body"
          aria-label={`${combatantLabel(combatant)} ${forecast ? forecastSentence(forecast) : ''}`.trim()}
          onClick={(event) => index > 0 && !clickPoint(event) && controls.useHeld(index)}
          {...tips}
          onFocus={(event) => {
            if (index > 0 && controls.held.peek()) controls.target.value = index;
            tips.onFocus(event);
          }}
        >
          <Puppet art={art} flip={flipArt} lit={targeted} />
        </button>
      </div>
      <div class="fighter-below" aria-hidden="true">
        <HealthBar of={combatant} foreseen={foreseen} uncertain={uncertain} />
        <div class="fighter-name" style={{ '--letters': name.length }}>
          {name}
        </div>
        {chips}
      </div>
    </div>
  );
}

function onStage(enemies: readonly CombatantView[]): CombatantView[] {
  let surplus = enemies.length - PLACES;
  return enemies.filter(({ presence }) => presence === 'alive' || surplus-- <= 0);
}

interface FieldProps {
  combatants: readonly CombatantView[];
  /** `null` while it would be out of date. */
  forecast: MatchView['forecast'] | null;
  preview: PlayPreview | null;
  controls: Controls;
}

export function Field({ combatants, forecast, preview, controls }: FieldProps): JSX.Element {
  const [hero, ...enemies] = combatants;
  const propsOf = (combatant: CombatantView): FighterProps => {
    const health = preview?.health[combatant.index];
    const foreseen = health === combatant.health ? undefined : health;
    return { combatant, controls, foreseen, uncertain: foreseen !== undefined && Boolean(preview?.uncertain) };
  };
  return (
    <div class="fight">
      <section class="hero-side" aria-label="Hero">
        {hero && <Combatant {...propsOf(hero)} forecast={forecast} />}
      </section>
      <section class="enemy-side" aria-label="Enemies">
        {onStage(enemies).map((enemy) => (
          <Combatant key={enemy.index} {...propsOf(enemy)} />
        ))}
      </section>
    </div>
  );
}
