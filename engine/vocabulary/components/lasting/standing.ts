/** Rules that are in force for as long as their holder is: see `match/lasting/standing.ts`. */
import type { Scope } from '../../../expressions/scope';
import { CARD_KEYWORDS, KEYWORD_BITS } from '../../../match/keywords';
import { type Silenced, STANDING_BITS, standingOf } from '../../../match/lasting/standing';
import { toSignedAmount } from '../../../match/numbers';
import type { Test } from '../../../match/runtime/compiled';
import type { Report } from '../../../schema/problems';
import {
  condition,
  defaulted,
  documented,
  formula,
  oneOf,
  optional,
  reference,
  required,
} from '../../../schema/shapes';
import { fact, has, onlyWhile } from '../../../text/clause';
import { term } from '../../../text/names';
import { amountOf, listOf, mass, qualified } from '../../../text/phrase';
import { isConstant, isLoss, negated } from '../../../text/sums';
import { PLAYER, possessive, thing, YOUR } from '../../../text/who';
import { type Compiler, type ComponentSpec, definePassive } from '../define';

const testOf = (compile: Compiler, source: string | undefined): Test =>
  source === undefined ? () => true : compile.test(source);

const notOnCards =
  (type: string) =>
  (_: unknown, { holder }: Scope, report: Report): void => {
    if (holder === 'Card') report(['Type'], `${type} does nothing on a card. Put it in a Lasting that the card gives.`);
  };

export const haveEffect = definePassive({
  type: 'HaveEffect',
  group: 'Passive',
  summary:
    'The owner has more stacks of an effect, or fewer, for as long as this is in force. They come and go without firing anything, and do not decay.',
  fields: {
    EffectID: required(reference('Effect'), 'The effect.'),
    Amount: defaulted(formula(), 1, 'The stacks. A negative amount can take the effect below 0.'),
    Condition: optional(condition(), 'Only while this holds.'),
  },
  example: { EffectID: 'INCREASE_PHYSICAL_DEALT', Amount: 3, Condition: 'Health Self <= MaxHealth Self / 2' },
  on: 'Item',
  install({ EffectID, Amount, Condition }, compile) {
    const amount = compile.number(Amount);
    standingOf(compile.holder, STANDING_BITS.settles).loans.push({
      effect: compile.rules.effect(EffectID),
      amount: (activation) => toSignedAmount(amount(activation)),
      test: testOf(compile, Condition),
    });
  },
  describe({ EffectID, Condition }, text) {
    const [sum, name] = [text.sum('Amount'), text.name('EffectID')];
    const isOneOrNone =
      text.context.book.find('Effect', EffectID)?.MaxStacks === 1 && isConstant(sum) && sum.constant > 0;
    const stacks = isLoss(sum) ? amountOf(negated(sum), qualified('less', mass(name))) : amountOf(sum, mass(name));
    const rule = has(text.context.owner, isOneOrNone ? name : stacks);
    return onlyWhile(Condition === undefined ? undefined : text.condition('Condition'), rule);
  },
  check: notOnCards('HaveEffect'),
});

const SILENCED = {
  Everything: ['Passives', 'Buffs', 'Debuffs'],
  Passives: ['Passives'],
  Effects: ['Buffs', 'Debuffs'],
  Buffs: ['Buffs'],
  Debuffs: ['Debuffs'],
} as const satisfies Record<string, readonly Silenced[]>;

export const silence = definePassive({
  type: 'Silence',
  group: 'Passive',
  summary:
    "The owner's passives and other effects do nothing while this is in force. Effects keep their stacks and decay as usual, and an enemy still makes its moves.",
  fields: {
    What: defaulted(
      documented({
        Everything: 'Its passives and its effects.',
        Passives: "An enemy's own `Components`, or the triggers and modifiers of the hero's class and items.",
        Effects: 'Its buffs and debuffs.',
        Buffs: 'Its buffs.',
        Debuffs: 'Its debuffs.',
      }),
      'Everything',
      'What does nothing.',
    ),
  },
  example: {},
  on: 'Effect',
  install({ What }, { holder }) {
    standingOf(holder, STANDING_BITS.silences).silences.push(...SILENCED[What]);
  },
  describe({ What }, text) {
    const what = What === 'Everything' ? listOf(['passives', 'effects']) : What.toLowerCase();
    return fact(thing([possessive(text.context.owner), text.field('What', what)], true), 'do', 'nothing');
  },
  check: notOnCards('Silence'),
});

const cardsRule = (type: string, gives: boolean, summary: string): ComponentSpec =>
  definePassive({
    type,
    group: 'Passive',
    summary,
    fields: {
      Keyword: required(oneOf(CARD_KEYWORDS), 'The keyword.'),
      Where: optional(condition({ binds: 'Card' }), 'Only cards for which this holds.'),
    },
    example: gives ? { Keyword: 'Retain', Where: 'CardIs Attack' } : { Keyword: 'Inert', Where: 'CardIs Curse' },
    on: 'Item',
    install({ Keyword, Where }, compile) {
      const bit = KEYWORD_BITS[Keyword];
      const change = { test: testOf(compile, Where), gains: gives ? bit : 0, loses: gives ? 0 : bit };
      standingOf(compile.holder, STANDING_BITS.changesKeywords).keywordChanges.push(change);
    },
    describe({ Keyword }, text) {
      const cards = text.cards('Where').many;
      if (Keyword === 'Inert' && !gives) return fact(PLAYER, 'play', cards, { mood: 'can' });
      return fact(
        thing([YOUR, cards], true),
        gives ? 'have' : 'lose',
        text.field('Keyword', term(text.context, Keyword)),
      );
    },
    check: notOnCards(type),
  });

export const cardsHave = cardsRule('CardsHave', true, "The hero's cards have a keyword while this is in force.");
export const cardsLose = cardsRule(
  'CardsLose',
  false,
  "The hero's cards lack a keyword while this is in force. Without `Inert`, they can be played.",
);
