import './intents.css';
import type { JSX } from 'preact';
import type { IntentView, MatchView } from '../../../engine/view/types';
import { classes, Icon, tip } from '../../ui';
import { DAMAGE_TYPES, INTENT_ICONS } from '../common/icons';
import { forecastSentence, intentTip } from '../common/wording';

/** What an enemy will do next. */
export function Intent({ intent }: { intent: IntentView }): JSX.Element {
  const signs = intent.kinds.filter((kind) => kind !== 'Attack' || intent.hits.length === 0);
  if (intent.kinds.length + intent.hits.length === 0) signs.push('Other');
  return (
    <div class="intent" {...tip(() => [intentTip(intent)])}>
      {intent.hits.map(({ amount, times, damageType }, index) => (
        <span class={`intent-hit ${DAMAGE_TYPES[damageType].tone}`} key={index}>
          <Icon art={DAMAGE_TYPES[damageType].attack} />
          {times > 1 ? `${amount}×${times}` : amount}
        </span>
      ))}
      {signs.map((kind) => (
        <Icon art={INTENT_ICONS[kind]} class={kind.toLowerCase()} key={kind} />
      ))}
    </div>
  );
}

/** What ending the turn now would cost the hero. */
export function Forecast({ forecast }: Pick<MatchView, 'forecast'>): JSX.Element | null {
  const { incoming, healthLost, leastLost, lethal } = forecast;
  if (incoming === 0 && healthLost <= 0) return null;
  const loss = leastLost === undefined ? healthLost : `${leastLost} to ${healthLost}`;
  return (
    <div
      class={classes('intent forecast', lethal && 'lethal')}
      {...tip(() => [{ name: 'Forecast', text: forecastSentence(forecast) }])}
    >
      {lethal && <Icon art="death-skull" />}
      <span>
        {incoming > 0 && `Incoming ${incoming} · `}
        {lethal && (leastLost === undefined ? 'lethal' : 'may be lethal')}
        {!lethal && healthLost <= 0 && <b class="safe">all blocked</b>}
        {!lethal && healthLost > 0 && (
          <>
            you lose <b class="loss">{loss}</b>
          </>
        )}
      </span>
    </div>
  );
}
