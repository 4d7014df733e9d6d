import { request } from '../../../match/actions/resources';
import { reference, required } from '../../../schema/shapes';
import { action, fact } from '../../../text/clause';
import { named } from '../../../text/names';
import { inBrackets } from '../../../text/phrase';
import { PLAYER } from '../../../text/who';
import { defineAction } from '../define';

export const startFight = defineAction({
  type: 'StartFight',
  group: 'Run',
  summary: 'Starts a fight after the other components of the option have run.',
  fields: { EncounterID: required(reference('Encounter'), 'The encounter.') },
  example: { EncounterID: 'MY_ENCOUNTER' },
  on: 'Option',
  run:
    ({ EncounterID }) =>
    (activation) =>
      request(activation.match, { type: 'Fight', encounter: EncounterID }),
  describe({ EncounterID }, text) {
    const { book, owner } = text.context;
    const { Name, Reward = [] } = book.find('Encounter', EncounterID) ?? {};
    const reward = text.quote(Reward);
    const rest =
      reward && text.field('EncounterID', inBrackets({ kind: 'if', condition: fact(PLAYER, 'win'), body: reward }));
    return Name === undefined
      ? action(owner, 'start', 'a fight', { rest })
      : action(owner, 'fight', text.field('EncounterID', named(Name)), { rest });
  },
  check(_, { holder }, report) {
    if (holder !== 'Option') report(['Type'], 'Only an option can start a fight. Summon adds an enemy to a match.');
  },
});
