import { plainText } from '../../../engine/spans';
import type { CombatantView, EffectView, IntentHit, IntentView, MatchView } from '../../../engine/view/types';
import type { Tip } from '../../ui';

export const effectTip = ({ name, stacks, text, art, classification }: EffectView): Tip => ({
  name: `${name} ${stacks}`,
  text,
  art,
  note: classification,
});

export const range = (least: number | undefined, most: number, joint = '–'): string =>
  least === undefined ? `${most}` : `${least}${joint}${most}`;

export const hitLabel = ({ amount, leastAmount, times, leastTimes }: IntentHit): string =>
  range(leastAmount, amount) + (times > 1 ? `×${range(leastTimes, times)}` : '');

export const intentTip = ({ name, text }: IntentView): Tip => ({ name, text, note: 'Next move' });

export function combatantTips({ name, text, flavour, rank, intent, effects }: CombatantView): Tip[] {
  return [
    ...(text.length > 0 || flavour || !intent
      ? [{ name, text, flavour, note: rank === 'Normal' ? undefined : rank }]
      : []),
    ...(intent ? [intentTip(intent)] : []),
    ...effects.map(effectTip),
  ];
}

/** Everything that the stage shows about a combatant, for a screen reader. */
export function combatantLabel({ name, health, maxHealth, defense, effects, counters, intent }: CombatantView): string {
  const facts = [
    name,
    `${health} of ${maxHealth} health`,
    ...Object.entries(defense).flatMap(([type, amount]) =>
      amount > 0 ? [`${amount} ${type.toLowerCase()} Defense`] : [],
    ),
    ...effects.map((effect) => `${effect.name} ${effect.stacks}`),
    ...counters.map((counter) => `${counter.name} ${counter.value}`),
  ];
  return `${facts.join(', ')}.${intent ? ` Next move, ${intent.name}: ${plainText(intent.text)}` : ''}`;
}

export function forecastSentence({
  incoming,
  leastIncoming,
  healthLost,
  leastLost,
  lethal,
  uncertain,
}: MatchView['forecast']): string {
  const [would, from] = leastLost === undefined ? ['would', ''] : ['could', `${leastLost} to `];
  const loss = lethal ? `that ${would} kill you` : `you would lose ${from}${healthLost} health`;
  const caveat = uncertain ? ', as far as chance can be foreseen' : '';
  return `If you end your turn now, ${range(leastIncoming, incoming, ' to ')} damage comes at you and ${loss}${caveat}.`;
}
