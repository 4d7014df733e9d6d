/**
 * Finds what wears off before it can matter. A round is a ring of moments. An effect is void if, going round from the
 * moment when it is applied, its decay comes before any moment at which one of its components could act.
 */
import type { EffectDefinition } from '../../../kinds/effect';
import type { ComponentData } from '../../../schema/shapes';
import { addBonus } from '../../../vocabulary/components/cards/add-bonus';
import { playCards } from '../../../vocabulary/components/cards/play-cards';
import { upgradeCards } from '../../../vocabulary/components/cards/upgrade-cards';
import { applyEffect } from '../../../vocabulary/components/combat/apply-effect';
import { pathIn, withNested } from '../../nodes';
import { aimsAtOpponent, type Site, type Suspicion } from './suspicion';

/** The moments of one side's turn. The hero's come first, then the enemies', then the end of the round. */
const TURN = { Refill: 0, TurnStart: 1, TurnStartDecay: 2, Act: 3, TurnEnd: 4, TurnEndDecay: 5 } as const;
const ENEMIES = 6;
const ROUND_END = 12;
const ROUND = 13;

const momentOf = (name: keyof typeof TURN, isHero: boolean): number => TURN[name] + (isHero ? 0 : ENEMIES);

function ownerIsHero({ holder, definition }: Site): boolean | undefined {
  // An ally's turn is neither side's.
  if (definition.Kind === 'Enemy' && definition.Side === 'Hero') return undefined;
  return holder === 'Effect' || holder === 'Option' ? undefined : holder !== 'Move' && holder !== 'Enemy';
}

function runsAt({ top, trigger }: Site, isHero: boolean): number | undefined {
  if (!trigger) return momentOf('Act', isHero);
  const isTurnEdge = trigger.name === 'TurnStart' || trigger.name === 'TurnEnd';
  return isTurnEdge ? momentOf(trigger.name, isHero !== (top.data.Of === 'Opponents')) : undefined;
}

/** When a component of an effect can act. `undefined` is at any time. */
function actsAt(component: ComponentData, onHero: boolean): number | undefined {
  const { Trigger, Stat, From, Of = 'Self' } = component as Record<string, unknown>;
  if (Of !== 'Self') return undefined;
  if (Trigger === 'TurnStart' || Trigger === 'TurnEnd') return momentOf(Trigger, onHero);
  if (Trigger !== undefined) return Trigger === 'CardPlay' ? TURN.Act : undefined;
  if (Stat === 'EnergyPerTurn' || Stat === 'CardsPerTurn') return TURN.Refill;
  if (Stat === 'CardCost') return TURN.Act;
  if (From !== 'Attacks') return undefined;
  return Stat === 'DamageDealt' || Stat === 'DamageTaken'
    ? momentOf('Act', onHero === (Stat === 'DamageDealt'))
    : undefined;
}

function wearsOff(
  { Decay, DecayBy, Components }: EffectDefinition,
  stacks: unknown,
  at: number,
  onHero: boolean,
): boolean {
  if (Decay === 'None' || Components.length === 0 || (DecayBy !== 'All' && stacks !== 1)) return false;
  // What is gained during the enemies' turn skips that round's decay.
  if (Decay === 'RoundEnd' && at >= ENEMIES) return false;
  const after = (moment: number): number => (moment - at + ROUND) % ROUND;
  const decay = after(Decay === 'RoundEnd' ? ROUND_END : momentOf(`${Decay}Decay`, onHero));
  return Components.every((component) => {
    const moment = actsAt(component, onHero);
    return moment !== undefined && after(moment) > decay;
  });
}

export function expiresUnused(site: Site): Suspicion[] {
  const { node, data, top } = site;
  const isHero = ownerIsHero(site);
  const at = isHero === undefined ? undefined : runsAt(site, isHero);
  if (at === undefined) return [];
  const isAfterPlay = at >= ENEMIES || (at === TURN.TurnEnd && (node.spec === addBonus || node.spec === upgradeCards));
  if (data.For === 'Turn' && 'Select' in node.spec.fields && isAfterPlay) {
    if (withNested([top]).some(({ spec }) => spec === playCards)) return [];
    const message =
      'This is over before a card can be played: "For": "Turn" ends as the hero\'s next turn starts. Use "Match", or apply an effect that does it at TurnStart.';
    return [{ path: pathIn(node, ['For']), judge: () => message }];
  }
  const onOpponent = aimsAtOpponent(site);
  if (node.spec !== applyEffect || onOpponent === undefined || String(data.Amount).trim().startsWith('-')) return [];
  const judge: Suspicion['judge'] = (surroundings) => {
    const effect = surroundings.effect(String(data.EffectID));
    if (!effect || !wearsOff(effect, data.Amount, at, isHero !== onOpponent)) return undefined;
    const fix = effect.DecayBy === 'All' ? 'Apply it at another time' : 'Apply 2 stacks';
    return `${effect.ID} wears off at ${effect.Decay}, before it can do anything. ${fix}, or give it another Decay.`;
  };
  return [{ path: pathIn(node, ['Amount']), judge }];
}
