import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MatchView } from '../../../engine/view/types';
import { type KeyHandlers, useKeys } from '../../ui';
import { cardButton, endTurnButton, heroButton, orbElements, puppetButton, resourceElement } from '../common/elements';
import { type Controls, livingOn } from './controls';

/** The keys of the hero's first buttons, in order. */
export const BUTTON_KEYS = ['Q', 'W', 'F', 'G'];

const present = <T>(things: (T | null)[]): T[] => things.filter((thing) => thing !== null);

const handRow = ({ hand, resources, buttons }: MatchView): HTMLElement[] =>
  present([
    ...hand.map(({ card }) => cardButton(card)),
    endTurnButton(),
    ...resources.map(({ id }) => resourceElement(id)),
    ...buttons.map((_, button) => heroButton(button)),
  ]);

const stageRow = (view: MatchView): HTMLElement[] =>
  present([
    puppetButton(0),
    ...[...livingOn(view, 'ally'), ...livingOn(view, 'enemy')].map((index) => puppetButton(index)),
    ...orbElements().reverse(),
  ]);

const placeIn = (row: HTMLElement[]): number => row.indexOf(document.activeElement as HTMLElement);

/** Left and Right move along the hand or the combatants. Up and Down switch between those rows. */
function arrowKeys(view: MatchView, controls: Controls): KeyHandlers {
  const along = (step: number) => (): void => {
    const row = placeIn(stageRow(view)) >= 0 ? stageRow(view) : handRow(view);
    const at = placeIn(row);
    if (controls.held.peek()) controls.stepTarget(step);
    else row.at(at < 0 ? 0 : (at + step) % row.length)?.focus();
  };
  const inLog = (): boolean => Boolean(document.activeElement?.closest('.log'));
  return {
    ArrowLeft: along(-1),
    ArrowRight: along(1),
    ArrowUp: () => !inLog() && (controls.held.peek() ? controls.stepTarget(0) : stageRow(view)[1]?.focus()),
    ArrowDown: () => !inLog() && (controls.cancel() || handRow(view)[0]?.focus()),
  };
}

/** When a card that had the keyboard's focus is played, the focus goes to the card that takes its place. */
function useFocusKeeper(view: MatchView, controls: Controls): void {
  const last = useRef({ hadFocus: false, place: 0 });
  useLayoutEffect(() => {
    const listening = new AbortController();
    const note = (event: Event): void => {
      const place = (event.target as Element).closest?.('[data-card]');
      controls.byKeyboard.value = event.type === 'keydown';
      last.current.hadFocus = event.type === 'keydown' && document.activeElement !== document.body;
      if (place) last.current.place = [...(place.parentElement?.children ?? [])].indexOf(place);
    };
    for (const name of ['keydown', 'pointerdown'])
      addEventListener(name, note, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => {
    const focusLost = document.activeElement === document.body || document.activeElement?.matches('.combatant-body');
    if (!last.current.hadFocus || !focusLost || controls.held.peek() || view.outcome !== 'Ongoing') return;
    handRow(view)[Math.max(0, Math.min(last.current.place, view.hand.length - 1))]?.focus();
  }, [view]);
}

export function useMatchKeys(view: MatchView, controls: Controls, more: KeyHandlers): void {
  const cards = view.hand
    .slice(0, 10)
    .map(({ card }, place) => [(place + 1) % 10, () => controls.activate({ type: 'Play', card }, null)]);
  const buttons = BUTTON_KEYS.slice(0, view.buttons.length).map((key, button) => [
    key.toLowerCase(),
    () => controls.activate({ type: 'Press', button }, null),
  ]);
  const playing = {
    ...Object.fromEntries([...cards, ...buttons]),
    ...arrowKeys(view, controls),
    e: () => controls.send({ type: 'EndTurn' }),
  };
  const undo = (): void => controls.undo();
  useKeys({ ...(view.outcome === 'Ongoing' && playing), z: undo, 'Ctrl+z': undo, ...more });
  useFocusKeeper(view, controls);
}
