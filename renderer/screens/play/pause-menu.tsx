import type { ComponentChildren, JSX } from 'preact';
import { saveReplay } from '../../saves/replay';
import { currentMatch } from '../../session/current-match';
import { openEditor, openPage, quit } from '../../state/route';
import { arrowFocus, Button, Dialog, Icon, useKeys, useMenu } from '../../ui';
import './pause-menu.css';

export interface MenuItem {
  name: string;
  art: string;
  act(): void;
}

/** Opens the menu on Escape, and from any choice. */
export function usePauseMenu(open: () => void): void {
  useKeys({ Escape: open });
  useMenu({ open, openHelp: () => openPage('settings') });
}

/** The buttons at the end of every top bar. */
export function CommonButtons({ onPause }: { onPause(): void }): JSX.Element {
  return (
    <>
      <Button kind="quiet" icon="quill-ink" shortcut="F2" keyInTitle onClick={() => openEditor()}>
        Editor
      </Button>
      <Button kind="quiet" icon="theater-curtains" shortcut="Escape" keyInTitle onClick={onPause}>
        Menu
      </Button>
    </>
  );
}

interface Props {
  /** The menu items that leave the current run or playtest. */
  exits: readonly MenuItem[];
  replayName: string;
  onClose(): void;
  children: ComponentChildren;
}

export function PauseMenu({ exits, replayName, onClose, children }: Props): JSX.Element {
  const match = currentMatch.value;
  const menuItems: MenuItem[] = [
    { name: 'Resume', art: 'drama-masks', act: () => {} },
    { name: 'Settings and keys', art: 'gears', act: () => openPage('settings') },
    { name: 'Compendium', art: 'spell-book', act: () => openPage('compendium') },
    { name: 'Mods', art: 'open-chest', act: () => openPage('mods') },
    match
      ? { name: 'Save a replay', art: 'film-spool', act: () => saveReplay(replayName, match.replay()) }
      : { name: 'History', art: 'scroll-unfurled', act: () => openPage('history') },
    ...exits,
    { name: 'Quit', art: 'exit-door', act: quit },
  ];
  return (
    <Dialog title="Interval" class="pause-menu" onClose={onClose}>
      <div class="pause-items" role="toolbar" aria-label="Menu" onKeyDown={arrowFocus}>
        {menuItems.map(({ name, art, act }, index) => (
          <button
            key={name}
            type="button"
            class="pause-item"
            autofocus={index === 0}
            onClick={() => {
              onClose();
              act();
            }}
          >
            <span class="pause-item-label">
              <Icon art={art} />
              <span>{name}</span>
            </span>
          </button>
        ))}
      </div>
      {children}
    </Dialog>
  );
}
