import { type CardDefinition, CLASSIFICATIONS } from '../../../kinds/card';
import { RARITIES } from '../../../kinds/define';
import { addCard } from '../../../match/actions/piles';
import { sample } from '../../../match/state/chance';
import { newCard } from '../../../match/state/state';
import { sameId } from '../../../schema/ids';
import { defaulted, documented, flag, formula, oneOf, optional, whole, word } from '../../../schema/shapes';
import { tagNoun } from '../../../text/names';
import { heroActs } from '../../../text/parties';
import { around, noun, TIMES, t, withArticle } from '../../../text/phrase';
import { defineAction } from '../define';
import { newCardPlace, placingText } from './places';
import { cardsDone, compileThen, thenField, withThen } from './selector';

export const addRandomCard = defineAction({
  type: 'AddRandomCard',
  group: 'Cards',
  summary: 'Gives the hero new cards picked at random from all that are loaded. `Result` is how many.',
  fields: {
    Amount: defaulted(formula(), 1, 'How many cards.'),
    Options: defaulted(whole(1, 10), 1, 'The player chooses each from this many different cards.'),
    Pool: defaulted(
      documented({
        Class: "Cards of the hero's class. A bare hero gets neutral ones.",
        Neutral: 'Cards of no class.',
        Any: 'Cards of any class or none.',
      }),
      'Class',
      'The cards to pick from. Curses and `Restricted` cards come only when `Classification` is `Curse`, or by `Tag`.',
    ),
    Classification: optional(oneOf(CLASSIFICATIONS), 'Only cards of this sort. Curses come from every pool.'),
    Rarity: optional(oneOf(RARITIES), 'Only cards of this rarity.'),
    Tag: optional(word(), 'Only cards with this tag, from every pool.'),
    Pile: defaulted(newCardPlace, 'Hand', 'Where they go.'),
    Upgraded: defaulted(flag(), false, 'Whether they are upgraded.'),
    Then: thenField,
  },
  example: { Options: 3, Then: [{ Type: 'AddBonus', Select: 'That', Stat: 'CardCost', Set: 0, For: 'Turn' }] },
  run({ Options, Pool, Classification, Rarity, Tag, Pile, Upgraded }, compile) {
    const isByName = Tag !== undefined || Classification === 'Curse';
    const fits = (card: CardDefinition): boolean =>
      (isByName || (card.Group === 'Standard' && card.Classification !== 'Curse')) &&
      card.Classification === (Classification ?? card.Classification) &&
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
          options.length > 1
            ? match.io.choose({ prompt: 'Choose a card', purpose: 'gain', options, min: 1, max: 1 })
            : [];
        const copy = options[pick]?.copy;
        const card = copy ? addCard(match, copy, Pile) : -1;
        if (card < 0) break;
        added.push(card);
      }
      then(activation, added);
      return added.length;
    };
  },
  say({ Amount, Options, Pool, Classification, Rarity, Tag, Pile, Upgraded }, speaker) {
    const { voice } = speaker;
    const isByName = Tag !== undefined || Classification === 'Curse';
    const damageFlags =
      Classification === undefined ? 'card' : Classification === 'Effect' ? 'Effect card' : Classification;
    const adjectives = t`random ${Upgraded && 'upgraded '}${Rarity && `${Rarity} `}${!isByName && Pool === 'Neutral' && 'neutral '}${Tag !== undefined && Classification && `${Classification} `}`;
    const cards = around(
      adjectives,
      Tag === undefined ? noun(damageFlags) : tagNoun(voice, Tag),
      !isByName && { Class: ' of your class', Neutral: '', Any: ' of any class' }[Pool],
    );
    if (Options === 1) {
      const clause = placingText(voice, Pile, true, (ending) =>
        Amount === 1 ? t`${withArticle(cards.one)}${ending}` : speaker.amount(Amount, cards, ending),
      );
      return withThen(clause, speaker, Amount === 1);
    }
    const times = Amount !== 1 && t`${speaker.amount(Amount, TIMES)}, `;
    const clause = t`${times}${heroActs(voice, 'choose')} ${1} of ${Options} ${cards.many} and ${placingText(voice, Pile, true, (ending) => t`it${ending}`)}`;
    return withThen(clause, speaker, Amount === 1);
  },
  result: () => cardsDone('added'),
  intent: () => 'Curse',
});
