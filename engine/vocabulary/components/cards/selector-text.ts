/** The text shared by every component that picks cards. */
import { toAmount } from '../../../match/numbers';
import { actualPile, cardInQuestion, pileName } from '../../../text/cards';
import { action, type Clause, fact, forEach, has, linked } from '../../../text/clause';
import type { TextContext } from '../../../text/context';
import type { Describer } from '../../../text/describer';
import { amountOf, fromField, indefinite, mass, noun, type Phrase, qualified, t } from '../../../text/phrase';
import { numberOf } from '../../../text/quantities';
import { isConstant, isNumeral, levelOf, negated, type Quantity, type Sum } from '../../../text/sums';
import { hero, PLAYER, thing, YOUR } from '../../../text/who';
import type { Selection } from './selector';

export const isChosen = ({ Select }: Selection): boolean => Select === 'Choose' || Select === 'Any';

export const picksOne = ({ Select, Amount = Select === 'Any' ? 0 : 1, LookAt }: Selection): boolean =>
  Select === 'This' || Select === 'That' || LookAt === 1 || (Select !== 'All' && Amount === 1);

/** The one card that is looked at is just "it". */
const isOnlyCard = ({ LookAt, Where, Select, Amount = 1 }: Selection, { side }: TextContext): boolean =>
  LookAt === 1 && Where === undefined && Amount === 1 && (Select !== 'Any' || side === 'hero');

const pileOf = ({ From }: Selection, text: Describer): Phrase =>
  text.field('From', pileName(actualPile(text.context, From)));

/** "the top 2 cards of your draw pile", "the leftmost Attack in your hand". */
function cardsAtEnd(data: Selection, text: Describer): Phrase {
  const { Select, Amount = 1, From } = data;
  const [cards, pile] = [text.cards('Where'), pileOf(data, text)];
  const end = text.field('Select', From === 'Hand' ? (Select === 'Top' ? 'left' : 'right') : Select.toLowerCase());
  if (typeof Amount === 'string') return { ...text.amount('Amount', cards), tail: t`from the ${end} of ${pile}` };
  const count = Amount === 1 ? cards.one : text.amount('Amount', cards);
  return From === 'Hand' ? t`the ${end}most ${count} in ${pile}` : t`the ${end} ${count} of ${pile}`;
}

/** "2 random Attacks from your discard pile". Taking cards `from` the hand goes without saying. */
export function selectedCards(data: Selection, text: Describer, preposition: 'from' | 'in'): Phrase {
  const { Select, Amount, From, Where, LookAt } = data;
  const { context } = text;
  const how = (words: Phrase): Phrase => text.field('Select', words);
  if (Select === 'This' || Select === 'That') return how(Select === 'This' ? 'this card' : cardInQuestion(context));
  if (isOnlyCard(data, context)) return 'it';
  if (Select === 'Top' || Select === 'Bottom') return cardsAtEnd(data, text);
  const [cards, pile] = [text.cards('Where'), pileOf(data, text)];
  const looks = LookAt !== undefined;
  const isFromHand = preposition === 'from' && actualPile(context, From) === 'Hand';
  const isOfThem = looks && Where === undefined && Select !== 'Random' && typeof Amount !== 'string';
  const those = isOfThem
    ? mass('of them')
    : qualified(undefined, cards, looks ? 'among them' : !isFromHand && [preposition, pile]);
  if (Select === 'All') {
    if (looks) return [how('all'), those.many];
    if (actualPile(context, From) === 'AllPiles') return [how('all'), text.field('From', YOUR), cards.many];
    return Where === undefined && preposition === 'from' ? pile : [how('all'), cards.many, 'in', pile];
  }
  if (Select === 'Any')
    return Amount === undefined
      ? [how('any number'), !isOfThem && 'of', those.many]
      : [how('up to'), text.amount('Amount', those)];
  const level =
    Select === 'Choose' && isFromHand && !looks && !Where && levelOf(negated(text.sum('Amount')), 'handSize');
  if (level) return text.field('Amount', ['cards until', has(PLAYER, [level, 'left'])]);
  const picked = Select === 'Random' ? qualified(how('random'), those) : those;
  return (Amount ?? 1) === 1 && !looks && !isFromHand ? indefinite(picked.one) : text.amount('Amount', picked);
}

/** Adds what `Then` does to a clause about one card or several. */
export function withThen(clause: Clause, text: Describer, isOne: boolean): Clause {
  const then = text.with({ card: 'named' }).lastList('Then');
  return then ? linked('then', [clause, isOne ? then : forEach('one', then)], text.context.isNested) : clause;
}

/** "the top 3 cards of your draw pile", "1 card from the top of your draw pile for each enemy". */
function topCards(sum: Sum, pile: Phrase): Phrase {
  if (!isNumeral(sum)) return amountOf(sum, noun('card'), t`from the top of ${pile}`);
  const isOne = isConstant(sum) && toAmount(sum.constant) === 1;
  return t`the top ${isOne ? fromField(sum.source, 'card') : amountOf(sum, noun('card'))} of ${pile}`;
}

/** A whole clause about picked cards, with what `LookAt` shows first and what `Then` does after. */
export function selectionClause(data: Selection, text: Describer, clause: Clause): Clause {
  const isNamed = data.Select === 'This' || data.Select === 'That';
  if (isNamed && data.Where !== undefined) {
    const condition = (data.Select === 'This' ? text.with({ card: 'own' }) : text).condition('Where');
    return { kind: 'if', condition, body: withThen(clause, text.with({ isNested: true }), true) };
  }
  if (isNamed || data.LookAt === undefined) return withThen(clause, text, picksOne(data));
  const look = action(hero(text.context), 'look', t`at ${topCards(text.sum('LookAt'), pileOf(data, text))}`);
  const isOptional = data.Select === 'Any' && isOnlyCard(data, text.context);
  return withThen(
    linked('leadIn', [look, isOptional ? { kind: 'optional', body: clause } : clause]),
    text,
    picksOne(data),
  );
}

/** What `Result` is called after a component that works on cards: "the number of cards drawn". */
export const cardsDone = (done: string): Quantity => ({
  ...numberOf(qualified(undefined, noun('card'), done)),
  any: (holds) => fact(thing(holds ? 'a card' : 'no card'), 'be', done, { mood: 'past' }),
});
