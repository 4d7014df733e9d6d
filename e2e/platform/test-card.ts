import { expect, type Page } from '@playwright/test';
import { inHand, withScenario } from '../match/helpers';
import type { LaunchOptions } from '../support/app';

export const TEST_CARD_FILE = 'props/cards/sample.json';

/** The text of a card file. Its `Amount` is on line 7, and the component's `Type` starts at column 15. */
export const testCard = (amount: number, more = ''): string => `{
  "ID": "T_PROD",
  "Name": "Sample",
  "Cost": 0,
  "Targets": "SingleOpponent",${more}
  "Components": [
    { "Type": "Damage", "Amount": ${amount} }
  ]
}
`;

/** Launch options for a match with two test cards (6 damage each) in hand, against an enemy with 200 health. */
export function withTestCards(given: object = {}, more: object[] = [], settings: object = {}): LaunchOptions {
  const scene = { Hand: ['T_PROD', 'T_PROD'], Enemies: [{ ID: 'T_POST' }], ...given };
  const moves = [{ Name: 'Lean', Components: [{ Type: 'Damage', Amount: 7 }] }];
  const post = { Kind: 'Enemy', ID: 'T_POST', Name: 'Test Post', Health: 200, Moves: moves };
  const options = withScenario(scene, [post, ...more], { tutorial: false, ...settings });
  return { ...options, emptyBase: true, mods: { ...options.mods, [TEST_CARD_FILE]: testCard(6) } };
}

export const withEditor = (options: LaunchOptions): LaunchOptions => ({
  ...options,
  args: [...(options.args ?? []), '--editor'],
});

export const expectTestCardToDeal = (game: Page, amount: number): Promise<void> =>
  expect(inHand(game, 'Sample')).toHaveAccessibleName(new RegExp(`Deal ${amount} `));
