import type { JSX } from 'preact';
import type { Rulebook } from '../../../engine/rulebook';
import { termTooltip } from '../../../engine/view';
import type { MatchView } from '../../../engine/view/types';
import { Button, classes, tip } from '../../ui';
import type { Controls } from '../input/controls';
import { type OpenPile, PileButton } from './piles';

const UNDO = 'Takes back your last move, unless that move showed you something new, such as a drawn card.';

interface HudProps {
  book: Rulebook;
  view: MatchView;
  canUndo: boolean;
  /** Nothing in the hand can be played. */
  spent: boolean;
  controls: Controls;
  onOpen(pile: OpenPile): void;
}

/** The energy, piles and buttons on both sides of the hand. */
export function Hud({ book, view, canUndo, spent, controls, onOpen }: HudProps): JSX.Element {
  const { energy, energyPerTurn, pileSizes, turn, outcome } = view;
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
        <div class="piles">
          <PileButton pile="drawPile" size={pileSizes.drawPile} onOpen={onOpen} />
          <span class="turn-count">Turn {Math.max(1, turn)}</span>
        </div>
      </div>
    </>
  );
}
