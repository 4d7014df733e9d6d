import type { JSX } from 'preact';
import { padButtonOf, shownKey, usingPad } from './bindings';
import './input.css';

export const PadButton = ({ name }: { name: string }): JSX.Element => (
  <span class="pad-button" data-button={name}>
    {name}
  </span>
);

/** The key of a shortcut, or its button while a controller is in use. With `padOnly`, no key is shown. */
export function Shortcut({ of, padOnly }: { of: string; padOnly?: boolean }): JSX.Element | null {
  const button = usingPad.value ? padButtonOf(of) : undefined;
  if (!button && (padOnly || usingPad.value)) return null;
  return (
    <span class={button ? 'pad-shortcut' : 'shortcut'} aria-hidden="true">
      {button ? <PadButton name={button} /> : shownKey(of)}
    </span>
  );
}

/** The buttons that work on every screen. */
export function PadLegend(): JSX.Element | null {
  if (!usingPad.value) return null;
  return (
    <div class="pad-legend" role="note" aria-label="Controller">
      <PadButton name="A" /> Choose
      <PadButton name="B" /> Back
      <PadButton name="LB" />
      <PadButton name="RB" /> Next control
    </div>
  );
}
