import { expect, type Page } from '@playwright/test';
import { inHand, staged } from '../match/helpers';
import type { LaunchOptions } from '../support/app';

export const PROD = 'props/cards/prod.json';

/** The text of a card file. Its `Amount` is on line 7, and the component's `Type` starts at column 15. */
export const prod = (amount: number, more = ''): string => `{
  "ID": "T_PROD",
  "Name": "Prod",
  "Cost": 0,
  "Targets": "SingleOpponent",${more}
  "Components": [
    { "Type": "Damage", "Amount": ${amount} }
  ]
}
`;

/** Launch options for a match with two Prods of 6 damage in hand, against a post of 200 health. */
export function withProds(given: object = {}, more: object[] = [], settings: object = {}): LaunchOptions {
  const scene = { Hand: ['T_PROD', 'T_PROD'], Enemies: [{ ID: 'T_POST' }], ...given };
  const moves = [{ Name: 'Lean', Components: [{ Type: 'Damage', Amount: 7 }] }];
  const post = { Kind: 'Enemy', ID: 'T_POST', Name: 'Test Post', Health: 200, Moves: moves };
  const options = staged(scene, [post, ...more], { tutorial: false, ...settings });
  return { ...options, emptyBase: true, mods: { ...options.mods, [PROD]: prod(6) } };
}

export const withEditor = (options: LaunchOptions): LaunchOptions => ({
  ...options,
  args: [...(options.args ?? []), '--editor'],
});

export const expectProdToDeal = (game: Page, amount: number): Promise<void> =>
  expect(inHand(game, 'Prod')).toHaveAccessibleName(new RegExp(`Deal ${amount} `));
