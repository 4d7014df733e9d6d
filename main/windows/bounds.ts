import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import type { WindowName } from '../../engine/messages/define';
import { replaceFile } from '../storage/disk';

const whole = v.pipe(v.number(), v.integer());
const place = v.object({ x: whole, y: whole, width: whole, height: whole, maximized: v.boolean() });
const boundsFile = v.object({
  version: v.optional(v.literal(1), 1),
  game: v.optional(place),
  editor: v.optional(place),
});

export type WindowBounds = v.InferOutput<typeof place>;
type Area = Omit<WindowBounds, 'maximized'>;

/** How many pixels of the title bar must be on a screen, so that the user can drag the window. */
const MIN_VISIBLE = 60;

const isWithinReach = (window: Area, screen: Area): boolean =>
  window.x + window.width >= screen.x + MIN_VISIBLE &&
  window.x <= screen.x + screen.width - MIN_VISIBLE &&
  window.y >= screen.y - MIN_VISIBLE / 4 &&
  window.y <= screen.y + screen.height - MIN_VISIBLE;

/** Stores each window's last position and size. This is not important data, so errors are ignored. */
export class WindowBoundsStore {
  private places: v.InferOutput<typeof boundsFile> = { version: 1 };

  constructor(private readonly path: string) {
    try {
      this.places = v.parse(boundsFile, JSON.parse(readFileSync(path, 'utf8')));
    } catch {}
  }

  /** Returns `undefined` if the window would not be on any current screen. */
  get(name: WindowName, screens: readonly Area[]): WindowBounds | undefined {
    const last = this.places[name];
    const screen = last && screens.find((each) => isWithinReach(last, each));
    return (
      screen && { ...last, width: Math.min(last.width, screen.width), height: Math.min(last.height, screen.height) }
    );
  }

  set(name: WindowName, where: WindowBounds): void {
    this.places[name] = where;
    try {
      replaceFile(this.path, JSON.stringify(this.places), { durable: false });
    } catch {}
  }
}
