/** What each trigger is called in rules text. */

import type { Trigger, TriggerName } from '../match/triggers';
import { pileName } from './cards';
import { fact, is, type Moment, type Statement } from './clause';
import type { TextContext } from './context';
import { term } from './names';
import { mass, type Noun, type Phrase, t } from './phrase';
import { orbEvent } from './rows';
import { HOLDER, possessive, possessivePronoun, thing, type Who, YOUR } from './who';

/** Who an event happens to, and what `When` says of its card, effect or damage. */
export interface EventParts {
  context: TextContext;
  who: Who;
  /** "this", "an Attack", "another card". */
  card: Phrase;
  /** The cards that count, if not all do. */
  cards?: Noun;
  /** The effect, resource, orb or row, by name and by ID. */
  effect?: Phrase;
  aboutId?: string;
  damageType?: Phrase;
  /** The noun with any bound on its amount: "at least 10 health". */
  sized(noun: Noun): Phrase;
}

const moment =
  (edge: Moment['edge'], period: Moment['period']) =>
  ({ who, context: { holder } }: EventParts): Moment => ({
    kind: 'moment',
    edge,
    period,
    whose: who,
    recurs: period === 'act' || holder === 'Item' || holder === 'Class',
  });

const would = (who: Who, verb: string, object?: Phrase): Statement => fact(who, verb, object, { mood: 'would' });

const cannot = (who: Who, verb: string, object?: Phrase): Statement =>
  fact(who, verb, object, { mood: 'can', negated: true });

const unblocked = ({ sized, damageType }: EventParts): Phrase => sized(mass(['unblocked', damageType, 'damage']));

const toHit = ({ damageType }: EventParts): Phrase => damageType && t`to ${damageType} damage`;

const handOf = (who: Who): Phrase => (who.role === 'You' ? pileName('Hand') : [possessive(who), 'hand']);

const AT_TURN_END = t`at the end of ${YOUR} turn`;

/** What `EventAmount` is called: "the health lost". */
export const eventAmountName = (trigger: Trigger | undefined): Phrase => [
  'the',
  trigger?.facts.amount?.of,
  trigger?.facts.amount?.done,
];

