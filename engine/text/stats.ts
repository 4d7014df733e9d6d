/** How a change to each stat is put: who does what, and which noun the change goes with. */
import type { Stat } from '../match/stats';
import type { TextContext } from './context';
import { defenseNoun, term } from './names';
import { mass, type Noun, noun, type Phrase, t } from './phrase';
import { PLAYER, possessive, thing, type Who, YOUR } from './who';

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
  const yourCards = isCard ? undefined : thing([YOUR, cards?.many ?? 'cards'], true);
  const outside = From === 'OtherDamage' ? 'outside attacks' : undefined;
  const words: Record<Stat, () => StatWords> = {
    DamageDealt() {
      const source = isCard ? thing('each hit') : cards && yourCards;
      if (!source && From === 'Attacks')
        return { subject: thing([possessive(owner), type, 'attacks'], true), verb: 'deal', noun: mass('damage') };
      return { subject: source ?? owner, verb: 'deal', noun: damage, rest: outside };
    },
    DamageTaken() {
      const takes = { subject: owner, verb: 'take', noun: damage };
      if (cards) return { ...takes, rest: t`from ${cards.many}` };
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
      subject: PLAYER,
      verb: 'start',
      lead: 'each turn with',
      noun: mass(term(context, 'Energy')),
    }),
    CardsPerTurn: () => ({ subject: PLAYER, verb: 'draw', noun: noun('card'), rest: t`as ${YOUR} turn starts` }),
    ShopPrice: () => ({ subject: thing('everything in shops'), verb: 'cost' }),
    RestHealing: () => ({ subject: thing('resting'), verb: 'restore', noun: mass('health') }),
    CardRewardSize: () => ({ subject: thing('rewards', true), verb: 'offer', noun: noun('card') }),
    GoldGained: () => ({ subject: thing('fights', true), verb: 'give', noun: mass('gold') }),
    ConsumableSlots: () => ({ subject: PLAYER, verb: 'carry', mood: 'can', noun: noun('consumable') }),
  };
  return words[Stat]();
}
