import { expect, type Page } from '@playwright/test';
import type { Author } from '../editor/author';
import { enemy } from '../match/helpers';
import { expectTestCardToDeal } from '../platform/test-card';
import { playCards, screen } from '../screens/player';

/** In a match made by `withTestCards`: plays a card, edits it with completion, and wins with the edited card. */
export async function playEditAndWin(game: Page, author: Author): Promise<void> {
  await expectTestCardToDeal(game, 6);
  await playCards(game, 1);
  await expect(enemy(game, 'Test Post')).toHaveAccessibleName(/194 of 200 health/);
  await expect(game.locator('.stage canvas')).toBeVisible();
  await expect(game.locator('.stage-trouble'), 'WebGL works').toBeHidden();

  await author.open('Sample');
  await author.replace('6', '194');
  await author.press('End', 'Enter');
  await author.type('addener');
  await author.accept('AddEnergy');
  await author.save();
  await expect(author.card(/^Sample,.*Deal 194 .*energy/i)).toBeVisible();
  await expect(author.markers).toHaveCount(0);

  await expectTestCardToDeal(game, 194);
  await playCards(game, 1);
  await expect(screen(game, 'Victory')).toBeVisible();
}
