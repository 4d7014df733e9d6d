import { plainText } from '../../../engine/spans';
import type { CombatantView, EffectView, IntentHit, IntentView, MatchView } from '../../../engine/view/types';
import type { Tip } from '../../ui';

/** An effect, and how many copies of it are just alike. Only effects that were written in place have copies. */
export type ShownEffect = EffectView & { copies: number };

export function shownEffects(effects: readonly EffectView[]): ShownEffect[] {
  const shown = new Map<string, ShownEffect>();
  for (const effect of effects) {
    const key = JSON.stringify(effect.lasting ? effect : effect.id);
    shown.set(key, { ...effect, copies: (shown.get(key)?.copies ?? 0) + 1 });
  }
  return [...shown.values()];
}

const effectName = ({ name, stacks, lasting, copies }: ShownEffect): string =>
  lasting ? `${name}${copies > 1 ? ` ×${copies}` : ''}` : `${name} ${stacks}`;

export const effectTip = (effect: ShownEffect): Tip => ({
  id: effect.lasting ? undefined : effect.id,
  name: effectName(effect),
  text: effect.text,
  art: effect.art,
  note: effect.isSilenced ? 'Silenced: does nothing' : effect.classification,
});

/** The name of an effect that was written in place does not say what it does. */
const effectLabel = (effect: ShownEffect): string =>
  `${effectName(effect)}${effect.isSilenced ? ' (silenced)' : ''}${effect.lasting ? ` (${plainText(effect.text)})` : ''}`;

export const range = (least: number | undefined, most: number, joint = '–'): string =>
  least === undefined ? `${most}` : `${least}${joint}${most}`;

export const hitLabel = ({ amount, leastAmount, times, leastTimes }: IntentHit): string =>
  range(leastAmount, amount) + (times > 1 ? `×${range(leastTimes, times)}` : '');

export const intentTip = ({ name, text }: IntentView): Tip => ({ name, text, note: 'Next move' });

export function combatantTips({ name, text, flavour, rank, side, intent, effects }: CombatantView): Tip[] {
  return [
    ...(text.length > 0 || flavour || !intent
      ? [{ name, text, flavour, note: side === 'ally' ? 'Ally' : rank === 'Normal' ? undefined : rank }]
      : []),
    ...(intent ? [intentTip(intent)] : []),
    ...shownEffects(effects).map(effectTip),
  ];
}

/** Everything that the stage shows about a combatant, for a screen reader. */
export function combatantLabel({
  name,
  side,
  countdowns,
  health,
  maxHealth,
  defense,
  effects,
  counters,
  intent,
}: CombatantView): string {
  const facts = [
    side === 'ally' ? `${name}, your ally` : name,
    `${health} of ${maxHealth} health`,
    ...Object.entries(defense).flatMap(([type, amount]) =>
      amount > 0 ? [`${amount} ${type.toLowerCase()} Defense`] : [],
    ),
    ...shownEffects(effects).map(effectLabel),
    ...counters.map((counter) => `${counter.name} ${counter.value}`),
    ...countdowns.map(({ count, every }) => `counted ${count} of ${every}`),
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
  hidden,
  unfinished,
}: MatchView['forecast']): string {
  if (hidden) return "You can't see what the enemies intend.";
  if (unfinished) return 'The enemies’ turn is too long to preview.';
  const [would, from] = leastLost === undefined ? ['would', ''] : ['could', `${leastLost} to `];
  const loss = lethal ? `that ${would} kill you` : `you would lose ${from}${healthLost} health`;
  const caveat = uncertain ? ', as far as chance can be foreseen' : '';
  return `If you end your turn now, ${range(leastIncoming, incoming, ' to ')} damage comes at you and ${loss}${caveat}.`;
}
