// The match screen. It gets the state from a `MatchHost` and holds no rules. `Controls` turns input into commands,
// `Playback` animates the events that come back, and `MatchLog` records them as text.

import type { ComponentChildren, JSX } from 'preact';
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Scenery } from '../../engine/kinds/act';
import { isAimed } from '../../engine/kinds/card';
import { matchView, previewPlay } from '../../engine/view';
import type { PlayPreview } from '../../engine/view/types';
import { useScene } from '../stage';
import { Button, classes, hideTips, TopBar } from '../ui';
import { FLOOR } from './common/elements';
import type { MatchHost } from './common/host';
import { Field } from './field/field';
import { Arrow } from './hand/arrow';
import { Hand } from './hand/hand';
import { Hud } from './hud/hud';
import { Log } from './hud/log';
import { MatchLog } from './hud/match-log';
import { type OpenPile, PILES, PileViewer } from './hud/piles';
import { Controls } from './input/controls';
import { useMatchKeys } from './input/keyboard';
import { clickPoint, followPointer } from './input/pointer';
import { ChoiceDialog } from './overlays/choice-dialog';
import { LastTurn } from './overlays/last-turn';
import { MatchResult } from './overlays/match-result';
import { Tutorial } from './overlays/tutorial';
import { type LiveMatch, Playback } from './playback/playback';
import { showBanner } from './playback/visual-effects';

export interface MatchScreenProps extends MatchHost {
  title: string;
  /** Shown for a moment as the match opens. */
  intro?: { name: string; flavour?: string };
  scenery?: Scenery;
  /** The host's own buttons for the top bar. */
  menu?: ComponentChildren;
  consumableSlots?: number;
  tutorial?: boolean;
  onTutorialDone?: () => void;
  /** The buttons to offer once the match is won or lost. */
  ending?: ComponentChildren;
}

/** Creates the objects that last for the whole match. Each can read the current match at any time. */
function useControllers(now: LiveMatch): { playback: Playback; controls: Controls; matchLog: MatchLog } {
  const latest = useRef(now);
  latest.current = now;
  const controllers = useMemo(() => {
    const playback = new Playback(() => latest.current);
    return { playback, controls: new Controls(() => latest.current, playback), matchLog: new MatchLog() };
  }, []);
  const { playback, controls, matchLog } = controllers;
  useLayoutEffect(() => {
    const stopPointer = followPointer(controls, playback);
    const stopListening = now.onMove((move) => {
      matchLog.receive(move);
      if (move === 'undo') playback.skip();
      else playback.receive(move.events);
      controls.drop();
      hideTips();
    });
    return () => {
      stopPointer();
      stopListening();
      playback.skip();
    };
  }, []);
  useLayoutEffect(() => {
    matchLog.write(now);
    playback.resume();
  }, [now.state, now.choice]);
  useEffect(() => {
    if (now.state.turn === 0 && now.state.outcome === 'Ongoing' && !now.choice) now.send({ type: 'Begin' });
  }, [now.state]);
  return controllers;
}

/** Previews the held or hovered card, once its target is known. */
function usePreview({ book, state, choice, view }: LiveMatch, controls: Controls): PlayPreview | null {
  const held = controls.held.value;
  const index = held ? held.type === 'Play' && held.card : controls.examined.value;
  const card = view.hand.find((other) => other.card === index && other.refusal === null);
  const aimed = card !== undefined && isAimed(card.targets);
  const target = aimed ? (controls.target.value ?? controls.soleAim({ type: 'Play', card: card.card })) : undefined;
  return useMemo(
    () => (card && !choice && (!aimed || target !== undefined) ? previewPlay(book, state, card.card, target) : null),
    [card, target],
  );
}

