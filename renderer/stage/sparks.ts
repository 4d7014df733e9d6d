import { Easing } from '@tweenjs/tween.js';
import { Container, Graphics, Sprite } from 'pixi.js';
import { motion, viewport } from '../ui';
import { animate } from './frames';
import { foreground, root } from './pixi';
import { GLOW } from './textures';

export interface Point {
  x: number;
  y: number;
}

/** Shows a short-lived effect, drawn in rem around a point. */
function flare(at: Point, milliseconds: number, build: (holder: Container) => (share: number) => void): void {
  if (motion.peek() === 0) return;
  const holder = foreground.addChild(new Container({ position: at, scale: viewport.peek().rem }));
  // When `destroy` gets options, Pixi frees the geometry of a Graphics only if `context` is set.
  animate(milliseconds, build(holder), { done: () => holder.destroy({ children: true, context: true }) });
}

/** Throws sparks outwards. `drift` carries them down, or up if it is negative. */
export function burst(at: Point, tint: string, count: number, drift = 2): void {
  flare(at, 650, (holder) => {
    const sparks = Array.from({ length: count }, () => ({
      sprite: holder.addChild(new Sprite({ texture: GLOW, tint, anchor: 0.5 })),
      angle: Math.random() * Math.PI * 2,
      reach: 2 + Math.random() * 4.5,
      size: 0.6 + Math.random() * 0.9,
    }));
    return (share) => {
      for (const { sprite, angle, reach, size } of sparks) {
        const out = Easing.Cubic.Out(share) * reach;
        sprite.position.set(Math.cos(angle) * out, Math.sin(angle) * out + drift * share ** 2);
        sprite.setSize(size * (1 - share));
      }
    };
  });
}

/** A blade's stroke across a puppet. */
export function slash(at: Point): void {
  flare(at, 280, (holder) => {
    const blade = new Graphics().moveTo(-60, 0).quadraticCurveTo(0, -22, 60, 0).quadraticCurveTo(0, -10, -60, 0);
    holder.addChild(blade.fill('#fffaf0'));
    holder.rotation = (Math.random() < 0.5 ? -1 : 1) * (0.5 + Math.random() * 0.4);
    return (share) => {
      blade.scale.set(0.04 + Easing.Quintic.Out(share) * 0.08, 0.14 * (1 - share));
    };
  });
}

/** A ring that spreads and fades: a spell landing, or a guard going up. */
export function ripple(at: Point, colour: string): void {
  flare(at, 460, (holder) => {
    const ring = holder.addChild(new Graphics().circle(0, 0, 60).stroke({ color: colour, width: 5 }));
    return (share) => {
      ring.scale.set(0.03 + Easing.Cubic.Out(share) * 0.07);
      ring.alpha = 1 - share ** 2;
    };
  });
}

/** Shakes the whole stage. `strength` is in rem. */
export function jolt(strength: number): void {
  animate(260, (share) => {
    root.x = Math.sin(share * Math.PI * 6) * (1 - share) * strength * viewport.peek().rem;
  });
}
