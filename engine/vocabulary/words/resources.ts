import type { RowDefinition } from '../../kinds/own/resources';
import { orbsIn, rowNamed, slotsIn } from '../../match/actions/orbs';
import { resourceAmount } from '../../match/actions/resource-pools';
import type { Match } from '../../match/match';
import { idKey } from '../../schema/ids';
import { has, is } from '../../text/clause';
import { nameOf } from '../../text/names';
import { indefinite, mass, type Noun, noun, qualified } from '../../text/phrase';
import { numberOf, owned } from '../../text/quantities';
import { orbNoun, rowNoun, slotNoun } from '../../text/rows';
import type { Quantity } from '../../text/sums';
import { PLAYER, thing, YOU } from '../../text/who';
import { conditionWord, id, numberWord, type WordSpec } from './define';

const held = (what: Noun): Quantity => ({
  ...numberOf(qualified(undefined, what, has(PLAYER))),
  compared: (count) => has(PLAYER, count(what)),
});

/** A count of something in a row, as two words: one for the usual row, and one ending in `In` that names a row. */
function rowWords(
  name: string,
  counted: string,
  count: (match: Match, row: RowDefinition) => number,
  nounOf: (row: RowDefinition) => Noun,
): WordSpec[] {
  return [[], [id('SlotRow')]].map((args) =>
    numberWord({
      name: args.length > 0 ? `${name}In` : name,
      args,
      summary: `${counted} in ${args.length > 0 ? 'a row' : 'the usual row'}.`,
      example: args.length > 0 ? `${name}In MY_ROW` : `${name} >= 2`,
      run([rowId], { book }) {
        const row = rowNamed(book, rowId);
        return (activation) => count(activation.match, row);
      },
      describe: ([rowId], { book }) => held(nounOf(rowNamed(book, rowId))),
    }),
  );
}

export const resourceWords = [
  numberWord({
    name: 'Resource',
    args: [id('Resource')],
    summary: 'How much of a resource the hero has, with the card being played already paid for.',
    example: 'Resource MY_RESOURCE >= 3',
    run([id], { book }) {
      const resource = book.get('Resource', id);
      return (activation) => resourceAmount(activation.match.state, resource);
    },
    describe: ([id], context) => owned(YOU, mass(nameOf(context, id)), `resource ${idKey(id)}`),
  }),
  ...rowWords('Orbs', 'The orbs', (match, row) => orbsIn(match, row).length, rowNoun),
  ...rowWords(
    'OrbKinds',
    'The different kinds of orb',
    (match, row) => new Set(orbsIn(match, row).map(({ rules }) => rules)).size,
    (row) => qualified(undefined, noun('kind'), ['of', rowNoun(row).one]),
  ),
  ...rowWords(
    'EmptySlots',
    'The empty slots',
    (match, row) => Math.max(0, slotsIn(match.state, row) - orbsIn(match, row).length),
    (row) => qualified('empty', slotNoun(row)),
  ),
  numberWord({
    name: 'CountOrbs',
    args: [id('Orb')],
    summary: 'The orbs of one kind that the hero has.',
    example: '2 * CountOrbs MY_ORB',
    run([id], { book }) {
      const { ID } = book.get('Orb', id);
      return (activation) => activation.match.hero.state.orbs.filter((orb) => orb.id === ID).length;
    },
    describe: ([id], { book }) => held(orbNoun(book, id)),
  }),
  conditionWord({
    name: 'EventResource',
    args: [id('Resource')],
    needs: 'Resource',
    summary: 'Whether the resource that was gained or spent is this one.',
    example: 'EventResource MY_RESOURCE',
    run([id], { book }) {
      const { ID } = book.get('Resource', id);
      return (activation) => activation.event?.aboutId === ID;
    },
    describe: ([id], context, holds) => is(thing('the resource'), nameOf(context, id), holds),
  }),
  conditionWord({
    name: 'EventOrb',
    args: [id('Orb')],
    needs: 'Orb',
    summary: 'Whether the orb that was added or set off is of this kind.',
    example: 'EventOrb MY_ORB',
    run([id], { book }) {
      const { ID } = book.get('Orb', id);
      return (activation) => activation.event?.aboutId === ID;
    },
    describe: ([id], { book }, holds) => is(thing('that'), indefinite(orbNoun(book, id).one), holds),
  }),
  conditionWord({
    name: 'EventRow',
    args: [id('SlotRow')],
    needs: 'Orb',
    summary: 'Whether the orb that was added or set off belongs to this row.',
    example: 'EventRow MY_ROW',
    run([id], rules) {
      const row = rowNamed(rules.book, id);
      return ({ event }) => event?.aboutId !== undefined && rules.orb(event.aboutId).row === row;
    },
    describe: ([id], { book }, holds) => is(thing('that'), indefinite(rowNoun(rowNamed(book, id)).one), holds),
  }),
];
