import { RANKS } from '../../kinds/enemy';
import { intendedMove } from '../../match/actions/moves';
import { stacksOf } from '../../match/runtime/combatant';
import { alliesOf, opponentsOf } from '../../match/runtime/target-groups';
import { sameId } from '../../schema/ids';
import { adjectiveOf, defenseNoun, nameOf } from '../../text/names';
import { does, has, is, opponentNoun } from '../../text/parties';
import { mass, noun, t, withArticle } from '../../text/phrase';
import { missingHealth, owned } from '../../text/quantities';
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
    say: ([who]) => owned(who, mass(t`health`)),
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
    say: ([who]) => owned(who, mass(t`maximum health`)),
  }),
  numberWord({
    name: 'MissingHealth',
    args: [who],
    summary: 'Maximum health less current health.',
    example: 'MissingHealth Self / 4',
    run:
      ([who]) =>
      (activation) =>
        who(activation).state.maxHealth - who(activation).state.health,
    say: ([who]) => missingHealth(who),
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
    say: ([who, type], voice) => owned(who, defenseNoun(voice, type)),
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
    say: ([who, id], voice, holds) => {
      const adjective = adjectiveOf(voice, id);
      return adjective ? t`${is(who, holds)} ${adjective}` : t`${has(who)} ${!holds && 'no '}${nameOf(voice, id)}`;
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
    say: ([who, id], voice) => owned(who, mass(nameOf(voice, id))),
  }),
  numberWord({
    name: 'CountEffects',
    args: [who, choice(['Buff', 'Debuff'])],
    summary: 'How many different buffs, or debuffs, it has.',
    example: '3 * CountEffects Target Debuff',
    run:
      ([who, damageFlags]) =>
      (activation) =>
        who(activation).holders.filter(({ effect }) => effect?.isDebuff === (damageFlags === 'Debuff')).length,
    say: ([who, damageFlags]) => {
      const effects = noun(damageFlags.toLowerCase());
      const each = { one: t`${effects.one} on ${who.name}`, many: t`${effects.many} on ${who.name}` };
      return { name: t`the number of ${each.many}`, each, bounded: (count) => t`${has(who)} ${count(effects)}` };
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
    say: ([who], _, holds) => t`${does(who, 'intend', holds)} to attack`,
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
    say: ([who], _, holds) => t`${is(who)} ${holds ? 'alive' : 'dead'}`,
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
    say: ([who, id], voice, holds) => t`${is(who, holds)} ${withArticle(nameOf(voice, id))}`,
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
    say: ([who, rank], _, holds) =>
      t`${is(who, holds)} ${withArticle(t`${rank === 'Normal' ? 'ordinary enemy' : rank.toLowerCase()}`)}`,
  }),
  numberWord({
    name: 'OpponentCount',
    args: [],
    summary: "The owner's living opponents.",
    example: '2 * OpponentCount',
    run: () => (activation) => opponentsOf(activation.match, activation.owner).length,
    say: (_, voice) => {
      const each = opponentNoun(voice);
      return {
        name: t`the number of ${each.many}`,
        each,
        bounded: (count) => t`${does(voice.owner, 'face')} ${count(each)}`,
      };
    },
  }),
  numberWord({
    name: 'AllyCount',
    args: [],
    summary: "The other living combatants on the owner's side.",
    example: 'AllyCount == 0',
    run: () => (activation) => alliesOf(activation.match, activation.owner).length,
    say: (_, { owner }) => {
      const each = noun('ally');
      return {
        name: t`the number of ${owner.possessive} allies`,
        each,
        bounded: (count) => t`${has(owner)} ${count(each)}`,
      };
    },
  }),
];
