const ICONS: Readonly<Record<string, string>> = {
  Card: 'card-ace-spades',
  Item: 'gem-pendant',
  Effect: 'sparkles',
  Enemy: 'wolf-head',
  Class: 'hood',
  Keyword: 'bookmarklet',
  Resource: 'cut-diamond',
  SlotRow: 'abacus',
  Orb: 'crystal-ball',
  CardType: 'card-joker',
  Scenario: 'test-tubes',
  Encounter: 'crossed-swords',
  Event: 'drama-masks',
  Act: 'theater-curtains',
  Difficulty: 'stairs',
  RunRules: 'spell-book',
  Story: 'open-book',
  Component: 'puzzle',
  Expression: 'abacus',
  Patch: 'sewing-needle',
};

export const kindIcon = (kind: string): string => ICONS[kind] ?? 'scroll-unfurled';
