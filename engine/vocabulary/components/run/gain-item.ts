import { RARITIES } from '../../../kinds/define';
import { request } from '../../../match/actions/resources';
import { oneOf, optional, reference } from '../../../schema/shapes';
import { describesRun } from '../../../text/cards';
import { nameOf } from '../../../text/names';
import { heroActs } from '../../../text/parties';
import { t } from '../../../text/phrase';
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
  say({ ItemID, Slot = 'Item', Rarity }, { voice }) {
    const item =
      ItemID === undefined
        ? t`${Slot !== 'Armor' && 'a '}random ${Rarity && `${Rarity} `}${Slot.toLowerCase()}`
        : nameOf(voice, ItemID);
    return t`${heroActs(voice, 'gain')} ${item}${!describesRun(voice) && ' after the match'}`;
  },
});
