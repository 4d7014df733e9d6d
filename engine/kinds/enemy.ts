import {
  components,
  condition,
  type Data,
  decimal,
  defaulted,
  either,
  flag,
  list,
  oneOf,
  optional,
  record,
  required,
  text,
  whole,
} from '../schema/shapes';
import { type DefinitionOf, defineKind, namedFields } from './define';

export const RANKS = ['Minion', 'Normal', 'Elite', 'Boss'] as const;

const moveFields = {
  Name: required(text(120), 'The name shown with the intent.'),
  Components: required(components({ holder: 'Move' }), 'What the move does. `Target` is the hero.'),
  Condition: optional(condition({ holder: 'Move' }), 'The move is picked only while this is true.'),
  Weight: defaulted(
    decimal(),
    1,
    'How likely it is in `Random` order, compared with the other moves. At 0, in either order, only `ChangeMove` picks it.',
  ),
  MaxInARow: optional(
    whole(1),
    'It is not picked again after this many times in a row, unless no other move is possible.',
  ),
};
export type MoveDefinition = Data<typeof moveFields>;

export const puppetFields = {
  FlipArt: defaulted(flag(), false, 'Mirrors the art, so that the puppet faces its opponents.'),
};

export const enemy = defineKind({
  kind: 'Enemy',
  folder: 'enemies',
  summary: 'An opponent, with the moves it picks from.',
  fields: {
    ...namedFields,
    ...puppetFields,
    Rank: defaulted(
      oneOf(RANKS),
      'Normal',
      'How large its puppet is, where the compendium lists it, and what `RankIs` tests.',
    ),
    Health: required(either(whole(1), list(whole(1), 2, 2)), 'A number, or `[min, max]` inclusive.'),
    Opening: defaulted(list(record(moveFields)), [], 'Moves that it makes first, once each.'),
    Moves: required(list(record(moveFields), 1), 'The moves it makes after its opening.'),
    Order: defaulted(
      oneOf(['Cycle', 'Random']),
      'Cycle',
      'Whether it makes its moves in order, or picks them at random by `Weight`.',
    ),
    Components: defaulted(
      components({ holder: 'Enemy' }),
      [],
      'Modifiers and triggered components that are always active.',
    ),
  },
  example: {
    ID: 'MY_ENEMY',
    Name: 'Cellar Rat',
    Art: 'rat',
    Health: [18, 22],
    Moves: [
      { Name: 'Bite', Components: [{ Type: 'Damage', Amount: 6 }] },
      { Name: 'Cower', Components: [{ Type: 'Defense', Amount: 5 }] },
    ],
  },
  check({ Health, Moves, Order }, report) {
    const weighted = Moves.findIndex(({ Weight }) => Weight !== 0 && Weight !== 1);
    if (Order === 'Cycle' && weighted >= 0)
      report(['Moves', weighted, 'Weight'], 'Weight does nothing without "Order": "Random".', 'warning');
    if (typeof Health === 'number') return;
    const [min = 0, max = 0] = Health;
    if (min > max) report(['Health'], `Health is [min, max], but ${min} is more than ${max}.`);
  },
});

export type EnemyDefinition = DefinitionOf<typeof enemy>;
