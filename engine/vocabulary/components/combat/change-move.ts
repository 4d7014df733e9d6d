import { pickMove, setMove, skipOpening } from '../../../match/actions/moves';
import { sameId } from '../../../schema/ids';
import { nearestName } from '../../../schema/nearest';
import { flag, optional, text as textShape } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { named } from '../../../text/names';
import { possessivePronoun } from '../../../text/who';
import { appliesTo, defineAction } from '../define';

export const changeMove = defineAction({
  type: 'ChangeMove',
  group: 'Combat',
  summary: 'Changes the intent of an enemy or an ally. In a move, it sets the next one.',
  fields: {
    Move: optional(
      textShape(120),
      "The name of one of the enemy's moves. By default it picks again as usual, which by chance can give the same move.",
    ),
    SkipOpening: optional(flag(), 'It leaves out the rest of its `Opening`. If that is over, nothing changes.'),
    AppliesTo: appliesTo('Self'),
  },
  example: { AppliesTo: 'Target' },
  matchOnly: true,
  only: 'enemy',
  run:
    ({ Move, SkipOpening }) =>
    ({ match }, who) => {
      const move =
        Move === undefined
          ? undefined
          : who.enemy?.moves.findLastIndex(({ definition }) => sameId(definition.Name, Move));
      if (!who.alive || who.isHero || move === -1 || (SkipOpening && !skipOpening(who))) return 0;
      if (move === undefined) pickMove(match, who);
      else setMove(match, who, move);
      who.moveChanged = true;
      return 1;
    },
  describe({ Move, SkipOpening }, text) {
    const who = text.who('AppliesTo');
    if (SkipOpening) {
      const rest = Move !== undefined && ['for', text.field('Move', named(Move))];
      return action(who, 'skip', ['the rest of', possessivePronoun(who), 'opening moves'], { rest });
    }
    return Move === undefined
      ? action(who, 'pick', [possessivePronoun(who), 'move'], { rest: 'again' })
      : action(who, 'prepare', text.field('Move', named(Move)));
  },
  check({ Move, AppliesTo }, { moves }, report) {
    if (Move === undefined || AppliesTo !== 'Self' || !moves || moves.some((name) => sameId(name, Move))) return;
    const nearest = nearestName(Move, moves);
    report(['Move'], `This enemy has no move named "${Move}".${nearest ? ` Did you mean "${nearest}"?` : ''}`);
  },
});
