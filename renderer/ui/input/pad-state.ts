import { PAD_BUTTONS } from './bindings';

export type PadReading = Pick<Gamepad, 'axes'> & { buttons: readonly Pick<GamepadButton, 'pressed'>[] };

/** A stick counts as a direction once it is pushed this far, so that a worn one does not drift. */
export const STICK_THRESHOLD = 0.55;
const FIRST_REPEAT_MS = 380;
const REPEAT_MS = 130;

export const DIRECTIONS: readonly string[] = ['Up', 'Down', 'Left', 'Right'];

function heldOn({ buttons, axes: [x = 0, y = 0] }: PadReading): string[] {
  const held = PAD_BUTTONS.filter((_, index) => buttons[index]?.pressed);
  if (Math.max(Math.abs(x), Math.abs(y)) < STICK_THRESHOLD) return held;
  return [...held, Math.abs(x) > Math.abs(y) ? (x < 0 ? 'Left' : 'Right') : y < 0 ? 'Up' : 'Down'];
}

/** Turns readings of the controllers into presses. Only directions repeat while they are held. */
export class PadState {
  private repeatAt = new Map<string, number>();

  presses(pads: readonly PadReading[], now: number): string[] {
    const before = this.repeatAt;
    this.repeatAt = new Map();
    return [...new Set(pads.flatMap(heldOn))].filter((button) => {
      const due = before.get(button);
      const repeats = due !== undefined && now >= due && DIRECTIONS.includes(button);
      this.repeatAt.set(button, repeats ? now + REPEAT_MS : (due ?? now + FIRST_REPEAT_MS));
      return due === undefined || repeats;
    });
  }
}
