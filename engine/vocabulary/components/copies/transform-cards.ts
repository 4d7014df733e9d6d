import type { CardDefinition } from '../../../kinds/card';
import { changeCard, periodIn } from '../../../match/actions/copies';
import { isRemovable } from '../../../match/actions/piles';
import type { Match } from '../../../match/match';
import type { Activation } from '../../../match/runtime/activation';
import { stepsForCards } from '../../../match/runtime/steps';
import { transformed } from '../../../match/state/card-copies';
import { sample } from '../../../match/state/chance';
import { newCard } from '../../../match/state/state';
import { sameId } from '../../../schema/ids';
import { defaulted, flag, optional, reference } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { cardNameNoun } from '../../../text/names';
import { indefinite, noun, qualified, t } from '../../../text/phrase';
import { checkSelection, selectorFields, withCards } from '../cards/selector';
import { cardsDone, picksOne, selectedCards, selectionClause } from '../cards/selector-text';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { forPeriod } from './change-text';

/** The other cards that a reward could offer this hero. */
function randomOther(match: Match, card: number): CardDefinition | undefined {
  const [cards, own] = [match.rules.book.all('Card'), match.cardRules(card).definition.ID];
  match.stepsLeft -= stepsForCards(cards.length, 'test');
  const pool = cards.filter(
    ({ ID, Group, Classification, ClassRestrictions: classes }) =>
      ID !== own &&
      Group === 'Standard' &&
      Classification !== 'Curse' &&
      (classes.length === 0 || classes.some((id) => sameId(id, match.hero.state.id))),
  );
  return sample(match.state, pool, 1)[0];
}

export const transformCards = defineAction({
  type: 'TransformCards',
  group: 'Cards',
  summary:
    'Turns cards into others, each where it is. When the time is over, the old card comes back as it was. `Result` is how many.',
  fields: {
    Into: optional(reference('Card'), "The new card. By default, a random other card of the hero's class or of none."),
    Upgraded: defaulted(flag(), false, 'Whether the new cards are upgraded.'),
    For: defaulted(
      periodShape,
      'Match',
      "How long it lasts. Between matches it is for the run. An `Unremovable` card can't be transformed for the run.",
    ),
    ...selectorFields(),
  },
  example: { Amount: 1 },
  run(data, compile) {
    const { Into, Upgraded, For } = data;
    const named = Into === undefined ? undefined : compile.rules.book.get('Card', Into);
    const suits = ({ match }: Activation, card: number): boolean =>
      periodIn(match, For) !== 'Run' || isRemovable(match.rules, match.cardCopy(card));
    return withCards(data, compile, { verb: 'Transform', purpose: 'lose', suits }, ({ match }, cards) =>
      cards.filter((card) => {
        const id = (named ?? randomOther(match, card))?.ID;
        if (id === undefined) return false;
        const into = newCard(id, Upgraded && match.rules.hasUpgrade(id));
        changeCard(match, card, transformed(match.cardCopy(card), into, periodIn(match, For)));
        return true;
      }),
    );
  },
  describe(data, text) {
    const { Into, Upgraded, For } = data;
    const { context } = text;
    const { one, many } =
      Into === undefined
        ? qualified(['random', text.field('Upgraded', Upgraded && 'upgraded')], noun('card'))
        : text.noun('Into', cardNameNoun(context, Into, Upgraded));
    const into = picksOne(data) ? (Into === undefined ? indefinite(one) : one) : many;
    const change = t`${selectedCards(data, text, 'in')} into ${into}`;
    return selectionClause(data, text, action(context.owner, 'transform', change, { rest: forPeriod(text, For) }));
  },
  check: checkSelection,
  result: () => cardsDone('transformed'),
  intent: () => 'Curse',
});
