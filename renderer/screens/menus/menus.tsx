import type { JSX } from 'preact';
import { NoticeList } from '../../notices/notice-list';
import { playSound } from '../../sound';
import { sceneNow, useScene } from '../../stage';
import { page as openedPage, openPage, type PageName } from '../../state/route';
import { arrowFocus, Button, Dialog } from '../../ui';
import { Compendium } from './compendium/compendium';
import { Credits } from './credits';
import { History } from './history/history';
import { Mods } from './mods/mods';
import { SettingsPage } from './settings';
import './menus.css';

const PAGES: Record<PageName, { title: string; art: string; Page(): JSX.Element }> = {
  compendium: { title: 'Compendium', art: 'spell-book', Page: Compendium },
  history: { title: 'History', art: 'scroll-unfurled', Page: History },
  mods: { title: 'Mods', art: 'open-chest', Page: Mods },
  settings: { title: 'Settings', art: 'gears', Page: SettingsPage },
  credits: { title: 'Credits', art: 'laurels', Page: Credits },
};

function close(): void {
  openedPage.value = null;
}

function showPage(name: PageName): void {
  playSound('page');
  openPage(name);
}

/** The dialog with the compendium, history, mods, settings and credits. The game waits behind it. */
export function Menus({ page }: { page: PageName }): JSX.Element {
  // The same scenery, so that it need not be painted again.
  useScene({ ...sceneNow(), curtains: 'closed', dim: 1 });
  const { title, Page } = PAGES[page];
  return (
    <Dialog title={title} class="menus" onClose={close}>
      <nav class="menu-tabs" aria-label="Pages" onKeyDown={arrowFocus}>
        {(Object.keys(PAGES) as PageName[]).map((name) => (
          <Button
            key={name}
            kind="quiet"
            icon={PAGES[name].art}
            aria-current={name === page && 'page'}
            autofocus={name === page}
            onClick={() => showPage(name)}
          >
            {PAGES[name].title}
          </Button>
        ))}
      </nav>
      <Page />
      <NoticeList />
    </Dialog>
  );
}
