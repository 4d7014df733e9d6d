import { CanvasSource, Sprite, Texture } from 'pixi.js';
import { blend, type Context2D, createContext } from '../art';

export const CARD_STOCK = '#150a0d';
export const HALO = '#fffbe8';

/** Made by hand, since `Texture.from` would keep the canvas in Pixi's cache. */
export const textureOf = (canvas: HTMLCanvasElement): Texture =>
  new Texture({ source: new CanvasSource({ resource: canvas }) });

/** A sprite that owns its texture, and frees it when it is painted again or destroyed. */
export class Painted extends Sprite {
  show(canvas: HTMLCanvasElement, width: number, height: number): this {
    const old = this.texture;
    this.texture = textureOf(canvas);
    if (old !== Texture.EMPTY) old.destroy(true);
    this.setSize(width, height);
    return this;
  }

  /** `paint` draws in the sprite's units. The canvas has `density` pixels for each unit. */
  paint(width: number, height: number, density: number, paint: (ctx: Context2D) => void): this {
    const ctx = createContext(width * density, height * density);
    ctx.scale(ctx.canvas.width / width, ctx.canvas.height / height);
    paint(ctx);
    return this.show(ctx.canvas, width, height);
  }

  override destroy(): void {
    const owned = this.texture !== Texture.EMPTY;
    super.destroy({ texture: owned, textureSource: owned });
  }
}

function paintGlow(): Texture {
  const ctx = createContext(64, 64);
  ctx.fillStyle = blend(ctx.createRadialGradient(32, 32, 0, 32, 32, 32), '#ffff', '#fff9', '#fff2', '#fff0');
  ctx.fillRect(0, 0, 64, 64);
  return textureOf(ctx.canvas);
}

function paintRod(): Texture {
  const ctx = createContext(6, 1);
  ctx.fillStyle = '#fff';
  ctx.fillRect(1, 0, 4, 1);
  return textureOf(ctx.canvas);
}

/** A white line with transparent edges, so that it stays smooth when rotated. */
export const ROD = paintRod();

/** A soft white dot, shared by all particles. */
export const GLOW = paintGlow();
