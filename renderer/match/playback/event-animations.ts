// One animation for each type of match event. Each starts its movement and sound, and returns how long `Playback`
// should wait before the next event. An event with no entry takes no time.

import type { MatchEvent } from '../../../engine/match/events';
import type { CardCopy } from '../../../engine/match/state/state';
import type { CardView, EffectView } from '../../../engine/view/types';
import { playSound } from '../../sound';
import { burst, figureIn, jolt, type Point, ripple, slash } from '../../stage';
import {
  cardButton,
  centreStage,
  combatantElement,
  energyElement,
  holderElement,
  pointOf,
  resourceElement,
  rowElement,
} from '../common/elements';
import { DAMAGE_TYPES } from '../common/icons';
import { type CardFlights, flyShuffle } from './card-flights';
import type { LastingChanged } from './view-after';
import { flash, pop, showBanner } from './visual-effects';
import { showRewrite, showSpeech } from './writing';

export interface AnimationContext {
  flights: CardFlights;
  card(index: number): CardView | undefined;
  copy(copy: CardCopy): CardView;
  effect(id: string, stacks: number): EffectView;
  lasting(event: LastingChanged): EffectView;
  /** Whether the enemies' turn had already begun before this event. */
  enemiesActing: boolean;
}

type EventOf<Type> = Extract<MatchEvent, { type: Type }>;

/** Shows one event, and returns the milliseconds to wait before the next. */
type EventAnimation<Type> = (event: EventOf<Type>, context: AnimationContext) => number;

const HEAVY_HIT = 15;

const figureOf = (who: number) => figureIn(combatantElement(who));
const chestOf = (who: number): Point => figureOf(who)?.chest ?? centreStage();
/** The hero faces right, and the enemies left. */
const facing = (who: number): number => (combatantElement(who)?.classList.contains('enemy') ? -1 : 1);
const signed = (amount: number): string => (amount < 0 ? `−${-amount}` : `+${amount}`);

function showHit({ who, damageType, absorbed, lost }: EventOf<'Hit'>): number {
  const [at, { tone, colour, shield }] = [chestOf(who), DAMAGE_TYPES[damageType]];
  if (lost > 0 || absorbed === 0) pop(at, String(lost), 'harm');
  if (absorbed > 0) pop(at, `${absorbed} blocked`, tone, shield);
  if (lost === 0) {
    ripple(at, colour);
    figureOf(who)?.guard();
    playSound('blocked');
    return 190;
  }
  figureOf(who)?.flinch(-facing(who));
  if (damageType === 'Physical') slash(at);
  else ripple(at, colour);
  burst(at, damageType === 'Physical' ? '#ff6a3d' : colour, Math.min(26, 8 + lost));
  if (lost >= HEAVY_HIT) jolt(0.45);
  playSound(lost >= HEAVY_HIT ? 'heavyHit' : damageType === 'Physical' ? 'hit' : 'spell');
  return 220;
}

