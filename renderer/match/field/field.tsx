import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { LIVING_ALLY_LIMIT } from '../../../engine/match/limits';
import type { CombatantView, MatchView, PlayPreview } from '../../../engine/view/types';
import { figureIn, Puppet } from '../../stage';
import { classes, tip } from '../../ui';
import { combatantLabel, combatantTips, forecastSentence } from '../common/wording';
import type { Controls } from '../input/controls';
import { clickPoint } from '../input/pointer';
import { Countdown, Forecast, Intent } from './intents';
import { OrbRow } from './orb-row';
import { Chips, HealthBar } from './vitals';

/** Dead enemies keep their places, so that the others do not jump, until the row is longer than this. */
const PLACES = 5;

interface CombatantProps {
  combatant: CombatantView;
  /** Its health after the previewed card. */
  previewHealth: number | undefined;
  uncertain: boolean;
  controls: Controls;
  forecast?: MatchView['forecast'] | null;
  rows?: MatchView['rows'];
}

function Combatant({ combatant, previewHealth, uncertain, controls, forecast, rows }: CombatantProps): JSX.Element {
  const { index, side, name, presence, rank, art, flipArt, intent } = combatant;
  const ref = useRef<HTMLDivElement>(null);
  const wasGone = useRef(false);
  const gone = presence !== 'alive';
  useLayoutEffect(() => {
    if (gone) figureIn(ref.current)?.fall(presence === 'fled' ? 0 : side === 'enemy' ? 1 : -1);
    else if (wasGone.current) figureIn(ref.current)?.rise();
    wasGone.current = gone;
  }, [gone]);
  useLayoutEffect(() => {
    // Each new phase makes an entrance.
    if (combatant.phase && !gone) figureIn(ref.current)?.rise();
  }, [combatant.phase]);

  const targeted = controls.target.value === index;
  const isAimable = (): boolean => controls.aimedSide() === side;
  const chips = useMemo(() => <Chips of={combatant} />, [combatant.passives, combatant.effects, combatant.counters]);
  const tips = tip(() => (controls.held.value ? [] : combatantTips(combatant)));
  return (
    <div
      ref={ref}
      class={classes(
        'combatant',
        side !== 'hero' && side,
        `rank-${rank.toLowerCase()}`,
        gone && 'gone',
        targeted && 'targeted',
      )}
      data-combatant={index}
    >
      <div class="combatant-above">
        <div class="combatant-intent">
          {intent && <Intent intent={intent} of={combatant} />}
          {combatant.countdowns.map((countdown, place) => (
            <Countdown key={place} {...countdown} of={combatant} />
          ))}
          {forecast && <Forecast forecast={forecast} />}
        </div>
        {rows?.map((row) => (
          <OrbRow key={row.id} row={row} />
        ))}
        <button
          type="button"
          class="combatant-body"
          aria-label={`${combatantLabel(combatant)} ${forecast ? forecastSentence(forecast) : ''}`.trim()}
          onClick={(event) => isAimable() && !clickPoint(event) && controls.useHeld(index)}
          {...tips}
          onFocus={(event) => {
            if (isAimable() && controls.held.peek()) controls.target.value = index;
            tips.onFocus(event);
          }}
        >
          <Puppet art={art} flip={flipArt} tint={combatant.tint} lit={targeted} />
        </button>
      </div>
      <div class="combatant-below" aria-hidden="true">
        <HealthBar of={combatant} previewHealth={previewHealth} uncertain={uncertain} />
        <div class="combatant-name" style={{ '--letters': name.length }}>
          {name}
        </div>
        {chips}
      </div>
    </div>
  );
}

function onStage(row: readonly CombatantView[], places: number): CombatantView[] {
  let surplus = row.length - places;
  return row.filter(({ presence }) => presence === 'alive' || surplus-- <= 0);
}

interface FieldProps {
  combatants: readonly CombatantView[];
  rows: MatchView['rows'];
  /** `null` while it would be out of date. */
  forecast: MatchView['forecast'] | null;
  preview: PlayPreview | null;
  controls: Controls;
}

export function Field({ combatants, rows, forecast, preview, controls }: FieldProps): JSX.Element {
  const [hero] = combatants;
  const enemies = onStage(
    combatants.filter(({ side }) => side === 'enemy'),
    PLACES,
  );
  const allies = onStage(
    combatants.filter(({ side }) => side === 'ally'),
    LIVING_ALLY_LIMIT,
  );
  const propsOf = (combatant: CombatantView): CombatantProps => {
    const health = preview?.health[combatant.index];
    const previewHealth = health === combatant.health ? undefined : health;
    return {
      combatant,
      controls,
      previewHealth,
      uncertain: Boolean(preview?.unfinished || (previewHealth !== undefined && preview?.uncertain)),
    };
  };
  return (
    <div class={classes('fight', allies.length > 0 && 'with-allies')} style={{ '--allies': allies.length }}>
      <section class="hero-side" aria-label="Hero">
        {hero && <Combatant {...propsOf(hero)} forecast={forecast} rows={rows} />}
      </section>
      {allies.length > 0 && (
        <section class="ally-side" aria-label="Allies">
          {allies.map((ally) => (
            <Combatant key={ally.index} {...propsOf(ally)} />
          ))}
        </section>
      )}
      <section class="enemy-side" aria-label="Enemies">
        {enemies.map((enemy) => (
          <Combatant key={enemy.index} {...propsOf(enemy)} />
        ))}
      </section>
    </div>
  );
}
