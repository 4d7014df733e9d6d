import type { Locator, Page } from '@playwright/test';
import type { LaunchOptions } from '../support/app';

const strike = { Cost: 1, Targets: 'SingleOpponent', Classification: 'Attack' };
const skill = { Cost: 1, Targets: 'Self' };
const bite = (Amount: number): object[] => [{ Name: 'Bite', Components: [{ Type: 'Damage', Amount }] }];

/** The match tests' own content, so that balancing the base pack can't break them. */
const TEST_CONTENT = [
  { ID: 'T_POKE', Name: 'Poke', Art: 'stiletto', ...strike, Components: [{ Type: 'Damage', Amount: 6 }] },
  { ID: 'T_BRACE', Name: 'Hunker', Art: 'shield', ...skill, Components: [{ Type: 'Defense', Amount: 5 }] },
  { ID: 'T_COSTLY', Name: 'Extravagance', ...skill, Cost: 99, Components: [{ Type: 'Heal', Amount: 1 }] },
  { ID: 'T_TOSS', Name: 'Jettison', ...skill, Cost: 0, Components: [{ Type: 'Discard', Amount: 2 }] },
  { Kind: 'Item', ID: 'T_BOMB', Name: 'Squib', Slot: 'Consumable', Components: [{ Type: 'Damage', Amount: 4 }] },
  { Kind: 'Enemy', ID: 'T_RAT', Name: 'Test Rat', Art: 'rat', Health: 20, Moves: bite(7) },
  { Kind: 'Enemy', ID: 'T_BAT', Name: 'Test Bat', Art: 'bat', Health: 10, Moves: bite(3) },
];

/** Launch options that open a scenario with this `Given`. */
export function withScenario(Given: object, more: object[] = [], settings: object = {}): LaunchOptions {
  return {
    args: ['--scenario', 'T_SCENE'],
    mods: {
      'test-content.json': [...TEST_CONTENT, ...more, { Kind: 'Scenario', ID: 'T_SCENE', Name: 'Rehearsal', Given }],
    },
    home: { 'settings.json': { version: 1, animationSpeed: 'instant', masterVolume: 0, ...settings } },
  };
}

export const hand = (page: Page): Locator => page.getByRole('region', { name: 'Hand' }).getByRole('button');

export const inHand = (page: Page, name: string): Locator =>
  page.getByRole('region', { name: 'Hand' }).getByRole('button', { name }).first();

export const hero = (page: Page): Locator => page.getByRole('region', { name: 'Hero' }).getByRole('button');

export const enemy = (page: Page, name: string): Locator =>
  page.getByRole('region', { name: 'Enemies' }).getByRole('button', { name });

export async function centre(locator: Locator): Promise<[x: number, y: number]> {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on the screen.`);
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/** Presses the mouse on one element and drags to another, without releasing. */
export async function dragTo(from: Locator, to: Locator): Promise<void> {
  const { mouse } = from.page();
  await from.hover();
  await mouse.down();
  await mouse.move(...(await centre(to)), { steps: 3 });
}