export const EVENTS: Record<TriggerName, (parts: EventParts) => Statement | Moment> = {
  CardPlay: ({ who, card }) => fact(who, 'play', card),
  Draw: ({ who, card }) => fact(who, 'draw', card),
  Discard: ({ who, card }) => fact(who, 'discard', card),
  Exhaust: ({ who, card }) => (who.role === 'You' ? is(thing(card), 'exhausted') : fact(who, 'exhaust', card)),
  CardAdded: ({ who, card }) => fact(who, 'gain', card),
  Shuffle: ({ who }) => fact(who, 'reshuffle'),
  TurnStart: moment('start', 'turn'),
  TurnStartBeforeDraw: (parts) => ({ ...moment('start', 'turn')(parts), isBeforeDrawing: true }),
  HandEmpty: ({ who }) => is(thing(handOf(who)), 'empty'),
  CardFinished: ({ who, card }) => fact(who, 'finish', ['playing', card]),
  TurnEnd: moment('end', 'turn'),
  MatchStart: (parts) =>
    parts.who.isOwner || parts.who.role === 'You'
      ? moment('start', 'match')(parts)
      : fact(parts.who, 'start', 'the match'),
  MatchEnd: (parts) => (parts.who.role === 'You' ? moment('end', 'match')(parts) : fact(parts.who, 'win', 'the match')),
  ActStart: (parts) => (parts.who.role === 'You' ? moment('start', 'act')(parts) : fact(parts.who, 'start', 'an act')),
  Attacked: ({ who, damageType }) => is(who, ['attacked', damageType && t`with ${damageType} damage`]),
  DamageTaken: (parts) => fact(parts.who, 'take', unblocked(parts)),
  DamageDealt: (parts) => fact(parts.who, 'deal', unblocked(parts)),
  HealthLost: ({ who, sized }) => fact(who, 'lose', sized(mass('health'))),
  Heal: ({ who }) => fact(who, 'heal'),
  DefenseGained: ({ who, context }) => fact(who, 'gain', term(context, 'Defense')),
  BuffApplied: ({ who, effect }) => fact(who, 'gain', effect ?? 'a buff'),
  DebuffApplied: ({ who, effect }) => fact(who, 'receive', effect ?? 'a debuff'),
  DebuffGiven: ({ who, effect }) => fact(who, 'apply', effect ?? 'a debuff'),
  WeaponUsed: ({ who }) => fact(who, 'use', [who.role === 'You' ? YOUR : possessivePronoun(who), 'weapon']),
  ConsumableUsed: ({ who }) => fact(who, 'use', 'a consumable'),
  Kill: ({ who }) => fact(who, 'kill', who.role === 'You' ? 'an enemy' : 'an opponent'),
  Summoned: ({ who }) => is(who, 'summoned'),
  Death: ({ who }) => fact(who, 'die'),
  BeforeHit: ({ who, damageType, sized }) => would(who, 'take', sized(mass([damageType, 'damage']))),
  BeforeHealthLost: (parts) => would(parts.who, 'lose', [parts.sized(mass('health')), toHit(parts)]),
  BeforeHeal: ({ who }) => would(who, 'heal'),
  BeforeBuff: ({ who, effect }) => would(who, 'gain', effect ?? 'a buff'),
  BeforeDebuff: ({ who, effect }) => would(who, 'receive', effect ?? 'a debuff'),
  BeforeDeath: ({ who }) => would(who, 'die'),
  BeforeDraw: ({ who }) => would(who, 'draw', 'a card'),
  BeforeDefenseClears: ({ who, context }) => would(thing([possessive(who), term(context, 'Defense')]), 'clear'),
  BeforeSweep: ({ who, card }) => would(thing(card), 'leave', [handOf(who), AT_TURN_END]),
  BeforeMove: ({ who }) => would(who, 'make', 'a move'),
  RunsOut: () => fact(HOLDER, 'run', 'out'),
  Equip: ({ who }) => fact(who, 'take', HOLDER),
  AddedToDeck: ({ who, card }) => fact(who, 'add', t`${card} to ${pileName('Deck')}`),
  RemovedFromDeck: ({ card }) => is(thing(card), t`removed from ${pileName('Deck')}`),
  CardsSkipped: ({ who }) => fact(who, 'skip', 'a card reward'),
  Rest: ({ who }) => fact(who, 'rest'),
  ResourceGained: ({ who, effect }) => fact(who, 'gain', effect ?? 'a resource'),
  ResourceSpent: ({ who, effect }) => fact(who, 'spend', effect ?? 'a resource'),
  OrbAdded: ({ context, who, aboutId }) => orbEvent(context.book, who, 'AddVerb', aboutId),
  OrbSetOff: ({ context, who, aboutId }) => orbEvent(context.book, who, 'SetOffVerb', aboutId),
  ButtonPressed: ({ who }) => fact(who, 'press', 'a button'),
  ShopEntered: ({ who }) => fact(who, 'enter', 'a shop'),
};

/** A trigger that is always cancelled reads as a standing rule. */
export const PROHIBITIONS: Partial<Record<TriggerName, (parts: EventParts) => Statement>> = {
  BeforeHit: ({ who, damageType }) => fact(who, 'take', ['no', damageType, 'damage']),
  BeforeHealthLost: (parts) => cannot(parts.who, 'lose', ['health', toHit(parts)]),
  BeforeHeal: ({ who }) => cannot(who, 'heal'),
  BeforeBuff: ({ who, effect }) => cannot(who, 'gain', effect ?? 'buffs'),
  BeforeDebuff: ({ who, effect }) => cannot(who, 'receive', effect ?? 'debuffs'),
  BeforeDeath: ({ who }) => cannot(who, 'die'),
  BeforeDraw: ({ who }) => cannot(who, 'draw', 'cards'),
  BeforeDefenseClears: ({ who, context }) =>
    fact(who, 'keep', [possessive(who), term(context, 'Defense'), 'from turn to turn']),
  BeforeSweep: ({ who, cards }) => fact(who, 'keep', [cards ? ['each', cards.one] : handOf(who), AT_TURN_END]),
  BeforeMove: ({ who }) => fact(who, 'skip', [possessive(who), 'move']),
};
