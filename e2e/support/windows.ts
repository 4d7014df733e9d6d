import type { BrowserContext, Page } from '@playwright/test';
import type { WindowName } from '../../engine/messages/define';

const PAGES = { game: '/renderer/', editor: '/editor/' };

/** Waits for one of the app's windows, whichever order they open in. */
export async function windowIn(context: BrowserContext, name: WindowName): Promise<Page> {
  const seen = new Set<Page>();
  for (;;) {
    const page = context.pages().find((each) => !seen.has(each)) ?? (await context.waitForEvent('page'));
    seen.add(page);
    await page.waitForURL(/^cardwright:/, { waitUntil: 'commit' });
    if (page.url().includes(PAGES[name])) return page;
  }
}

export interface Size {
  width: number;
  height: number;
}

/** A window frame or a small screen can make the page smaller than asked. In that case the size is emulated. */
export async function sizePage(page: Page, size: Size): Promise<void> {
  await page.waitForLoadState('domcontentloaded');
  const real = await page.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  if (real.width !== size.width || real.height !== size.height) await page.setViewportSize(size);
}
