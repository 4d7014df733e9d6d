import type { Locator, Page } from '@playwright/test';
import { PAD_BUTTONS } from '../../renderer/ui/input/bindings';
import { expect } from '../support';

const MOST_STEPS = 40;

/** A standard controller, as the Gamepad API would report one. Each press lasts until the game has read it. */
export class Pad {
  private constructor(private readonly game: Page) {}

  static async connect(game: Page): Promise<Pad> {
    await game.evaluate(() => {
      const waiting = [];
      let held = -1;
      navigator.getGamepads = () => {
        if (held >= 0) waiting.shift().released();
        held = held < 0 ? (waiting[0]?.button ?? -1) : -1;
        const buttons = Array.from({ length: 17 }, (_, index) => ({ pressed: index === held }));
        return [null, { mapping: 'standard', axes: [0, 0, 0, 0], buttons }];
      };
      window.pressPad = (button) => new Promise((released) => waiting.push({ button, released }));
      dispatchEvent(new Event('gamepadconnected'));
    });
    return new Pad(game);
  }

  async press(...names: string[]): Promise<void> {
    for (const name of names) await this.game.evaluate((button) => window.pressPad(button), PAD_BUTTONS.indexOf(name));
  }

  /** Steps through the controls until this one has the focus. */
  async reach(control: Locator, step = 'RB'): Promise<void> {
    await expect(control).toBeVisible();
    for (let steps = 0; steps < MOST_STEPS && !(await control.evaluate((it) => it === document.activeElement)); steps++)
      await this.press(step);
    await expect(control).toBeFocused();
  }

  async choose(control: Locator, step?: string): Promise<void> {
    await this.reach(control, step);
    await this.press('A');
  }
}
