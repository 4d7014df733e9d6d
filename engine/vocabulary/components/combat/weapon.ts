import { useWeapon } from '../../../match/actions/items';
import { term } from '../../../text/names';
import { act, heroActs, to } from '../../../text/parties';
import { t } from '../../../text/phrase';
import { appliesTo, defineAction } from '../define';
import { unblockedDamage } from './damage';

export const weapon = defineAction({
  type: 'Weapon',
  group: 'Combat',
  summary: "Uses the owner's weapon, if there is one. `Result` is the health that the target lost.",
  fields: { AppliesTo: appliesTo('Target', 'Who it is used on.') },
  example: {},
  matchOnly: true,
  only: 'hero',
  modified: true,
  run: () => useWeapon,
  say({ AppliesTo }, speaker) {
    const { voice } = speaker;
    const uses = voice.side === 'enemy' ? t`${act(voice.owner, 'use')} its` : t`${heroActs(voice, 'use')} your`;
    return t`${uses} ${term(voice, 'Weapon')}${to(speaker.party(AppliesTo), 'on')}${speaker.total()}`;
  },
  result: () => unblockedDamage,
});
