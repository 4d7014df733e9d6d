import { ExpressionError } from '../../../expressions/parse';
import { gaining } from '../../../expressions/scope';
import { mentionsTarget } from '../../../expressions/syntax';
import { cardsBegunThisTurn } from '../../../match/runtime/plays';
import { condition, defaulted, optional, whole } from '../../../schema/shapes';
import { inPile } from '../../../text/cards';
import { allOf, fact, is, onlyWhile } from '../../../text/clause';
import { t } from '../../../text/phrase';
import { HOLDER, IT, PLAYER } from '../../../text/who';
import { parse } from '../../words';
import { cardsPassing } from '../../words/piles';
import { definePassive } from '../define';

function aims(condition: string | undefined): boolean {
  const tree = condition === undefined ? undefined : parse(condition);
  return tree !== undefined && !(tree instanceof ExpressionError) && mentionsTarget(tree);
}

export const forbidPlay = definePassive({
  type: 'ForbidPlay',
  group: 'Passive',
  summary: 'Stops the hero from playing some cards. On a card it is active while that card is in the hand.',
  fields: {
    Where: optional(condition({ binds: 'Card' }), 'Only cards for which this is true.'),
    After: defaulted(whole(), 0, 'This many such cards may still be played each turn.'),
    Condition: optional(
      condition(),
      'Only while this is true. If it mentions `Target`, cards cannot be aimed at the enemies for which it is true.',
    ),
  },
  example: { After: 3 },
  install({ Where, After, Condition }, compile) {
    const always = (): boolean => true;
    const [where = always, holds = always] = [Where, Condition].map((each) =>
      each === undefined ? undefined : compile.test(each),
    );
    const isOfAim = aims(Condition);
    compile.holder.bans.push({
      own: false,
      test: (activation) =>
        (!isOfAim || activation.match.cardRules(activation.subjectCard).targets === 'SingleOpponent') &&
        where(activation) &&
        holds(activation) &&
        cardsPassing(activation, cardsBegunThisTurn(activation.match), where).length >= After,
    });
  },
  scope: (_, scope) => gaining(scope, 'Target'),
  check({ Where }, _, report) {
    if (aims(Where)) report(['Where'], 'Where tests the card. Test the Target in Condition.');
  },
  describe({ After, Condition }, text) {
    const cards = text.cards('Where');
    const condition = allOf([
      ...(text.context.holder === 'Card' ? [is(HOLDER, inPile(text.context, 'Hand'))] : []),
      ...(Condition === undefined ? [] : [text.with({ target: IT, targetsAll: false }).condition('Condition')]),
    ]);
    const forbidden = After === 0 ? cards.many : t`more than ${text.amount('After', cards)} a turn`;
    const rule = fact(PLAYER, 'play', forbidden, { mood: 'can', negated: true });
    return aims(Condition) ? { ...rule, rest: t`on an enemy if ${condition}` } : onlyWhile(condition, rule);
  },
});