const ANIMATIONS: { [Type in MatchEvent['type']]?: EventAnimation<Type> } = {
  TurnStarted({ who, turn, isAlly }, { enemiesActing }) {
    if (isAlly || (who !== 0 && enemiesActing)) return 120;
    if (who !== 0 || turn > 1) showBanner(who === 0 ? 'Your turn' : 'Enemies’ turn');
    if (who === 0) playSound('turn');
    return who === 0 ? 120 : 380;
  },
  CardPlayed() {
    playSound('play');
    return 110;
  },
  CardMoved(event, { flights, card }) {
    const isNews = flights.move(event, () => card(event.card));
    if (event.to === 'inPlay') return 0;
    playSound(event.to === 'hand' ? 'draw' : event.to === 'exhaustPile' ? 'exhaust' : 'discard');
    return isNews ? 260 : event.to === 'hand' ? 75 : 35;
  },
  CardChanged({ card, rewrite, cause }, { copy }) {
    if (!rewrite) return 0;
    playSound('page');
    // A card that an enemy writes on may already have its place in the next hand, where it is still unseen.
    const inHand = cause?.owner === 0 && cardButton(card)?.querySelector('canvas');
    if (inHand) flash(inHand);
    else showRewrite(copy(rewrite.before), copy(rewrite.after));
    return inHand ? 120 : 650;
  },
  Spoke({ who, text }) {
    showSpeech(who, text);
    return 250;
  },
  Shuffled({ count }) {
    flyShuffle(count);
    playSound('shuffle');
    return 260;
  },
  ItemUsed({ id }) {
    flash(holderElement(id, 0));
    playSound('trigger');
    return 60;
  },
  MoveMade({ who, name }) {
    const { x, y } = chestOf(who);
    // Shown at the place of the intent.
    pop({ x: x + 1, y: y - ((figureOf(who)?.y ?? y) - y) * 0.8 }, name, 'note');
    figureOf(who)?.hop();
    return 300;
  },
  Fired({ cause }) {
    const icon = cause ? holderElement(cause.id, cause.owner) : null;
    if (!icon) return 0;
    flash(icon);
    playSound('trigger');
    return 110;
  },
  Hit: showHit,
  HealthLost({ who, amount }) {
    pop(chestOf(who), String(amount), 'harm');
    figureOf(who)?.flinch(-facing(who) / 2);
    playSound('wound');
    return 220;
  },
  Healed({ who, amount }) {
    pop(chestOf(who), signed(amount), 'heal', 'hearts');
    burst(chestOf(who), '#b6ffa0', 14, -5);
    playSound('heal');
    return 220;
  },
  MaxHealthChanged({ who, amount }) {
    pop(chestOf(who), `${signed(amount)} maximum`, amount > 0 ? 'heal' : 'debuff', 'hearts');
    return 200;
  },
  DefenseChanged({ who, damageType, amount }) {
    if (amount <= 0) return 0;
    const { tone, colour, shield } = DAMAGE_TYPES[damageType];
    pop(chestOf(who), signed(amount), tone, shield);
    ripple(chestOf(who), colour);
    figureOf(who)?.guard();
    playSound('defend');
    return 150;
  },
  EffectChanged({ who, id, amount, stacks }, { effect }) {
    if (amount * stacks <= 0) return 0;
    const view = effect(id, stacks);
    return showGain(who, `${signed(amount)} ${view.name}`, view);
  },
  LastingChanged: (event, { lasting }) =>
    event.amount > 0 ? showGain(event.who, event.lasting.name, lasting(event)) : 0,
  EnergyChanged({ amount, cause }) {
    if (amount <= 0 || !cause) return 0;
    flash(energyElement());
    playSound('energy');
    return 80;
  },
  ResourceChanged({ id, amount, cause }) {
    if (amount <= 0 || !cause) return 0;
    flash(resourceElement(id));
    playSound('energy');
    return 80;
  },
  OrbAdded({ row }) {
    flash(rowElement(row)?.querySelector('.empty') ?? null);
    playSound('buff');
    return 130;
  },
  OrbRemoved({ row, place }) {
    const orb = rowElement(row)?.children[place];
    if (orb instanceof HTMLElement) burst(pointOf(orb), orb.style.getPropertyValue('--colour') || '#fff0b0', 14, 0);
    return 60;
  },
  OrbSetOff() {
    playSound('trigger');
    return 120;
  },
  SlotsChanged({ row }) {
    flash(rowElement(row));
    return 120;
  },
  ButtonPressed({ name }) {
    pop(chestOf(0), name, 'note');
    figureOf(0)?.hop();
    playSound('trigger');
    return 150;
  },
  GoldChanged({ amount }) {
    pop(chestOf(0), signed(amount), 'gold', 'two-coins');
    playSound('coin');
    return 150;
  },
  Prevented({ who }) {
    pop(chestOf(who), 'Prevented', 'note');
    playSound('blocked');
    return 220;
  },
  Summoned() {
    playSound('page');
    return 350;
  },
  Died({ who }) {
    burst(chestOf(who), '#2a1210', 24, 5);
    playSound('fall');
    return 420;
  },
  Fled({ who }) {
    pop(chestOf(who), 'Fled', 'note');
    playSound('step');
    return 350;
  },
  ChainCut() {
    pop(centreStage(), 'An endless chain was cut: see the log', 'note');
    return 0;
  },
  MatchEnded: () => 350,
};

export function animateEvent(event: MatchEvent, context: AnimationContext): number {
  return (ANIMATIONS[event.type] as EventAnimation<MatchEvent['type']> | undefined)?.(event, context) ?? 0;
}

/**
 * Starts the attacker's lunge before the damage is shown. Returns its length in milliseconds, or 0 for other events.
 */
export function windUp(event: MatchEvent): number {
  if (event.type !== 'Hit' || !event.attack) return 0;
  figureOf(event.source)?.lunge(facing(event.source));
  return 130;
}

function showGain(who: number, text: string, { art, classification }: EffectView): number {
  const tone = classification === 'Buff' ? 'buff' : 'debuff';
  pop(chestOf(who), text, tone, art);
  burst(chestOf(who), tone === 'buff' ? '#fff0b0' : '#a9e06a', 10, tone === 'buff' ? -5 : 5);
  playSound(tone);
  return 190;
}
