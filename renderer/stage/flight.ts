import { effect } from '@preact/signals';
import { Easing } from '@tweenjs/tween.js';
import { animate, redraw } from './frames';
import { foreground } from './pixi';
import { Painted } from './textures';

/** Where a card is: its centre and width in CSS pixels, and its tilt in radians. */
export interface Pose {
  x: number;
  y: number;
  width: number;
  tilt: number;
  alpha: number;
}

/** A card on its way from one place to another. */
export class Flight {
  private readonly sprite = foreground.addChild(new Painted({ anchor: 0.5 }));
  private readonly stopPainting: () => void;
  private journey = 0;

  /** `paint` runs again if a signal that it reads changes. */
  constructor(
    private pose: Pose,
    paint: (canvas: HTMLCanvasElement) => void,
  ) {
    this.stopPainting = effect(() => {
      const canvas = document.createElement('canvas');
      paint(canvas);
      this.sprite.show(canvas, 1, 1);
      this.place(this.pose);
    });
  }

  /** `arc` is the height of the curve in CSS pixels. A later call replaces this animation. */
  flyTo(to: Pose, milliseconds: number, arc = 0, done?: () => void): void {
    const [from, journey] = [this.pose, ++this.journey];
    const step = (share: number): void => {
      if (journey !== this.journey) return;
      const between = (key: keyof Pose, part = share): number => from[key] + (to[key] - from[key]) * part;
      const y = between('y') - Math.sin(share * Math.PI) * arc;
      this.place({
        x: between('x'),
        y,
        width: between('width'),
        tilt: between('tilt'),
        alpha: between('alpha', share ** 4),
      });
    };
    animate(milliseconds, step, { ease: Easing.Quadratic.InOut, done: () => journey === this.journey && done?.() });
  }

  get at(): Pose {
    return this.pose;
  }

  remove(): void {
    this.journey++;
    this.stopPainting();
    this.sprite.destroy();
    redraw();
  }

  private place(pose: Pose): void {
    this.pose = pose;
    this.sprite.position.set(pose.x, pose.y);
    this.sprite.setSize(pose.width, pose.width * 1.4);
    this.sprite.rotation = pose.tilt;
    this.sprite.alpha = pose.alpha;
    redraw();
  }
}
