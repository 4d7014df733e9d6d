import type { RunChange } from '../../kinds/difficulty';
import { type Room, TIERS, type Tier } from '../../kinds/run-fields';
import type { Rulebook } from '../../rulebook';
import { optionText, traitText } from '../../rulebook/describe/holders';
import { levelName } from '../../run/rules';
import type { RulesText, Span } from '../../spans';
import type { LevelView } from './types';

const ROOM_NAMES: Record<Room, string> = {
  Fight: 'Fights',
  Elite: 'Elites',
  Event: 'Events',
  Shop: 'Shops',
  Rest: 'Rests',
  Treasure: 'Treasures',
  Boss: 'Bosses',
};
const TIER_NAMES: Record<Tier, string> = {
  Easy: "an act's first enemies",
  Normal: "an act's later enemies",
  Elite: 'elites',
  Boss: 'bosses',
};

function enemiesOfTiers(tiers: readonly Tier[]): string {
  if (TIERS.every((tier) => tiers.includes(tier))) return 'All enemies';
  const ordinary = tiers.includes('Easy') && tiers.includes('Normal');
  const names = TIERS.filter((tier) => tiers.includes(tier)).map((tier) =>
    ordinary && (tier === 'Easy' || tier === 'Normal') ? 'ordinary enemies' : TIER_NAMES[tier],
  );
  return [...new Set(names)].join(' and ').replace(/^./, (first) => first.toUpperCase());
}

/** "Elites have 20% more health.", or nothing for a scale of 1. */
function scaled(before: string, scale: number, after: string): RulesText {
  if (scale === 1) return [];
  const percent: Span = { text: `${Math.round(Math.abs(scale - 1) * 100)}%`, role: 'number' };
  return [[{ text: `${before} ` }, percent, { text: ` ${scale > 1 ? 'more' : 'less'} ${after}.` }]];
}

export function difficultyText(
  book: Rulebook,
  { ID, Enemies, Rooms, ActHealingScale, Start, Components }: RunChange,
): RulesText {
  const enemies = Enemies.flatMap(({ Tiers, HealthScale, Effects }) => [
    ...scaled(`${enemiesOfTiers(Tiers)} have`, HealthScale, 'health'),
    ...Object.entries(Effects).map(([id, stacks]): Span[] => [
      { text: `${enemiesOfTiers(Tiers)} start with ` },
      { text: String(stacks), role: 'number' },
      { text: ' ' },
      { text: book.find('Effect', id)?.Name ?? id, role: 'term', id },
      { text: '.' },
    ]),
  ]);
  return [
    ...enemies,
    ...Rooms.flatMap(({ Room, WeightScale }) => scaled(`${ROOM_NAMES[Room]} are`, WeightScale, 'common')),
    ...scaled('You heal', ActHealingScale, 'between acts'),
    ...(Start.length > 0
      ? [[{ text: 'As the run begins: ', role: 'label' } as const, ...joinLines(optionText(book, Start, ['Start']))]]
      : []),
    ...(Components.length > 0 ? traitText(book, ID) : []),
  ];
}

export const joinLines = (text: RulesText): Span[] =>
  text.flatMap((line, index) => (index > 0 ? [{ text: ' ' }, ...line] : line));

/** Every level that can be chosen, from the normal game up. */
export function levelViews(book: Rulebook): LevelView[] {
  const difficulties = book.all('Difficulty');
  const levels = [...new Set([0, ...difficulties.map(({ Level }) => Level)])].sort((a, b) => a - b);
  return levels.map((level) => {
    const here = difficulties.filter(({ Level }) => Level === level);
    return {
      level,
      name: levelName(book, level),
      flavour: here[0]?.NarrativeDescription,
      text: here.flatMap((each) => difficultyText(book, each)),
    };
  });
}
