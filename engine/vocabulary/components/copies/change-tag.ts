import { editCard } from '../../../match/actions/copies';
import type { Match } from '../../../match/match';
import { afterPeriod } from '../../../match/state/card-copies';
import { sameId } from '../../../schema/ids';
import { defaulted, required, word } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { term } from '../../../text/names';
import { t } from '../../../text/phrase';
import { checkSelection, selectorFields, withCards } from '../cards/selector';
import { cardsDone, selectedCards, selectionClause } from '../cards/selector-text';
import { type ComponentSpec, defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { forPeriod } from './change-text';

const tagChange = (type: string, gives: boolean, summary: string): ComponentSpec =>
  defineAction({
    type,
    group: 'Cards',
    summary: `${summary} \`Result\` is how many.`,
    fields: {
      Tag: required(word(), 'The tag, for `HasTag`. A `Keyword` definition can give it a name and tooltip.'),
      For: defaulted(periodShape, 'Match', 'How long the change lasts. Between matches it is for the run.'),
      ...selectorFields(),
    },
    example: { Tag: 'Blade' },
    run(data, compile) {
      const { Tag, For } = data;
      const edit = gives ? { per: For, tags: [Tag] } : { per: For, lostTags: [Tag] };
      // A card that is already so for the whole period needs no edit, so repeats do not use up its room.
      const isSo = (match: Match, card: number): boolean => {
        const copy = { ...match.cardCopy(card), was: undefined };
        return [copy, afterPeriod(copy, 'Turn'), afterPeriod(copy, 'Match')]
          .slice(0, { Turn: 1, Match: 2, Run: 3 }[For])
          .every((each) => match.rules.cardOf(each).definition.Tags.some((tag) => sameId(tag, Tag)) === gives);
      };
      return withCards(data, compile, { verb: 'Choose', purpose: gives ? 'gain' : 'lose' }, ({ match }, cards) =>
        cards.filter((card) => isSo(match, card) || editCard(match, card, edit)),
      );
    },
    describe(data, text) {
      const { context } = text;
      const [cards, tag] = [selectedCards(data, text, 'in'), text.field('Tag', term(context, data.Tag))];
      const rest = forPeriod(text, data.For);
      const change = gives
        ? action(context.owner, 'give', t`the ${tag} tag to ${cards}`, { rest })
        : action(context.owner, 'remove', t`the ${tag} tag from ${cards}`, { rest });
      return selectionClause(data, text, change);
    },
    check: checkSelection,
    result: () => cardsDone('changed'),
    intent: () => 'Curse',
  });

export const addTag = tagChange('AddTag', true, 'Gives particular copies of cards a tag.');
export const removeTag = tagChange('RemoveTag', false, 'Takes a tag from particular copies of cards.');