/** Give it a new `key` for each match. */
export function MatchScreen(props: MatchScreenProps): JSX.Element {
  const { book, state, choice, canUndo } = props;
  const view = useMemo(() => matchView(book, state), [book, state]);
  const now = { ...props, view };
  const { playback, controls, matchLog } = useControllers(now);
  const preview = usePreview(now, controls);
  const [pile, setPile] = useState<OpenPile | null>(null);
  const [logOpen, setLogOpen] = useState(false);
  const toggleLog = (): void => setLogOpen(!logOpen);
  const onUseItem = useCallback(
    (item: number, event: MouseEvent) => controls.activate({ type: 'Use', item }, clickPoint(event)),
    [],
  );

  const delayedView = playback.delayedView.value;
  const shown = delayedView ?? view;
  const [hero] = shown.combatants;
  const { outcome } = shown;
  const hand = view.hand.map((card) => (card.card === preview?.card.card ? preview.card : card));
  const forecastHolds = view.outcome === 'Ongoing' && shown.turn === view.turn && !playback.enemiesActing.value;
  useEffect(() => {
    if (props.intro && state.turn === 0 && !props.tutorial) showBanner(props.intro.name, props.intro.flavour);
  }, []);
  useScene({ scenery: props.scenery, floor: FLOOR, curtains: outcome === 'Defeat' ? 'closed' : 'open' });
  useMatchKeys(view, controls, {
    ...Object.fromEntries(
      Object.entries(PILES).map(([name, { key }]) => [key.toLowerCase(), () => setPile(name as OpenPile)]),
    ),
    l: toggleLog,
    Escape: () => controls.cancel() || (logOpen && setLogOpen(false)),
  });

  return (
    <div
      class={classes(
        'match',
        controls.held.value && `aiming at-${controls.aimedSide()}`,
        controls.byKeyboard.value && 'by-keyboard',
        outcome.toLowerCase(),
      )}
      style={{ '--floor': `${FLOOR}rem` }}
      aria-busy={delayedView !== null}
    >
      <TopBar
        title={props.title}
        health={hero?.health ?? 0}
        maxHealth={hero?.maxHealth ?? 0}
        gold={shown.gold}
        items={view.items}
        consumableSlots={props.consumableSlots}
        onUseItem={onUseItem}
      >
        <Button kind="quiet" icon="scroll-unfurled" aria-pressed={logOpen} shortcut="L" keyInTitle onClick={toggleLog}>
          Log
        </Button>
        {props.menu}
      </TopBar>
      <Field
        combatants={shown.combatants}
        rows={shown.rows}
        forecast={forecastHolds ? view.forecast : null}
        preview={delayedView ? null : preview}
        controls={controls}
      />
      {outcome === 'Ongoing' && <Hand cards={hand} book={book} undealt={playback.undealt.value} controls={controls} />}
      <Hud
        book={book}
        view={shown}
        canUndo={canUndo}
        spent={!delayedView && [...view.hand, ...view.buttons].every(({ refusal }) => refusal !== null)}
        controls={controls}
        onOpen={setPile}
      />
      <Arrow controls={controls} />
      <div class="pops" aria-hidden="true" />
      <div class="banner" aria-hidden="true" />
      <div class="match-refusal" role="alert">
        {controls.notice.value}
      </div>
      {props.tutorial && <Tutorial state={state} paused={choice !== null} onDone={props.onTutorialDone} />}
      {logOpen && <Log matchLog={matchLog} onClose={toggleLog} />}
      {pile && (
        <PileViewer book={book} state={state} pile={pile} inOrder={view.showsDrawOrder} onClose={() => setPile(null)} />
      )}
      {choice && (
        <ChoiceDialog
          book={book}
          choice={choice}
          hand={view.hand}
          onAnswer={(picks) => controls.send({ type: 'Choose', picks })}
          onCancel={canUndo ? () => controls.undo() : undefined}
        />
      )}
      {controls.doubtsEnding.value && <LastTurn forecast={view.forecast} controls={controls} />}
      {outcome !== 'Ongoing' && (
        <MatchResult outcome={outcome} turn={shown.turn}>
          {props.ending}
        </MatchResult>
      )}
    </div>
  );
}
