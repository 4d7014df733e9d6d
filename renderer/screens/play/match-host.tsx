import type { ComponentChildren, JSX } from 'preact';
import type { Scenery } from '../../../engine/kinds/act';
import { MatchScreen } from '../../match';
import { changeSettings, settings } from '../../saves/settings';
import type { CurrentMatch } from '../../session/current-match';

interface Props {
  match: CurrentMatch;
  title: string;
  intro?: { name: string; flavour?: string };
  scenery?: Scenery;
  consumableSlots?: number;
  menu: ComponentChildren;
  ending: ComponentChildren;
}

/** Joins the match screen to the session that holds the match. */
export function MatchHost({ match, ...screenProps }: Props): JSX.Element | null {
  const { live, place } = match;
  const state = match.state();
  return (
    state && (
      <MatchScreen
        {...screenProps}
        book={live.book.value}
        state={state}
        choice={live.choice.value}
        canUndo={live.canUndo.value}
        send={(command) => live.send(command)}
        undo={() => live.undo()}
        onMove={(listener) => live.onMove(listener)}
        tutorial={place === 'run' && settings.value.tutorial}
        onTutorialDone={() => changeSettings({ tutorial: false })}
      />
    )
  );
}
