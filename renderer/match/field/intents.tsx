import './intents.css';
import type { JSX } from 'preact';
import type { CombatantView, IntentView, MatchView } from '../../../engine/view/types';
import { classes, Icon, tip } from '../../ui';
import { DAMAGE_TYPES, INTENT_ICONS } from '../common/icons';
import { forecastSentence, hitLabel, intentTip, range, withMoves } from '../common/wording';

const Doubt = (): JSX.Element => <span class="intent-doubt">?</span>;

/** What an enemy will do next. A question mark follows what may not happen, or ends a sign that is only a guess. */
export function Intent({ intent, of }: { intent: IntentView; of?: CombatantView }): JSX.Element {
  const { kinds, doubtfulKinds, hits, certainty, stopped } = intent;
  const signs = kinds.filter((kind) => (kind !== 'Attack' && kind !== 'Other') || hits.length === 0);
  const isGuess = certainty === 'guess';
  return (
    <div
      class={classes('intent', stopped === 'gone' && 'void', stopped === 'waits' && 'waiting')}
      {...tip(() => (of ? withMoves(of, [intentTip(intent)]) : [intentTip(intent)]))}
    >
      {hits.map((hit, index) => (
        <span class={`intent-hit ${DAMAGE_TYPES[hit.damageType].tone}`} key={index}>
          <Icon art={DAMAGE_TYPES[hit.damageType].attack} />
          {hitLabel(hit)}
          {!isGuess && hit.times === 1 && hit.leastTimes === 0 && <Doubt />}
        </span>
      ))}
      {signs.map((kind) => (
        <span class="intent-hit" key={kind}>
          <Icon art={stopped === 'prevented' ? 'sleepy' : INTENT_ICONS[kind]} class={`sign-${kind.toLowerCase()}`} />
          {!isGuess && doubtfulKinds.includes(kind) && <Doubt />}
        </span>
      ))}
      {isGuess && <Doubt />}
    </div>
  );
}

/** How far a rule such as "every fourth card" has counted. */
export function Countdown({
  count,
  every,
  of,
}: CombatantView['countdowns'][number] & { of: CombatantView }): JSX.Element {
  return (
    <div
      class={classes('intent countdown', count === every - 1 && 'due')}
      {...tip(() => withMoves(of, [{ name: `Counted ${count} of ${every}`, text: of.text }]))}
    >
      <Icon art="hourglass" />
      {count}/{every}
    </div>
  );
}

/** What ending the turn now would cost the hero. */
export function Forecast({ forecast }: Pick<MatchView, 'forecast'>): JSX.Element | null {
  const { incoming, leastIncoming, healthLost, leastLost, lethal, unfinished } = forecast;
  if (incoming === 0 && healthLost <= 0 && !unfinished) return null;
  return (
    <div
      class={classes('intent forecast', lethal && 'lethal')}
      {...tip(() => [{ name: 'Forecast', text: forecastSentence(forecast) }])}
    >
      {lethal && <Icon art="death-skull" />}
      <span>
        {incoming > 0 && `Incoming ${range(leastIncoming, incoming)} · `}
        {lethal && (leastLost === undefined ? 'lethal' : 'may be lethal')}
        {!lethal && healthLost <= 0 && (unfinished ? 'Incoming ?' : <b class="safe">all blocked</b>)}
        {!lethal && healthLost > 0 && (
          <>
            you lose <b class="loss">{range(leastLost, healthLost)}</b>
          </>
        )}
      </span>
    </div>
  );
}
