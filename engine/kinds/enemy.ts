import { sameId } from '../schema/ids';
import { nearestName } from '../schema/nearest';
import type { Report } from '../schema/problems';
import {
  art,
  colour,
  components,
  condition,
  type Data,
  defaulted,
  either,
  flag,
  formula,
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
  Components: required(
    components({ holder: 'Move' }),
    'What the move does. `Target` is the hero, or for an ally, the first living enemy.',
  ),
  Condition: optional(condition({ holder: 'Move' }), 'The move is picked only while this is true.'),
  Weight: defaulted(
    formula({ holder: 'Move' }),
    1,
    'How likely it is in `Random` order, compared with the other moves. An expression is worked out at each pick. At 0, in either order, only `ChangeMove` picks it.',
  ),
  MaxInARow: optional(
    whole(1),
    'It is not picked again after this many times in a row, unless no other move is possible.',
  ),
  NotAfter: optional(list(text(120), 1), 'It is never picked straight after a move with one of these names.'),
  Cooldown: optional(whole(1), 'Once it is made, it is not picked for this many turns.'),
};
export type MoveDefinition = Data<typeof moveFields>;

function checkMoves(lists: Record<'Opening' | 'Moves', readonly MoveDefinition[]>, report: Report): void {
  const names = [...lists.Opening, ...lists.Moves].map(({ Name }) => Name);
  for (const [field, moves] of Object.entries(lists)) {
    for (const [index, { Weight, NotAfter = [] }] of moves.entries()) {
      if (typeof Weight === 'number' && Weight < 0) report([field, index, 'Weight'], 'Weight must be at least 0.');
      for (const [at, name] of NotAfter.entries()) {
        if (names.some((each) => sameId(each, name))) continue;
        const nearest = nearestName(name, names);
        const hint = nearest ? ` Did you mean "${nearest}"?` : '';
        report([field, index, 'NotAfter', at], `This enemy has no move named "${name}".${hint}`);
      }
    }
  }
}

const phaseFields = {
  Condition: required(condition({ holder: 'Enemy' }), 'It looks like this while this is true.'),
  Name: optional(text(120), 'The name under its puppet.'),
  Art: optional(art(), 'Its puppet.'),
  FlipArt: optional(flag(), "Mirrors this phase's art."),
  Tint: optional(colour(), 'The colour of its cut-out. Dark colours read best against the screen.'),
};

export const puppetFields = {
  FlipArt: defaulted(flag(), false, 'Mirrors the art, so that the puppet faces its opponents.'),
};

const passiveFields = {
  Name: required(text(120), 'The name of its always-active rules.'),
  Art: optional(art(), 'Their icon. By default, its own art.'),
};

export const passiveField = {
  Passive: optional(record(passiveFields), 'How its `Components` are shown under its health bar. It changes no rule.'),
};

export const enemy = defineKind({
  kind: 'Enemy',
  folder: 'enemies',
  summary: 'An opponent or an ally, with the moves it picks from.',
  fields: {
    ...namedFields,
    ...puppetFields,
    Rank: defaulted(
      oneOf(RANKS),
      'Normal',
      'How large its puppet is, where the compendium lists it, and what `RankIs` tests.',
    ),
    Side: optional(
      oneOf(['Enemy', 'Hero']),
      'With `Hero` it is an ally, for `SummonAlly` to bring: it is described and listed as one.',
    ),
    Pasting: optional(oneOf(['Never']), 'With `Never`, no line can be stolen from its moves.'),
    Guards: optional(flag(), 'As an ally, it takes the attacks that enemies aim at the hero, each hit whole.'),
    Waits: optional(flag(), 'It makes no move in its own turn. It keeps its intent until `MakeMove` has it act.'),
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
    ...passiveField,
    Phases: optional(
      list(record(phaseFields), 1, 20),
      'Other looks that it has in a match. The last whose `Condition` holds is shown. They change no rule.',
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
  check({ Health, Opening, Moves, Order, Side, Guards }, report) {
    checkMoves({ Opening, Moves }, report);
    if (Guards && Side !== 'Hero') report(['Guards'], 'Only an ally guards. Add "Side": "Hero".', 'warning');
    const weighted = Moves.findIndex(({ Weight }) => typeof Weight === 'number' && Weight > 0 && Weight !== 1);
    if (Order === 'Cycle' && weighted >= 0)
      report(['Moves', weighted, 'Weight'], 'Weight does nothing without "Order": "Random".', 'warning');
    if (typeof Health === 'number') return;
    const [min = 0, max = 0] = Health;
    if (min > max) report(['Health'], `Health is [min, max], but ${min} is more than ${max}.`);
  },
});

export type EnemyDefinition = DefinitionOf<typeof enemy>;
