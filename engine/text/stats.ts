/** How a change to each stat is put: who does what, and which noun the change goes with. */
import type { Stat } from '../match/stats';
import type { TextContext } from './context';
import { defenseNoun, term } from './names';
import { amountOf, aside, listOf, mass, type Noun, noun, type Phrase, t } from './phrase';
import { PLAYER, possessive, thing, toward, type Who } from './who';

interface Modified {
  Stat: Stat;
  AtMost?: unknown;
  DamageType?: 'Physical' | 'Magical' | 'Both';
  From: 'Attacks' | 'OtherDamage' | 'AnyDamage';
}

/** In "you take 50% more damage from attacks": "you", "take", "damage" and "from attacks". */
export interface StatWords {
  /** Left out where it is the card that holds the modifier. */
  subject?: Who;
  verb: string;
  mood?: 'can';
  /** Between the verb and the change. */
  lead?: Phrase;
  noun?: Noun;
  rest?: Phrase;
}

const SHARED_STATS: readonly string[] = [
  'DamageDealt',
  'DamageTaken',
  'DefenseGained',
  'HealingReceived',
] satisfies Stat[];

/** Whether only the hero has this number. */
export const isHeroStat = (stat: string): boolean => !SHARED_STATS.includes(stat);

/** "your Attacks", "your next 2 cards". */
function ownersCards({ owner, nextCards }: TextContext, cards: Noun = noun('card')): Who {
  if (nextCards === undefined) return thing([possessive(owner), cards.many], true);
  return thing([possessive(owner), 'next', nextCards === 1 ? cards.one : amountOf(nextCards, cards)], nextCards !== 1);
}

/** `cards` are the only ones whose numbers change. */
export function statWords(
  context: TextContext,
  { Stat, DamageType = 'Both', From, AtMost }: Modified,
  cards?: Noun,
): StatWords {
  const { owner } = context;
  const isCard = context.holder === 'Card';
  const type = DamageType !== 'Both' && DamageType.toLowerCase();
  const damage = mass([type, 'damage']);
  const defense =
    DamageType === 'Magical'
      ? defenseNoun(context, DamageType)
      : mass([DamageType === 'Physical' && 'Physical', term(context, 'Defense')]);
  const yourCards = isCard ? undefined : ownersCards(context, cards);
  const isYou = owner.role === 'You';
  const player = isYou ? PLAYER : owner;
  const forOwner = !isYou && toward('for', owner);
  const outside = From === 'OtherDamage' ? 'outside attacks' : undefined;
  const evenOutside = From === 'AnyDamage' && aside('even outside attacks');
  const words: Record<Stat, () => StatWords> = {
    DamageDealt() {
      const source = isCard ? thing('each hit') : cards && yourCards;
      if (!source && From === 'Attacks')
        return { subject: thing([possessive(owner), type, 'attacks'], true), verb: 'deal', noun: mass('damage') };
      return { subject: source ?? owner, verb: 'deal', noun: damage, rest: outside ?? (source && evenOutside) };
    },
    DamageTaken() {
      const takes = { subject: owner, verb: 'take', noun: damage };
      if (cards) return { ...takes, rest: [t`from ${cards.many}`, outside ?? evenOutside] };
      if (From !== 'Attacks') return { ...takes, rest: outside ?? 'from any hit' };
      const attacks = AtMost === undefined ? [type, 'attacks'] : ['each', type, 'hit of an attack'];
      return { ...takes, noun: mass('damage'), rest: t`from ${attacks}` };
    },
    DefenseGained: () =>
      isCard || cards
        ? { subject: yourCards, verb: 'give', noun: defense }
        : { subject: owner, verb: 'gain', noun: defense },
    CardCost: () => ({ subject: yourCards, verb: 'cost' }),
    HealingReceived: () => ({ subject: owner, verb: 'heal', noun: mass('health') }),
    EnergyPerTurn: () => ({
      subject: player,
      verb: 'start',
      lead: 'each turn with',
      noun: mass(term(context, 'Energy')),
    }),
    CardsPerTurn: () => ({
      subject: player,
      verb: 'draw',
      noun: noun('card'),
      rest: t`as ${possessive(player)} turn starts`,
    }),
    ShopPrice: () => ({ subject: thing('everything in shops'), verb: 'cost', rest: forOwner }),
    RestHealing: () => ({ subject: thing('resting'), verb: 'restore', noun: mass('health'), rest: forOwner }),
    CardRewardSize: () => ({ subject: thing('rewards', true), verb: 'offer', noun: noun('card'), rest: forOwner }),
    GoldGained: () => ({ subject: thing('fights', true), verb: 'give', noun: mass('gold'), rest: forOwner }),
    OrbPower: () => ({
      subject: thing([possessive(player), 'orbs'], true),
      verb: 'give',
      noun: mass(listOf(['damage', term(context, 'Defense'), 'healing'], 'or')),
    }),
    ValueOfX: () => ({ subject: thing(t`X on ${possessive(player)} X-cost cards`), verb: 'be' }),
    ConsumableSlots: () => ({ subject: player, verb: 'carry', mood: 'can', noun: noun('consumable') }),
  };
  return words[Stat]();
}
