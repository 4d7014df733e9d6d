// Draws a puppet that has a rig. Its pieces are painted once, side by side on one texture, so a frame only moves a few
// sprites and the graphics card draws them together.

import { Container, Rectangle, Sprite, Texture } from 'pixi.js';
import type { Spot } from '../../engine/loading/art/rig';
import { type Context2D, createContext } from '../art';
import type { Pieces } from './pieces';
import { placedX, placedY, Skeleton, type Weights } from './skeleton';
import { CARD_STOCK, HALO, ROD, textureOf } from './textures';

/** Room around each piece for its shadow or halo, as a fraction of the puppet's size. */
const MARGIN = 0.07;

/** Places rectangles in rows, and returns the size that holds them all. */
function arrange(frames: readonly Rectangle[]): [width: number, height: number] {
  const area = frames.reduce((sum, { width, height }) => sum + width * height, 0);
  const width = Math.ceil(Math.max(Math.sqrt(area) * 1.2, ...frames.map((frame) => frame.width)));
  let [x, y, bottom] = [0, 0, 0];
  for (const frame of [...frames].sort((a, b) => b.height - a.height)) {
    if (x + frame.width > width) [x, y] = [0, bottom];
    Object.assign(frame, { x, y });
    x += frame.width;
    bottom = Math.max(bottom, y + frame.height);
  }
  return [width, bottom];
}

/** Gives the dark parts of a canvas a colour, and leaves brighter parts and holes as they are. */
function dye(ctx: Context2D, tint: string): HTMLCanvasElement {
  const dyed = createContext(ctx.canvas.width, ctx.canvas.height);
  dyed.fillStyle = tint;
  dyed.fillRect(0, 0, ctx.canvas.width, ctx.canvas.height);
  for (const operation of ['lighten', 'destination-in'] as const) {
    dyed.globalCompositeOperation = operation;
    dyed.drawImage(ctx.canvas, 0, 0);
  }
  return dyed.canvas;
}

/** A sprite for each piece, in the rig's units. `finish` copies a piece to the texture, with its shadow or halo. */
class Sheet extends Container<Sprite> {
  private readonly whole: Texture;

  constructor(
    { rig, pieces }: Pieces,
    pixels: number,
    tint: string | undefined,
    finish: (ctx: Context2D, copy: () => void) => void,
  ) {
    super();
    const scale = pixels / Math.max(rig.width, rig.height);
    const margin = Math.ceil(pixels * MARGIN);
    const padded = (length: number): number => Math.ceil(length * scale) + 2 * margin;
    const frames = pieces.map(({ box }) => new Rectangle(0, 0, padded(box.width), padded(box.height)));
    const ctx = createContext(...arrange(frames));
    this.whole = textureOf(ctx.canvas);
    for (const [index, { image, box }] of pieces.entries()) {
      const frame = frames[index] as Rectangle;
      const [left, top] = [Math.round(box.x * scale) - margin, Math.round(box.y * scale) - margin];
      const piece = createContext(frame.width, frame.height);
      piece.drawImage(image, -left, -top, rig.width * scale, rig.height * scale);
      const painted = tint ? dye(piece, tint) : piece.canvas;
      finish(ctx, () => ctx.drawImage(painted, frame.x, frame.y));
      const texture = new Texture({ source: this.whole.source, frame });
      this.addChild(new Sprite({ texture, scale: 1 / scale, pivot: { x: -left, y: -top } }));
    }
  }

  follow(skeleton: Skeleton, { pieces }: Pieces): void {
    for (let index = 0; index < pieces.length; index++) {
      const { x, y, angle } = skeleton.placementOf(pieces[index]?.part ?? -1);
      const sprite = this.children[index] as Sprite;
      sprite.position.set(x, y);
      sprite.rotation = angle;
    }
  }

  override destroy(): void {
    super.destroy({ children: true, texture: true });
    this.whole.destroy(true);
  }
}

/** Its origin is the middle of the drawing's lower edge. */
export class Jointed extends Container {
  private readonly skeleton: Skeleton;
  private readonly rods: { part: number; spot: Spot; sprite: Sprite }[];
  private readonly sheet: Sheet;
  private halo?: Sheet;

  constructor(
    private readonly cut: Pieces,
    flip: boolean,
    private readonly side: number,
    density: number,
    tint?: string,
  ) {
    super();
    const { width, height, parts } = cut.rig;
    const scale = side / Math.max(width, height);
    this.scale.set(flip ? -scale : scale, scale);
    this.pivot.set(width / 2, height);
    this.skeleton = new Skeleton(parts);
    this.rods = parts.flatMap(({ parent, rod }, part) => {
      if (!rod) return [];
      const sprite = this.addChild(new Sprite({ texture: ROD, tint: CARD_STOCK, anchor: { x: 0.5, y: 0 } }));
      // The rod that carries the whole puppet is thicker than those that work its limbs.
      sprite.setSize(Math.max(3, side * (parent < 0 ? 0.02 : 0.01)) / scale, innerHeight / scale);
      sprite.alpha = parent < 0 ? 0.85 : 0.6;
      return [{ part, spot: rod, sprite }];
    });
    // Turning a sprite blurs it, so it gets more pixels than the screen has.
    const pixels = side * Math.max(density, 1.5);
    this.sheet = this.addChild(
      new Sheet(cut, pixels, tint, (ctx, copy) => {
        ctx.shadowColor = 'rgb(30 8 0 / 0.22)';
        ctx.shadowBlur = pixels * 0.025;
        ctx.shadowOffsetX = pixels * (flip ? -0.018 : 0.018);
        ctx.shadowOffsetY = pixels * 0.01;
        copy();
      }),
    );
  }

  set lit(lit: boolean) {
    if (lit && !this.halo) {
      const glow = new Sheet(this.cut, this.side / 2, HALO, (ctx, copy) => {
        ctx.shadowColor = HALO;
        ctx.shadowBlur = this.side * 0.025;
        for (let coat = 0; coat < 3; coat++) copy();
      });
      this.halo = this.addChildAt(glow, 0);
    }
    if (this.halo) this.halo.visible = lit;
  }

  pose(weights: Readonly<Weights>, seconds: number): void {
    const { skeleton, cut } = this;
    skeleton.pose(weights, seconds);
    this.sheet.follow(skeleton, cut);
    if (this.halo?.visible) this.halo.follow(skeleton, cut);
    for (const { part, spot, sprite } of this.rods) {
      const placement = skeleton.placementOf(part);
      sprite.position.set(placedX(placement, spot), placedY(placement, spot));
      // Each rod points at the player's hand, which is below the stage and nearer the middle.
      sprite.rotation = Math.atan2(sprite.x - (spot[0] + cut.rig.width / 2) / 2, cut.rig.height * 1.7 - sprite.y);
    }
  }
}
