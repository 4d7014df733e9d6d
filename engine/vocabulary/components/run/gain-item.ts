import { RARITIES } from '../../../kinds/define';
import { request } from '../../../match/actions/resources';
import { oneOf, optional, reference } from '../../../schema/shapes';
import { runsBetweenMatches } from '../../../text/cards';
import { action } from '../../../text/clause';
import { indefinite } from '../../../text/phrase';
import { hero } from '../../../text/who';
import { defineAction } from '../define';

export const gainItem = defineAction({
  type: 'GainItem',
  group: 'Run',
  summary: 'Gives the hero a named or a random item. In a match it comes with the rewards.',
  fields: {
    ItemID: optional(reference('Item'), 'The item. By default, a random one.'),
    Slot: optional(oneOf(['Weapon', 'Armor', 'Trinket', 'Consumable']), 'The slot of a random item.'),
    Rarity: optional(oneOf(RARITIES), 'The rarity of a random item.'),
  },
  example: { Slot: 'Trinket' },
  on: 'Option',
  run({ ItemID, Slot, Rarity }) {
    const wanted = {
      type: 'Item',
      ...(ItemID && { id: ItemID }),
      ...(Slot && { slot: Slot }),
      ...(Rarity && { rarity: Rarity }),
    } as const;
    return (activation) => request(activation.match, wanted);
  },
  describe({ ItemID, Slot = 'Item', Rarity }, text) {
    const random = ['random', text.field('Rarity', Rarity), text.field('Slot', Slot.toLowerCase())];
    const item = ItemID !== undefined ? text.name('ItemID') : Slot === 'Armor' ? random : indefinite(random);
    return action(hero(text.context), 'gain', item, { rest: !runsBetweenMatches(text.context) && 'after the match' });
  },
});
