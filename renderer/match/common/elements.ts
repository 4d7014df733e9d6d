import type { Point } from '../../stage';
import { centreOf, viewport } from '../../ui';

/** From the bottom of the window to the ground line, in rem. The style sheets have it as `--floor`. */
export const FLOOR = 20.5;

const find = (selector: string): HTMLElement | null => document.querySelector(`.match ${selector}`);

export const combatantElement = (index: number): HTMLElement | null => find(`[data-combatant="${index}"]`);
export const puppetButton = (index: number): HTMLElement | null => find(`[data-combatant="${index}"] .combatant-body`);
export const cardButton = (card: number): HTMLElement | null => find(`[data-card="${card}"]`);
export const itemButton = (item: number): HTMLElement | null => find(`[data-item="${item}"]`);
export const pileButton = (pile: string): HTMLElement | null => find(`[data-pile="${pile}"]`);
export const energyElement = (): HTMLElement | null => find('.energy');
export const heroButton = (button: number): HTMLElement | null => find(`[data-button="${button}"]`);
export const resourceElement = (id: string): HTMLElement | null => find(`[data-resource="${CSS.escape(id)}"]`);
export const rowElement = (id: string): HTMLElement | null => find(`[data-row="${CSS.escape(id)}"]`);
export const orbElements = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('.match [data-orb]')];
export const endTurnButton = (): HTMLElement | null => find('.end-turn');

/** The icon of the item, effect or orb with this ID, as held by that combatant. */
export function holderElement(id: string, owner: number): HTMLElement | null {
  const holder = `[data-holder="${CSS.escape(id)}"]`;
  return (
    find(`[data-combatant="${owner}"] ${holder}`) ??
    (owner === 0 ? find(`:is(.item-bar ${holder}, [data-orb="${CSS.escape(id)}"])`) : null)
  );
}

/** Where a played card waits while it takes effect. */
export function centreStage(): Point {
  const { width, height, rem } = viewport.peek();
  return { x: width * 0.42, y: height - (FLOOR + 9) * rem };
}

export const pointOf = (element: Element | null): Point => (element ? centreOf(element) : centreStage());

/** Whether a dragged card is above the hand. */
export function isOverStage({ y }: Point): boolean {
  const { height, rem } = viewport.peek();
  return y < height - 15.5 * rem;
}
