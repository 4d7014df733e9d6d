/** What a trigger tells the components that it fires. */
interface TriggerFacts {
  doc: string;
  /** Who `Target` is. Without it, `Target` has no meaning. */
  other?: 'attacker' | 'source' | 'victim' | 'target';
  /** What `EventAmount` is, such as health that was lost. Without it, the word has no meaning. */
  amount?: { of: string; done?: string; isPlural?: true };
  /** It is about a card. `own` marks those that, on a card, are about that card itself. */
  card?: 'own' | 'any';
  /** It is about a hit, an effect, a resource or an orb, which words such as `EventIs` can test. */
  about?: 'hit' | 'effect' | 'resource' | 'orb';
  /** It comes before the thing happens, so `Cancel` and `ChangeAmount` work. */
  early?: true;
  only?: 'hero' | 'enemy';
  /** A card listens to it from any pile. */
  anyPile?: true;
  betweenMatches?: true;
}

const lost = { of: 'health', done: 'lost' };
const stacks = { of: 'stacks', done: 'applied', isPlural: true } as const;

const facts = {
  CardPlay: {
    doc: 'A card has been played.',
    other: 'target',
    amount: { of: 'Energy', done: 'spent' },
    card: 'own',
    only: 'hero',
  },
  Draw: { doc: 'A card is drawn.', card: 'own', only: 'hero' },
  Discard: {
    doc: 'A card is discarded. A card that is played, or that leaves the hand at turn end, does not count.',
    card: 'own',
    only: 'hero',
  },
  Exhaust: { doc: 'A card is exhausted.', card: 'own', only: 'hero' },
  CardAdded: { doc: 'A new card comes into the match or the deck.', card: 'own', only: 'hero' },
  Shuffle: { doc: 'The discard pile is shuffled into the draw pile, or `ReshuffleCards` runs.', only: 'hero' },
  TurnStart: { doc: "The owner's turn starts. The hero has drawn by then." },
  TurnEnd: { doc: "The owner's turn ends. The hero still holds the hand." },
  MatchStart: { doc: 'The match starts, or the owner is summoned into it.', anyPile: true },
  MatchEnd: { doc: 'The match is won.', anyPile: true },
  Attacked: {
    doc: 'An attack hits the owner, even if Defense absorbs it all.',
    other: 'attacker',
    amount: lost,
    about: 'hit',
  },
  DamageTaken: { doc: "Damage gets through the owner's Defense.", other: 'source', amount: lost, about: 'hit' },
  DamageDealt: { doc: "The owner's damage gets through Defense.", other: 'victim', amount: lost, about: 'hit' },
  HealthLost: { doc: "The owner's health falls, for any reason.", amount: lost },
  Heal: { doc: "The owner's health rises, for any reason.", amount: { of: 'health', done: 'gained' } },
  DefenseGained: { doc: 'The owner gains Defense.', amount: { of: 'Defense', done: 'gained' } },
  BuffApplied: { doc: 'The owner receives a buff.', other: 'source', amount: stacks, about: 'effect' },
  DebuffApplied: { doc: 'The owner receives a debuff.', other: 'source', amount: stacks, about: 'effect' },
  DebuffGiven: { doc: 'The owner gives an opponent a debuff.', other: 'victim', amount: stacks, about: 'effect' },
  WeaponUsed: { doc: 'The owner has used a weapon.', other: 'victim', only: 'hero' },
  ConsumableUsed: { doc: 'The owner has used a consumable.', only: 'hero' },
  Kill: { doc: 'The owner, or an effect that it applied, kills an opponent.', only: 'hero' },
  Death: { doc: 'The owner dies.', only: 'enemy' },
  BeforeHit: {
    doc: 'Damage is about to hit the owner, before Defense.',
    other: 'source',
    amount: { of: 'damage' },
    about: 'hit',
    early: true,
  },
  BeforeHealthLost: {
    doc: 'The owner is about to lose health. If a hit causes it, Defense has had its share, and `EventIs` tests the hit.',
    amount: { of: 'loss' },
    about: 'hit',
    early: true,
  },
  BeforeHeal: { doc: 'The owner is about to heal.', amount: { of: 'healing' }, early: true },
  BeforeBuff: {
    doc: 'The owner is about to receive a buff.',
    other: 'source',
    amount: { of: 'stacks' },
    about: 'effect',
    early: true,
  },
  BeforeDebuff: {
    doc: 'The owner is about to receive a debuff.',
    other: 'source',
    amount: { of: 'stacks' },
    about: 'effect',
    early: true,
  },
  BeforeDeath: {
    doc: "The owner's health has reached 0. Healing now saves it; `Cancel` leaves it 1 health.",
    early: true,
  },
  BeforeDraw: { doc: 'A card is about to be drawn.', early: true, only: 'hero' },
  BeforeDefenseClears: {
    doc: "The owner's Defense is about to clear. It fires once for each type.",
    amount: { of: 'Defense', done: 'lost' },
    early: true,
  },
  BeforeSweep: {
    doc: 'A card is about to leave the hand at turn end.',
    card: 'any',
    early: true,
    only: 'hero',
  },
  BeforeMove: { doc: 'The owner is about to make its move.', early: true, only: 'enemy' },
  RunsOut: { doc: 'This effect has lost its last stack, other than to a negative `ApplyEffect`.' },
  AddedToDeck: { doc: "A card joins the run's deck. It follows `CardAdded`.", card: 'own', only: 'hero' },
  RemovedFromDeck: { doc: "A card is removed from the run's deck.", card: 'own', only: 'hero' },
  CardsSkipped: { doc: 'The hero leaves a card reward without taking a card.', only: 'hero', betweenMatches: true },
  Equip: { doc: 'This item is picked up.', only: 'hero', betweenMatches: true },
  Rest: { doc: 'The hero rests.', only: 'hero', betweenMatches: true },
  ShopEntered: { doc: 'The hero enters a shop.', only: 'hero', betweenMatches: true },
  ActStart: { doc: 'An act begins.', only: 'hero', betweenMatches: true },
  ResourceGained: {
    doc: 'The hero gains some of a resource, other than by its `PerTurn`.',
    amount: { of: 'amount', done: 'gained' },
    about: 'resource',
    only: 'hero',
  },
  ResourceSpent: {
    doc: 'The hero has spent some of a resource. For a cost, the card or button has acted by then.',
    amount: { of: 'amount', done: 'spent' },
    about: 'resource',
    only: 'hero',
  },
  OrbAdded: { doc: 'An orb is put into a slot.', about: 'orb', only: 'hero' },
  OrbSetOff: { doc: 'An orb has been set off.', about: 'orb', only: 'hero' },
  ButtonPressed: { doc: 'The hero has pressed a `Button`.', only: 'hero' },
  TurnStartBeforeDraw: { doc: "The hero's turn starts, with its Energy but before its cards are drawn.", only: 'hero' },
  HandEmpty: {
    doc: "In the hero's turn, the hand is empty once a card, another action or the start of the turn is over.",
    only: 'hero',
  },
  CardFinished: {
    doc: 'A card has been played, all that it set off is over, and it has been put away.',
    other: 'target',
    card: 'own',
    only: 'hero',
  },
  Summoned: {
    doc: 'An ally or an enemy has been summoned, and its own `MatchStart` has fired. Others hear it with `Of`.',
    only: 'enemy',
  },
} as const satisfies Record<string, TriggerFacts>;

export type TriggerName = keyof typeof facts;

export interface Trigger {
  readonly name: TriggerName;
  readonly index: number;
  /** For masks that rule out listeners quickly. There are more triggers than bits, so some share one. */
  readonly bit: number;
  readonly facts: TriggerFacts;
}

export const triggers = Object.fromEntries(
  Object.entries(facts).map(([name, facts], index) => [name, { name, index, bit: 1 << (index % 30), facts }]),
) as Readonly<Record<TriggerName, Trigger>>;
