/** Finds tags, counters and moves that are named but that nothing has, and enemies and moves that nothing uses. */
import { type Expression, wordsIn } from '../../../expressions/syntax';
import type { EnemyDefinition } from '../../../kinds/enemy';
import type { JsonPath } from '../../../schema/shapes';
import { addRandomCard } from '../../../vocabulary/components/cards/add-random-card';
import { changeMove } from '../../../vocabulary/components/combat/change-move';
import { pathIn } from '../../nodes';
import type { Site, Suspicion } from './suspicion';

const LACKS = {
  tag: ['No card has the tag', "Add it to a card's Tags."],
  group: ['No effect is in the group', 'Give an effect that ExclusiveGroup.'],
  move: ['No enemy has a move named', "Write the move's Name."],
  counter: ['Nothing gives a combatant a counter named', 'Give the ChangeCounter that keeps it an AppliesTo.'],
} as const;

const needs = (kind: keyof typeof LACKS, name: string, path: JsonPath, range?: Suspicion['range']): Suspicion => ({
  path,
  range,
  judge({ has, nearest }) {
    if (has(kind, name)) return undefined;
    const [[lack, fix], suggestion] = [LACKS[kind], nearest(kind, name)];
    return { message: `${lack} "${name}". ${suggestion ? `Did you mean "${suggestion}"?` : fix}`, suggestion };
  },
});

/** A counter that is the first argument is the holder's own, which `inspect` checks. */
export const namesInExpression = (expression: Expression, path: JsonPath): Suspicion[] =>
  wordsIn(expression).flatMap(({ word, args }) =>
    word.args.flatMap((parameter, index) => {
      const arg = args[index];
      if (parameter.type !== 'name' || arg?.type !== 'name' || (parameter.of === 'counter' && index === 0)) return [];
      return needs(parameter.of, arg.text, path, { start: arg.start, end: arg.end });
    }),
  );

export function namesInComponent({ node, data: { Tag, Move, ExclusiveGroup } }: Site): Suspicion[] {
  if (typeof ExclusiveGroup === 'string') return [needs('group', ExclusiveGroup, pathIn(node, ['ExclusiveGroup']))];
  if (node.spec === addRandomCard && typeof Tag === 'string') return [needs('tag', Tag, pathIn(node, ['Tag']))];
  if (node.spec === changeMove && typeof Move === 'string') return [needs('move', Move, pathIn(node, ['Move']))];
  return [];
}

export const unusedInEnemy = ({ ID, Moves }: EnemyDefinition): Suspicion[] => [
  {
    path: ['ID'],
    judge: ({ isCast }) =>
      !isCast(ID) &&
      `No run can meet ${ID}: it is in no encounter, and nothing summons it. Add it to an Encounter's Enemies.`,
  },
  ...Moves.flatMap(({ Name, Weight }, index): Suspicion[] => {
    const message = `This move is never made: its Weight is 0, and no ChangeMove names "${Name}". Add one, or raise the Weight.`;
    return Weight !== 0
      ? []
      : [{ path: ['Moves', index, 'Weight'], judge: ({ has }) => !has('prepared', Name) && message }];
  }),
];
