import {
  addOrb as add,
  changeSlots,
  orbsIn,
  rowNamed,
  rowOfOrb,
  setOff,
  triggerOrb,
} from '../../../match/actions/orbs';
import { triggers } from '../../../match/triggers';
import { defaulted, documented, flag, formula, optional, reference, required } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { amountOf, type Noun, type Phrase, qualified, TIMES } from '../../../text/phrase';
import { numberOf } from '../../../text/quantities';
import { orbNoun, rowAction, rowNoun, slotNoun } from '../../../text/rows';
import { isLoss, negated } from '../../../text/sums';
import { hero, YOUR } from '../../../text/who';
import { amount, defineAction, withRole } from '../define';

const RowID = optional(reference('SlotRow'), 'The row. By default, the usual row.');

const Which = defaulted(
  documented({
    Oldest: 'The orb that was added first.',
    Newest: 'The orb that was added last.',
    All: 'Each orb, oldest first.',
  }),
  'Oldest',
  'Which orbs.',
);

const PICKS = { Oldest: [0, 1], Newest: [-1], All: [] } as const;

const picked = ({ one, many }: Noun, which: keyof typeof PICKS): Phrase =>
  which === 'All' ? ['all', YOUR, many] : [YOUR, which.toLowerCase(), one];

export const addOrb = defineAction({
  type: 'AddOrb',
  group: 'Combat',
  summary: "Puts orbs into the hero's row. In a full row, each first sets off the oldest. `Result` is the orbs added.",
  fields: {
    OrbID: required(reference('Orb'), 'The orb.'),
    Amount: withRole('amount', defaulted(formula(), 1, 'How many to add.')),
  },
  example: { OrbID: 'MY_ORB' },
  matchOnly: true,
  // The orb is looked up as it runs, because an orb can add another of its own kind.
  run:
    ({ OrbID }, { rules }) =>
    ({ match }, _, amount) => {
      let added = 0;
      while (added < amount && add(match, rules.orb(OrbID))) added++;
      return added;
    },
  describe({ OrbID }, text) {
    const { book } = text.context;
    const orbs = text.amount('Amount', text.noun('OrbID', orbNoun(book, OrbID)));
    return rowAction(hero(text.context), rowOfOrb(book, book.find('Orb', OrbID)), 'AddVerb', orbs);
  },
  result: ({ OrbID }, text) => numberOf(qualified(undefined, orbNoun(text.context.book, OrbID), 'added')),
});

export const setOffOrbs = defineAction({
  type: 'SetOffOrbs',
  group: 'Combat',
  summary: 'Takes orbs out of their row and sets them off. `Result` is the number of orbs.',
  fields: {
    RowID,
    Which,
    Amount: withRole('amount', defaulted(formula(), 1, 'How many times each is set off. With 0, nothing happens.')),
    Keep: defaulted(flag(), false, 'The orbs stay in their slots.'),
  },
  example: { Amount: 2 },
  matchOnly: true,
  run({ RowID, Which, Keep }, { rules }) {
    const row = rowNamed(rules.book, RowID);
    return ({ match }, _, times) => {
      let count = 0;
      for (const orb of times > 0 ? orbsIn(match, row).slice(...PICKS[Which]) : []) {
        if (orb.removed) continue;
        setOff(match, row, orb, times, Keep);
        count++;
      }
      return count;
    };
  },
  describe({ RowID, Which, Amount, Keep }, text) {
    const row = rowNamed(text.context.book, RowID);
    const orbs = text.field('Which', picked(rowNoun(row), Which));
    const kept = Keep && text.field('Keep', ['without removing', Which === 'All' ? 'them' : 'it']);
    return rowAction(hero(text.context), row, 'SetOffVerb', [orbs, Amount !== 1 && text.amount('Amount', TIMES), kept]);
  },
  result: ({ RowID }, text) => numberOf(qualified(undefined, rowNoun(rowNamed(text.context.book, RowID)), 'used')),
});

export const triggerOrbs = defineAction({
  type: 'TriggerOrbs',
  group: 'Combat',
  summary:
    'Has orbs do now what they do as a turn ends or starts. They stay, and are not set off. `Result` is the number of orbs.',
  fields: {
    RowID,
    Which,
    Amount: withRole('amount', defaulted(formula(), 1, 'How many times each acts. With 0, nothing happens.')),
    At: defaulted(
      documented({
        TurnEnd: 'Their components with the trigger `TurnEnd` run.',
        TurnStart: 'Their components with the trigger `TurnStart` run.',
      }),
      'TurnEnd',
      'The moment that they act for.',
    ),
  },
  example: { Which: 'All' },
  matchOnly: true,
  run({ RowID, Which, At }, { rules }) {
    const row = rowNamed(rules.book, RowID);
    return ({ match }, _, times) => {
      const orbs = times > 0 ? orbsIn(match, row).slice(...PICKS[Which]) : [];
      for (const orb of orbs) triggerOrb(match, orb, triggers[At], times);
      return orbs.length;
    };
  },
  describe({ RowID, Which, Amount, At }, text) {
    const orbs = text.field('Which', picked(rowNoun(rowNamed(text.context.book, RowID)), Which));
    const moment = text.field('At', At === 'TurnEnd' ? 'end-of-turn' : 'start-of-turn');
    const times = Amount !== 1 && text.amount('Amount', TIMES);
    return action(hero(text.context), 'trigger', ['the', moment, 'rules of', orbs, times]);
  },
  result: ({ RowID }, text) => numberOf(qualified(undefined, rowNoun(rowNamed(text.context.book, RowID)), 'triggered')),
});

export const removeOrbs = defineAction({
  type: 'RemoveOrbs',
  group: 'Combat',
  summary: 'Takes orbs out of their row without setting them off. `Result` is the number of orbs.',
  fields: { RowID, Which },
  example: { Which: 'All' },
  matchOnly: true,
  run({ RowID, Which }, { rules }) {
    const row = rowNamed(rules.book, RowID);
    return ({ match }) => {
      const orbs = orbsIn(match, row).slice(...PICKS[Which]);
      for (const orb of orbs) setOff(match, row, orb, 0, false);
      return orbs.length;
    };
  },
  describe({ RowID, Which }, text) {
    const orbs = text.field('Which', picked(rowNoun(rowNamed(text.context.book, RowID)), Which));
    return action(text.context.owner, 'remove', orbs);
  },
  result: ({ RowID }, text) => numberOf(qualified(undefined, rowNoun(rowNamed(text.context.book, RowID)), 'removed')),
  intent: () => 'Debuff',
});

export const addSlots = defineAction({
  type: 'AddSlots',
  group: 'Combat',
  summary: 'Gives a row more slots for this match. `Result` is the slots gained or lost.',
  fields: {
    RowID,
    Amount: amount('The slots to add. A negative amount removes slots, and the newest orbs that no longer fit.'),
  },
  example: { Amount: 1 },
  signed: true,
  matchOnly: true,
  run({ RowID }, { rules }) {
    const row = rowNamed(rules.book, RowID);
    return (activation, _, amount) => changeSlots(activation.match, row, amount);
  },
  describe({ RowID }, text) {
    const [who, sum, slots] = [hero(text.context), text.sum('Amount'), slotNoun(rowNamed(text.context.book, RowID))];
    return isLoss(sum)
      ? action(who, 'lose', amountOf(negated(sum), slots))
      : action(who, 'gain', text.amount('Amount', slots));
  },
  intent: () => 'Debuff',
});
