import type { Page } from '@playwright/test';
import { followFirstCard } from '../../e2e/editor/first-card';
import { NO_ANIMATION } from '../../e2e/editor/sample-mod';
import { launchApp } from '../../e2e/support';

/** Long enough for a dialog to rise and for art to load. */
const SETTLING_MS = 1200;

/** Takes the pictures of "Your first card" by following it. */
export async function captureEditor(save: (page: Page, name: string) => Promise<void>): Promise<void> {
  const app = await launchApp({ home: NO_ANIMATION, newAuthor: true, size: { width: 1360, height: 850 } });
  try {
    await followFirstCard(app, async (page, name) => {
      await page.locator('.notices .notice.info').first().waitFor({ state: 'detached' });
      await page.waitForTimeout(SETTLING_MS);
      await save(page, name);
    });
    if (app.errors.length > 0) throw new Error(app.errors.join('\n'));
  } finally {
    await app.close();
  }
}
