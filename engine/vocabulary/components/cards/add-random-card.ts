import { type CardDefinition, CLASSIFICATIONS, classificationOf } from '../../../kinds/card';
import { RARITIES } from '../../../kinds/define';
import { addCard } from '../../../match/actions/piles';
import { sample } from '../../../match/state/chance';
import { newCard } from '../../../match/state/state';
import { sameId } from '../../../schema/ids';
import { defaulted, documented, flag, formula, oneOf, optional, reference, whole, word } from '../../../schema/shapes';
import { classificationNoun } from '../../../text/cards';
import { action, linked, scoped } from '../../../text/clause';
import { tagNoun } from '../../../text/names';
import { indefinite, qualified, TIMES, t } from '../../../text/phrase';
import { hero, YOUR } from '../../../text/who';
import { defineAction, withRole } from '../define';
import { addingTo, newCardPlace } from './places';
import { compileThen, thenField } from './selector';
import { cardsDone, withThen } from './selector-text';

export const addRandomCard = defineAction({
  type: 'AddRandomCard',
  group: 'Cards',
  summary: 'Gives the hero new cards picked at random from all that are loaded. `Result` is how many.',
  fields: {
    Amount: withRole('amount', defaulted(formula(), 1, 'How many cards.')),
    Options: defaulted(whole(1, 10), 1, 'The player chooses each from this many different cards.'),
    Pool: optional(
      documented({
        Class: "Cards of the hero's class. A hero with no class gets neutral ones.",
        Neutral: 'Cards of no class.',
        Any: 'Cards of any class or none.',
      }),
      'The cards to pick from: by default, `Class`. Curses and `Restricted` cards come only when `Classification` is `Curse`, or by `Tag`.',
    ),
    Classification: optional(oneOf(CLASSIFICATIONS), 'Only cards of this sort. Curses come from every pool.'),
    CardType: optional(reference('CardType'), 'Only cards of this type.'),
    Rarity: optional(oneOf(RARITIES), 'Only cards of this rarity.'),
    Tag: optional(word(), 'Only cards with this tag, from every pool.'),
    Pile: defaulted(newCardPlace, 'Hand', 'Where they go.'),
    Upgraded: defaulted(flag(), false, 'Whether they are upgraded.'),
    Then: thenField,
  },
  example: { Options: 3, Then: [{ Type: 'AddBonus', Select: 'That', Stat: 'CardCost', Set: 0, For: 'Turn' }] },
  run({ Options, Pool = 'Class', Classification, CardType, Rarity, Tag, Pile, Upgraded }, compile) {
    const typeOf = (id: string | undefined): unknown => id && compile.rules.book.find('CardType', id);
    const isByName = Tag !== undefined || Classification === 'Curse';
    const fits = (card: CardDefinition): boolean =>
      card.Group !== 'Repertoire' &&
      (isByName || (card.Group === 'Standard' && card.Classification !== 'Curse')) &&
      (Classification === undefined || classificationOf(card) === Classification) &&
      (CardType === undefined || typeOf(card.CardType) === typeOf(CardType)) &&
      card.Rarity === (Rarity ?? card.Rarity) &&
      (Tag === undefined || card.Tags.some((tag) => sameId(tag, Tag)));
    const isInPool = ({ ClassRestrictions: classes }: CardDefinition, classId: string): boolean =>
      isByName ||
      Pool === 'Any' ||
      (Pool === 'Neutral' || classId === '' ? classes.length === 0 : classes.some((id) => sameId(id, classId)));
    const pools = new Map<string, CardDefinition[]>();
    const then = compileThen(compile);
    return (activation, _, amount) => {
      const { match } = activation;
      const classId = match.hero.state.id;
      const pool =
        pools.get(classId) ?? match.rules.book.all('Card').filter((card) => fits(card) && isInPool(card, classId));
      pools.set(classId, pool);
      const added: number[] = [];
      while (added.length < amount && pool.length > 0 && !match.halted) {
        const options = sample(match.state, pool, Options).map(({ ID }) => ({
          card: -1,
          copy: newCard(ID, Upgraded && match.rules.hasUpgrade(ID)),
        }));
        const [pick = 0] =
          options.length > 1 ? match.choose({ prompt: 'Choose a card', purpose: 'gain', options, min: 1, max: 1 }) : [];
        const copy = options[pick]?.copy;
        const card = copy ? addCard(match, copy, Pile) : -1;
        if (card < 0) break;
        added.push(card);
      }
      then(activation, added);
      return added.length;
    };
  },
  describe({ Amount, Options, Pool = 'Class', Classification, CardType, Rarity, Tag, Pile, Upgraded }, text) {
    const { context } = text;
    const pool = Tag !== undefined || Classification === 'Curse' ? undefined : Pool;
    const adjectives = [
      'random',
      text.field('Upgraded', Upgraded && 'upgraded'),
      text.field('Rarity', Rarity),
      text.field('Pool', pool === 'Neutral' && 'neutral'),
      CardType !== undefined && text.name('CardType'),
      text.field('Classification', Tag !== undefined && Classification),
    ];
    const head =
      Tag === undefined
        ? text.noun('Classification', classificationNoun(Classification))
        : text.noun('Tag', tagNoun(context, Tag));
    const cards = qualified(
      adjectives,
      head,
      text.field('Pool', pool === 'Class' ? t`of ${YOUR} class` : pool === 'Any' && 'of any class'),
    );
    if (Options === 1) {
      const added = Amount === 1 ? indefinite(cards.one) : text.amount('Amount', cards);
      return withThen(addingTo(Pile, text, added), text, Amount === 1);
    }
    const choice = action(hero(context), 'choose', t`${1} of ${text.field('Options', Options)} ${cards.many}`);
    const once = linked('together', [choice, addingTo(Pile, text, 'it')]);
    return withThen(Amount === 1 ? once : scoped(text.amount('Amount', TIMES), once), text, Amount === 1);
  },
  check({ Pool = 'Any', Tag, Classification }, _, report) {
    if (Pool === 'Any' || (Tag === undefined && Classification !== 'Curse')) return;
    const cards = Tag === undefined ? 'Curses' : 'cards with a Tag';
    report(['Pool'], `Pool does nothing here: ${cards} come from every pool.`, 'warning');
  },
  result: () => cardsDone('added'),
  intent: () => 'Curse',
});
