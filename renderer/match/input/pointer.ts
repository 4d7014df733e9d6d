import type { Point } from '../../stage';
import { viewport } from '../../ui';
import { isOverStage } from '../common/elements';
import type { Playback } from '../playback/playback';
import type { Controls } from './controls';

/** In rem. A press that moves less than this is still a click. */
const DRAG_DISTANCE = 1.5;

const pointFrom = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** Where a click was, or `null` if it came from the keyboard or a screen reader. */
export const clickPoint = (event: MouseEvent): Point | null => (event.detail > 0 ? pointFrom(event) : null);

function targetAt({ x, y }: Point, controls: Controls): number | null {
  const found = document.elementFromPoint(x, y)?.closest<HTMLElement>(`.combatant.${controls.aimedSide()}:not(.gone)`);
  return found ? Number(found.dataset.combatant) : null;
}

/**
 * Handles dragging, aiming, right click to cancel, and a click on the stage to skip animations. Returns a cleanup
 * function.
 */
export function followPointer(controls: Controls, playback: Playback): () => void {
  let press: { card: number; at: Point } | undefined;
  let dragged = false;

  function down(event: PointerEvent): void {
    const card = (event.target as Element).closest<HTMLElement>('[data-card]')?.dataset.card;
    press = card !== undefined && event.button === 0 ? { card: Number(card), at: pointFrom(event) } : undefined;
    dragged = false;
  }

  function move(event: PointerEvent): void {
    const at = pointFrom(event);
    if (press && Math.hypot(at.x - press.at.x, at.y - press.at.y) > DRAG_DISTANCE * viewport.peek().rem) {
      dragged = true;
      controls.pickUp({ type: 'Play', card: press.card }, at);
      press = undefined;
    }
    const held = controls.held.peek();
    if (!held) return;
    controls.pointer.value = at;
    if (!controls.needsTarget(held)) return;
    controls.target.value = targetAt(at, controls) ?? (isOverStage(at) ? (controls.soleAim() ?? null) : null);
  }

  function up(event: PointerEvent): void {
    const held = controls.held.peek();
    press = undefined;
    if (!dragged || !held) return;
    const target = controls.target.peek();
    if (controls.needsTarget(held) ? target === null : !isOverStage(pointFrom(event))) controls.drop();
    else controls.useHeld(target ?? undefined);
  }

  function hurry({ target }: Event): void {
    if ((target as Element).closest('.fight')) playback.skip();
  }

  function click(event: MouseEvent): void {
    if (!clickPoint(event)) return;
    const target = targetAt(pointFrom(event), controls);
    // A drag that ends where it began does not count as a click.
    if (dragged) event.stopPropagation();
    else if (!controls.held.peek()) hurry(event);
    else if (target !== null) controls.useHeld(target);
    else if (!(event.target as Element).closest('[data-card], [data-item], [data-button]')) controls.drop();
  }

  function cancel(): void {
    press = undefined;
    controls.drop();
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener('pointerdown', down, options);
  addEventListener('pointermove', move, options);
  addEventListener('pointerup', up, options);
  addEventListener('click', click, options);
  addEventListener('pointercancel', cancel, options);
  addEventListener('contextmenu', cancel, options);
  return () => listening.abort();
}
