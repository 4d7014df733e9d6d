import type { JSX } from 'preact';
import type { Rulebook } from '../../../engine/rulebook';
import { termTooltip } from '../../../engine/view';
import type { MatchView } from '../../../engine/view/types';
import { Button, classes, tip } from '../../ui';
import type { Controls } from '../input/controls';
import { HeroButtons } from './hero-buttons';
import { type OpenPile, PileButton } from './piles';
import { Resources } from './resources';

const UNDO = 'Takes back your last move, unless that move showed you something new, such as a drawn card.';

interface HudProps {
  book: Rulebook;
  view: MatchView;
  canUndo: boolean;
  /** No card can be played, and no button pressed. */
  spent: boolean;
  controls: Controls;
  onOpen(pile: OpenPile): void;
}

/** The energy, piles and buttons on both sides of the hand. */
export function Hud({ book, view, canUndo, spent, controls, onOpen }: HudProps): JSX.Element {
  const { energy, energyPerTurn, resources, buttons, pileSizes, turn, outcome } = view;
  return (
    <>
      <div class="hud-side right">
        <Button
          kind="primary"
          class={classes('end-turn', spent && 'due')}
          shortcut="E"
          disabled={outcome !== 'Ongoing'}
          onClick={() => controls.send({ type: 'EndTurn' })}
        >
          End Turn
        </Button>
        <Button
          kind="quiet"
          class="undo"
          icon="anticlockwise-rotation"
          shortcut="Z"
          aria-disabled={!canUndo}
          onClick={() => controls.undo()}
          {...tip(() => [{ name: 'Undo', text: UNDO }])}
        >
          Undo
        </Button>
        <div class="piles">
          {pileSizes.exhaustPile > 0 && <PileButton pile="exhaustPile" size={pileSizes.exhaustPile} onOpen={onOpen} />}
          <PileButton pile="discardPile" size={pileSizes.discardPile} onOpen={onOpen} />
        </div>
      </div>
      <div class="hud-side left">
        {buttons.length > 0 && <HeroButtons buttons={buttons} controls={controls} />}
        <div class="pools">
          <div
            class={classes('energy', energy === 0 && 'empty')}
            role="img"
            aria-label={`Energy: ${energy} of ${energyPerTurn}`}
            {...tip(() => [termTooltip(book, 'Energy') ?? { name: 'Energy' }])}
          >
            <span>
              {energy}
              <small>/{energyPerTurn}</small>
            </span>
          </div>
          {resources.length > 0 && <Resources resources={resources} />}
        </div>
        <div class="piles">
          <PileButton pile="drawPile" size={pileSizes.drawPile} inOrder={view.showsDrawOrder} onOpen={onOpen} />
          <span class="turn-count">Turn {Math.max(1, turn)}</span>
        </div>
      </div>
    </>
  );
}
