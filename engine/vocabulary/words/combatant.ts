import { RANKS } from '../../kinds/enemy';
import { intendedMove } from '../../match/actions/moves';
import { isEffectOfSort, stacksOf } from '../../match/runtime/combatant';
import { alliesOf, opponentsOf } from '../../match/runtime/target-groups';
import { idKey, sameId } from '../../schema/ids';
import { fact, has, is } from '../../text/clause';
import { defenseNoun, named, nameOf } from '../../text/names';
import { indefinite, mass, noun, qualified, t } from '../../text/phrase';
import { missingHealth, numberOf, owned } from '../../text/quantities';
import { opponentNoun, possessive } from '../../text/who';
import { choice, conditionWord, id, numberWord, who } from './define';

export const combatantWords = [
  numberWord({
    name: 'Health',
    args: [who],
    summary: 'Current health.',
    example: 'Health Self * 2 < MaxHealth Self',
    run:
      ([who]) =>
      (activation) =>
        who(activation).state.health,
    describe: ([who]) => owned(who, mass('health'), 'health'),
  }),
  numberWord({
    name: 'MaxHealth',
    args: [who],
    summary: 'Maximum health.',
    example: 'MaxHealth Self / 10',
    run:
      ([who]) =>
      (activation) =>
        who(activation).state.maxHealth,
    describe: ([who]) => owned(who, mass('maximum health'), 'maxHealth'),
  }),
  numberWord({
    name: 'MissingHealth',
    args: [who],
    summary: 'Maximum health minus current health.',
    example: 'MissingHealth Self / 4',
    run:
      ([who]) =>
      (activation) =>
        who(activation).state.maxHealth - who(activation).state.health,
    describe: ([who]) => missingHealth(who),
  }),
  numberWord({
    name: 'Defense',
    args: [who, choice(['Physical', 'Magical'])],
    summary: 'Defense of one type.',
    example: 'Defense Self Physical',
    run: ([who, type]) =>
      type === 'Physical'
        ? (activation) => who(activation).state.physicalDefense
        : (activation) => who(activation).state.magicalDefense,
    describe: ([who, type], context) => owned(who, defenseNoun(context, type)),
  }),
  conditionWord({
    name: 'HasEffect',
    args: [who, id('Effect')],
    summary: 'Whether it has at least one stack of an effect.',
    example: 'HasEffect Target REDUCE_PHYSICAL_DEALT',
    run: ([who, id], rules) => {
      const effect = rules.effect(id);
      return (activation) => stacksOf(who(activation), effect) > 0;
    },
    describe([who, id], context, holds) {
      const effect = nameOf(context, id);
      const { Adjective } = context.book.find('Effect', id) ?? {};
      return {
        kind: 'bears',
        who,
        effect,
        adjective: Adjective === undefined ? undefined : named(Adjective, effect.id),
        holds,
      };
    },
  }),
  numberWord({
    name: 'EffectStacks',
    args: [who, id('Effect')],
    summary: 'Its stacks of an effect, or 0.',
    example: 'EffectStacks Self INCREASE_PHYSICAL_DEALT',
    run: ([who, id], rules) => {
      const effect = rules.effect(id);
      return (activation) => stacksOf(who(activation), effect);
    },
    describe: ([who, id], context) => owned(who, mass(nameOf(context, id)), `effect ${idKey(id)}`),
  }),
  numberWord({
    name: 'CountEffects',
    args: [who, choice(['Buff', 'Debuff'])],
    summary: 'How many different buffs, or debuffs, it has.',
    example: '3 * CountEffects Target Debuff',
    run:
      ([who, classification]) =>
      (activation) =>
        who(activation).holders.filter((holder) => isEffectOfSort(holder, classification)).length,
    describe([who, classification]) {
      const effects = noun(classification.toLowerCase());
      return {
        ...numberOf(qualified(undefined, effects, t`on ${who}`)),
        compared: (count) => has(who, count(effects)),
      };
    },
  }),
  conditionWord({
    name: 'IntendsToAttack',
    args: [who],
    summary: 'Whether its intended move has `Damage` for an opponent.',
    example: 'IntendsToAttack Target',
    run:
      ([who]) =>
      (activation) =>
        who(activation).alive && intendedMove(who(activation))?.holder.attacks === true,
    describe: ([who], _, holds) => fact(who, 'intend', 'to attack', { negated: !holds }),
  }),
  conditionWord({
    name: 'IsAlive',
    args: [who],
    summary: 'Whether it is still in the match.',
    example: 'IsAlive Target',
    run:
      ([who]) =>
      (activation) =>
        who(activation).alive,
    describe: ([who], _, holds) => fact(who, 'be', holds ? 'alive' : 'dead', { isAdjective: true }),
  }),
  conditionWord({
    name: 'EnemyIs',
    args: [who, id('Enemy')],
    summary: 'Whether it is this enemy.',
    example: 'EnemyIs Target MOOR_WOLF',
    run:
      ([who, id]) =>
      (activation) =>
        sameId(who(activation).state.id, id),
    describe: ([who, id], context, holds) => is(who, indefinite(nameOf(context, id)), holds),
  }),
  conditionWord({
    name: 'RankIs',
    args: [who, choice(RANKS)],
    summary: 'Whether it is an enemy of this `Rank`.',
    example: 'RankIs Target Boss',
    run:
      ([who, rank]) =>
      (activation) =>
        who(activation).enemy?.definition.Rank === rank,
    describe: ([who, rank], _, holds) =>
      is(who, indefinite(rank === 'Normal' ? 'ordinary enemy' : rank.toLowerCase()), holds),
  }),
  numberWord({
    name: 'OpponentCount',
    args: [],
    summary: "The owner's living opponents.",
    example: '2 * OpponentCount',
    run: () => (activation) => opponentsOf(activation.match, activation.owner).length,
    describe: (_, context) => ({
      ...numberOf(opponentNoun(context)),
      compared: (count) => fact(context.owner, 'face', count(opponentNoun(context))),
    }),
  }),
  numberWord({
    name: 'AllyCount',
    args: [],
    summary: "The other living combatants on the owner's side.",
    example: 'AllyCount == 0',
    run: () => (activation) => alliesOf(activation.match, activation.owner).length,
    describe: (_, { owner }) => ({
      name: t`the number of ${possessive(owner)} allies`,
      each: noun('ally'),
      compared: (count) => has(owner, count(noun('ally'))),
    }),
  }),
];
