import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import type { WindowName } from '../../engine/messages/define';
import { replaceFile } from '../storage/disk';

const whole = v.pipe(v.number(), v.integer());
const place = v.object({ x: whole, y: whole, width: whole, height: whole, maximized: v.boolean() });
const placesFile = v.object({
  version: v.optional(v.literal(1), 1),
  game: v.optional(place),
  editor: v.optional(place),
});

export type WindowPlace = v.InferOutput<typeof place>;
type Area = Omit<WindowPlace, 'maximized'>;

/** Enough of a title bar to take hold of. */
const GRIP = 60;

const isWithinReach = (window: Area, screen: Area): boolean =>
  window.x + window.width >= screen.x + GRIP &&
  window.x <= screen.x + screen.width - GRIP &&
  window.y >= screen.y - GRIP / 4 &&
  window.y <= screen.y + screen.height - GRIP;

/** Where each window was when it was last closed. Losing this costs nothing, so failures pass in silence. */
export class WindowPlaces {
  private places: v.InferOutput<typeof placesFile> = { version: 1 };

  constructor(private readonly path: string) {
    try {
      this.places = v.parse(placesFile, JSON.parse(readFileSync(path, 'utf8')));
    } catch {}
  }

  /** Nothing, if the screen that the window was on has gone. */
  recall(name: WindowName, screens: readonly Area[]): WindowPlace | undefined {
    const last = this.places[name];
    const screen = last && screens.find((each) => isWithinReach(last, each));
    return (
      screen && { ...last, width: Math.min(last.width, screen.width), height: Math.min(last.height, screen.height) }
    );
  }

  remember(name: WindowName, where: WindowPlace): void {
    this.places[name] = where;
    try {
      replaceFile(this.path, JSON.stringify(this.places), { durable: false });
    } catch {}
  }
}
