import { expect, type Page } from '@playwright/test';
import type { Author } from '../editor/author';
import { enemy } from '../match/helpers';
import { expectProdToDeal } from '../platform/test-card';
import { playCards, screen } from '../screens/player';

/** In a match made by `withProds`: plays a card, rewrites it with the help of completion, and wins with the new one. */
export async function playEditAndWin(game: Page, author: Author): Promise<void> {
  await expectProdToDeal(game, 6);
  await playCards(game, 1);
  await expect(enemy(game, 'Test Post')).toHaveAccessibleName(/194 of 200 health/);
  await expect(game.locator('.stage canvas')).toBeVisible();
  await expect(game.locator('.stage-trouble'), 'WebGL works').toBeHidden();

  await author.open('Prod');
  await author.replace('6', '194');
  await author.press('End', 'Enter');
  await author.type('addener');
  await author.accept('AddEnergy');
  await author.save();
  await expect(author.card(/^Prod,.*Deal 194 .*energy/i)).toBeVisible();
  await expect(author.markers).toHaveCount(0);

  await expectProdToDeal(game, 194);
  await playCards(game, 1);
  await expect(screen(game, 'Victory')).toBeVisible();
}
