export const STAT_DOCS = {
  DamageDealt: "Damage from the owner's attacks. `Target` is the victim.",
  DamageTaken: 'Damage from attacks on the owner. `Target` is the attacker.',
  DefenseGained: 'Defense that the owner gains.',
  CardCost: 'What a card costs, never below 0. A cost of X does not change, except by `Set`.',
  HealingReceived: 'Health that the owner gains from `Heal`, from a rest and between acts.',
  EnergyPerTurn: 'The Energy that each turn starts with.',
  CardsPerTurn: 'The cards drawn as each turn starts.',
  ShopPrice: 'Prices in shops.',
  RestHealing: 'Health gained by resting.',
  CardRewardSize: 'The number of cards that a reward offers.',
  GoldGained: 'Gold from fights.',
  ConsumableSlots: 'The number of consumables that the hero can carry.',
  OrbPower: 'Each amount of damage, Defense or healing that an orb gives.',
  ValueOfX: 'What `X` is on a card that costs X, even one that is played for free. What is paid does not change.',
} as const;

export type Stat = keyof typeof STAT_DOCS;

/** One bit a stat, so that a holder, a combatant or a match can list the stats that it modifies in one number. */
export const STAT_BITS = Object.fromEntries(
  Object.keys(STAT_DOCS).map((stat, index) => [stat, 1 << index]),
) as Readonly<Record<Stat, number>>;

/** Damage flags. A hit has one type and one source. A modifier has the flags of every hit that it changes. */
export const PHYSICAL = 1;
export const MAGICAL = 2;
export const FROM_ATTACK = 4;
export const FROM_OTHER = 8;

export const DAMAGE_TYPE_BITS = { Physical: PHYSICAL, Magical: MAGICAL, Both: PHYSICAL | MAGICAL } as const;
