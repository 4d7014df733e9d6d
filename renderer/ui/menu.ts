import { Layers, useLayer } from './layers';

/** The menu that the player can still open during a choice. */
export interface Menu {
  open(): void;
  openHelp(): void;
}

const menus = new Layers<Menu>();

export const currentMenu = (): Menu | undefined => menus.topFirst()[0];

/** Offers the screen's menu to choices, for as long as the component is mounted. */
export function useMenu(menu: Menu): void {
  useLayer(menus, menu);
}
