import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { runSummary } from '../../../engine/view/run';
import { content } from '../../bridge/content';
import { actTitle, counted } from '../../format';
import { pastRuns } from '../../saves/history';
import { savedRun } from '../../saves/run';
import { resumeRun } from '../../session/run';
import { playMusic } from '../../sound';
import { book } from '../../state/book';
import { openEditor, openPage, quit, ready, startScreen } from '../../state/route';
import { Button } from '../../ui';
import { Cutout } from '../parts/cutout';
import { Screen } from '../parts/screen';
import { DailyDialog, dailyResult, todaysRun } from './daily';
import { EarlierSave } from './earlier-save';
import './title.css';

const TITLE_MUSIC = { Root: 45, Mode: 'Minor', Tempo: 60 } as const;

export function useTitleMusic(): void {
  useEffect(() => playMusic(TITLE_MUSIC), []);
}

function Continue(): JSX.Element | null {
  const saved = savedRun.value;
  if (!saved) return null;
  if (saved.status !== 'ok') {
    return (
      <Cutout art="hourglass" name="Continue" data-first aria-describedby="missing" onClick={resumeRun}>
        Waiting for content
      </Cutout>
    );
  }
  const { classArt, className, actNumber, health, maxHealth } = runSummary(book.value, saved.session.state);
  return (
    <Cutout art={classArt} name="Continue" data-first onClick={resumeRun}>
      {className}, {actTitle(actNumber)}
      <br />
      {health} of {maxHealth} health
    </Cutout>
  );
}

function Daily(): JSX.Element | null {
  const [open, setOpen] = useState(false);
  const options = todaysRun();
  if (!options) return null;
  return (
    <>
      <Cutout art="calendar" name="Daily run" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {dailyResult(options) ?? 'New every night'}
      </Cutout>
      {open && <DailyDialog options={options} onClose={() => setOpen(false)} />}
    </>
  );
}

function MainMenu(): JSX.Element {
  const mods = content.value.packs.filter(({ base }) => !base).length;
  const runs = pastRuns.value.length;
  return (
    <nav class="title-menu" aria-label="Main menu">
      <Continue />
      <Cutout art="drama-masks" name="New run" data-first onClick={() => (startScreen.value = 'classes')}>
        Take the stage
      </Cutout>
      <Daily />
      <Cutout art="spell-book" name="Compendium" onClick={() => openPage('compendium')}>
        Cards, items and foes
      </Cutout>
      <Cutout art="scroll-unfurled" name="History" onClick={() => openPage('history')}>
        {runs === 0 ? 'No reviews yet' : counted(runs, 'past run')}
      </Cutout>
      <Cutout art="open-chest" name="Mods" onClick={() => openPage('mods')}>
        {mods === 0 ? 'Drop one on this window' : `${mods} installed`}
      </Cutout>
      <Cutout art="quill-ink" name="Editor" aria-keyshortcuts="F2" onClick={() => openEditor()}>
        Rewrite any card
      </Cutout>
    </nav>
  );
}

export function Title(): JSX.Element {
  useTitleMusic();
  const saved = savedRun.value;
  return (
    <Screen label="Title" class="title" sky announcement={ready.value ? 'Cardwright. Main menu.' : ''} floorSize="deep">
      <header class="title-header">
        <h1 class="shadow-title">Cardwright</h1>
        <p>The same tragedy, every night. Change the ending.</p>
        {saved && saved.status !== 'ok' && (
          <p id="missing" class="title-missing parchment">
            {saved.message}
          </p>
        )}
        <EarlierSave />
      </header>
      {ready.value && (
        <>
          <MainMenu />
          <footer class="title-footer">
            <Button kind="quiet" icon="gears" onClick={() => openPage('settings')}>
              Settings
            </Button>
            <Button kind="quiet" icon="laurels" onClick={() => openPage('credits')}>
              Credits
            </Button>
            <Button kind="quiet" icon="exit-door" onClick={quit}>
              Quit
            </Button>
          </footer>
        </>
      )}
    </Screen>
  );
}
