import { FIGHTS } from '../../kinds/run-fields';
import { sameId } from '../../schema/ids';
import { fact, is } from '../../text/clause';
import { nameOf, term } from '../../text/names';
import { indefinite, mass, noun, qualified, t } from '../../text/phrase';
import { numberOf, owned } from '../../text/quantities';
import { PLAYER, YOU } from '../../text/who';
import { choice, conditionWord, id, numberWord } from './define';

export const heroWords = [
  numberWord({
    name: 'Energy',
    args: [],
    summary: "The hero's energy, with the card being played already paid for.",
    example: 'Energy == 0',
    run: () => (activation) => activation.match.state.energy,
    describe: (_, context) => owned(YOU, mass(term(context, 'Energy')), 'energy'),
  }),
  numberWord({
    name: 'Gold',
    args: [],
    summary: "The hero's gold.",
    example: 'Gold >= 50',
    run: () => (activation) => activation.match.state.gold,
    describe: () => owned(YOU, mass('gold'), 'gold'),
  }),
  conditionWord({
    name: 'HasItem',
    args: [id('Item')],
    summary: 'Whether the hero carries an item.',
    example: 'HasItem MY_ITEM',
    run:
      ([id]) =>
      (activation) =>
        activation.match.hero.state.items.some((item) => sameId(item.id, id)),
    describe: ([id], context, holds) => fact(PLAYER, 'carry', nameOf(context, id), { negated: !holds }),
  }),
  numberWord({
    name: 'CountItems',
    args: [choice(['Weapon', 'Armor', 'Trinket', 'Consumable'])],
    summary: "The hero's items in a slot.",
    example: 'CountItems Armor == 0',
    run:
      ([slot]) =>
      (activation) =>
        activation.match.hero.holders.filter(({ item }) => item?.definition.Slot === slot).length,
    describe([slot]) {
      const items = slot === 'Armor' ? mass('armor') : noun(slot.toLowerCase());
      return {
        ...numberOf(qualified(undefined, items, fact(PLAYER, 'carry'))),
        compared: (count) => fact(PLAYER, 'carry', count(items)),
      };
    },
  }),
  conditionWord({
    name: 'FightIs',
    args: [choice(FIGHTS)],
    summary: "Whether this is such a fight, by its encounter's `Tier`. `Normal` includes `Easy`.",
    example: 'FightIs Elite',
    run:
      ([fight]) =>
      (activation) =>
        activation.match.state.fight === fight,
    describe: ([fight], _, holds) =>
      is(PLAYER, t`in ${indefinite([fight === 'Normal' ? 'ordinary' : fight.toLowerCase(), 'fight'])}`, holds),
  }),
  conditionWord({
    name: 'ClassIs',
    args: [id('Class')],
    summary: 'Whether the hero is of a class.',
    example: 'ClassIs Rogue',
    run:
      ([id]) =>
      (activation) =>
        sameId(activation.match.hero.state.id, id),
    describe: ([id], context, holds) => is(PLAYER, t`the ${nameOf(context, id)}`, holds),
  }),
];
