import { sameId } from '../../schema/ids';
import { nameOf, term } from '../../text/names';
import { YOU } from '../../text/parties';
import { mass, noun, t } from '../../text/phrase';
import { owned } from '../../text/quantities';
import { choice, conditionWord, id, numberWord } from './define';

export const heroWords = [
  numberWord({
    name: 'Energy',
    args: [],
    summary: "The hero's energy, with the card being played already paid for.",
    example: 'Energy == 0',
    run: () => (activation) => activation.match.state.energy,
    say: (_, voice) => owned(YOU, mass(term(voice, 'Energy'))),
  }),
  numberWord({
    name: 'Gold',
    args: [],
    summary: "The hero's gold.",
    example: 'Gold >= 50',
    run: () => (activation) => activation.match.state.gold,
    say: () => owned(YOU, mass(t`gold`)),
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
    say: ([id], voice, holds) => t`you ${holds ? 'carry' : "don't carry"} ${nameOf(voice, id)}`,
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
    say: ([slot]) => {
      const items = slot === 'Armor' ? mass(t`armor`) : noun(slot.toLowerCase());
      const each = { one: t`${items.one} you carry`, many: t`${items.many} you carry` };
      return { name: t`the number of ${each.many}`, each, bounded: (count) => t`you carry ${count(items)}` };
    },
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
    say: ([id], voice, holds) => t`you are ${!holds && 'not '}the ${nameOf(voice, id)}`,
  }),
];
