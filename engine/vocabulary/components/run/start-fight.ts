import { request } from '../../../match/actions/resources';
import { reference, required } from '../../../schema/shapes';
import { t } from '../../../text/phrase';
import { defineAction } from '../define';

export const startFight = defineAction({
  type: 'StartFight',
  group: 'Run',
  summary: 'Starts a fight once the option has done the rest.',
  fields: { EncounterID: required(reference('Encounter'), 'The encounter.') },
  example: { EncounterID: 'MY_ENCOUNTER' },
  on: 'Option',
  run:
    ({ EncounterID }) =>
    (activation) =>
      request(activation.match, { type: 'Fight', encounter: EncounterID }),
  say({ EncounterID }, speaker) {
    const { Name, Reward = [] } = speaker.voice.book.find('Encounter', EncounterID) ?? {};
    const fight = Name === undefined ? t`start a fight` : t`fight ${[{ text: Name, role: 'term' }]}`;
    const reward = speaker.quoted(Reward);
    return reward.length > 0 ? t`${fight} (if you win, ${reward})` : fight;
  },
  check(_, { holder }, report) {
    if (holder !== 'Option') report(['Type'], 'Only an option can start a fight. Summon adds an enemy to a match.');
  },
});
