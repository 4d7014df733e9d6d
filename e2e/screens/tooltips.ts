import type { Locator } from '@playwright/test';

/** Runs in the page. Focuses each control in turn, and lists what its tooltips hide of the things being compared. */
async function hiddenByTips(controls: Element[]): Promise<{ shown: number; hidden: string[] }> {
  const COMPARED = '.card, .intent, .health-bar, .energy, button:not(.combatant-body, .hand-card)';
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  const result = { shown: 0, hidden: [] as string[] };
  for (const control of controls) {
    (control as HTMLElement).focus();
    // Some controls have nothing to explain.
    for (const end = performance.now() + 600; !document.querySelector('.tooltip') && performance.now() < end; )
      await frame();
    await frame();
    const tips = [...document.querySelectorAll('.tooltip:not([hidden])')].map((tip) => tip.getBoundingClientRect());
    result.shown += Number(tips.length > 0);
    const name = control.ariaLabel?.slice(0, 20);
    if (tips.some(({ left, top, right, bottom }) => Math.min(left, top, innerWidth - right, innerHeight - bottom) < 0))
      result.hidden.push(`${name} leaves the window`);
    for (const other of (control.closest('dialog') ?? document).querySelectorAll(COMPARED)) {
      const box = other.getBoundingClientRect();
      const view = other.closest('.scrolls')?.getBoundingClientRect() ?? box;
      const isHidden = tips.some(
        (tip) =>
          Math.min(tip.right, box.right) - Math.max(tip.left, box.left) > 1 &&
          Math.min(tip.bottom, box.bottom, view.bottom) - Math.max(tip.top, box.top, view.top) > 1,
      );
      if (isHidden) result.hidden.push(`${name} hides ${other.className} ${other.textContent?.slice(0, 20)}`);
    }
    (control as HTMLElement).blur();
    await frame();
  }
  return result;
}

export async function tooltipFaults(controls: Locator): Promise<string[]> {
  // The focus shows tooltips only after a key press.
  await controls.page().keyboard.press('Tab');
  await controls.page().evaluate(() => (document.activeElement as HTMLElement).blur());
  const { shown, hidden } = await controls.evaluateAll(hiddenByTips);
  return shown > 0 ? hidden : ['no tooltip was shown'];
}
