import { namesMove, plainText } from '../../../engine/spans';
import type {
  CombatantView,
  EffectView,
  IntentHit,
  IntentView,
  MatchView,
  PassiveView,
} from '../../../engine/view/types';
import { type Tip, withTerms } from '../../ui';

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

export const passiveTip = ({ name, art, text }: PassiveView): Tip => ({ name, art, text, note: 'Always' });

/** The tips and their terms, and then the combatant's moves that they name. */
export function withMoves({ namedMoves }: CombatantView, tips: readonly Tip[]): Tip[] {
  const all = withTerms(tips);
  const texts = all.flatMap(({ text }) => (typeof text === 'object' ? text : []));
  const moves = namedMoves.filter(({ name }) => namesMove(texts, name) && !tips.some((tip) => tip.name === name));
  return [...all, ...moves.map((move) => ({ ...move, note: 'Move' }))];
}

export function combatantTips(combatant: CombatantView): Tip[] {
  const { name, passives, flavour, rank, side, intent, effects } = combatant;
  const note = side === 'ally' ? 'Ally' : rank === 'Normal' ? undefined : rank;
  return withMoves(combatant, [
    ...(flavour || !intent ? [{ name, flavour, note }] : []),
    ...passives.map(passiveTip),
    ...(intent ? [intentTip(intent)] : []),
    ...shownEffects(effects).map(effectTip),
  ]);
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
  passives,
  namedMoves,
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
  const rules = [
    ...passives.map(({ name, text }) => ` Always, ${name}: ${plainText(text)}`),
    ...namedMoves.map(({ name, text }) => ` The move ${name}: ${plainText(text)}`),
  ];
  return `${facts.join(', ')}.${rules.join('')}${intent ? ` Next move, ${intent.name}: ${plainText(intent.text)}` : ''}`;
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
