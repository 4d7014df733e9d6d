import { Container, Sprite } from 'pixi.js';
import type { Scenery } from '../../engine/kinds/act';
import { drawArt, mix } from '../art';
import { paintCurtainHalf, paintDrape, paintValance } from './curtains';
import { chance, GROUND_RISE, paintBackdrop, paintGround, type Screen } from './scenery';
import { GLOW, Painted } from './textures';

/** The backdrop is blurred, so a wider canvas would add nothing. */
const WIDEST_BACKDROP = 1920;
const BAR_HEIGHT = 2.625;
const MOTES = 22;
/** The hanging shapes. Each has a position (a fraction of the width), a string length and a size (both in rem). */
const HANGINGS = [
  [0.34, 6, 4.2],
  [0.62, 5, 3],
  [0.15, 6.5, 2.8],
  [0.86, 5.4, 3.4],
] as const;

/** The scenery and curtains, in two containers: one `behind` the puppets and one in front (`before`). */
export class SceneryView {
  readonly behind = new Container();
  readonly before = new Container();
  private readonly backdrop = this.behind.addChild(new Painted());
  private readonly hangings = HANGINGS.map(() => this.behind.addChild(new Painted({ anchor: { x: 0.5, y: 0 } })));
  private readonly motes = Array.from({ length: MOTES }, () => this.behind.addChild(new Sprite(GLOW)));
  private readonly ground = this.before.addChild(new Painted());
  private readonly tabs = [0, 1].map(() => this.before.addChild(new Painted({ visible: false })));
  private readonly drapes = [0, 1].map(() => this.before.addChild(new Painted()));
  private readonly valance = this.before.addChild(new Painted());
  private screen: Screen = { width: 1, height: 1, horizon: 1, rem: 1 };
  private closed = 0;
  /** Whether the scenery has been painted yet. */
  isPainted = false;

  paintScenery(screen: Screen, density: number, scenery: Scenery): void {
    const { width, height, horizon, rem } = screen;
    this.isPainted = true;
    const soft = Math.min(density, WIDEST_BACKDROP / width);
    this.backdrop.paint(width, horizon + rem, soft, (ctx) => paintBackdrop(ctx, screen, scenery));
    this.ground.y = Math.floor(horizon - GROUND_RISE * rem);
    this.ground.paint(width, height - this.ground.y, soft, (ctx) => {
      ctx.translate(0, -this.ground.y);
      paintGround(ctx, screen, scenery);
    });
    const colour = mix(scenery.Glow, scenery.Ground, 0.2);
    for (const [index, [across, drop, size]] of HANGINGS.entries()) {
      const art = scenery.Sky[index % scenery.Sky.length];
      const side = size * rem;
      const hanging = this.hangings[index]?.paint(side, drop * rem + side, soft, (ctx) => {
        if (!art) return;
        ctx.fillStyle = colour;
        ctx.fillRect(side / 2 - 0.5, 0, 1, drop * rem + side * 0.4);
        drawArt(ctx, art, { x: 0, y: drop * rem, width: side, height: side }, colour, index % 2 === 1);
      });
      hanging?.position.set(across * width, 0);
      if (hanging) hanging.alpha = 0.45;
    }
  }

  paintCurtains(screen: Screen, density: number): void {
    const { width, height, horizon, rem } = screen;
    this.screen = screen;
    const [across, down] = [8 * rem, Math.min(height, horizon + 5 * rem)];
    this.valance.paint(width, 6.2 * rem, density, (ctx) => paintValance(ctx, width, BAR_HEIGHT * rem, rem));
    for (const [side, drape] of this.drapes.entries()) {
      drape.paint(across, down, density, (ctx) => paintDrape(ctx, across, down, rem));
      drape.x = side * width;
      drape.scale.x = Math.abs(drape.scale.x) * (side === 0 ? 1 : -1);
    }
    for (const tab of this.tabs) tab.paint(width / 2, height, 0.5, (ctx) => paintCurtainHalf(ctx, width / 2, height));
    this.closure = this.closed;
  }

  /** From 0 (open) to 1 (closed). */
  get closure(): number {
    return this.closed;
  }

  set closure(share: number) {
    this.closed = share;
    const half = this.screen.width / 2;
    for (const [side, tab] of this.tabs.entries()) {
      tab.visible = share > 0;
      tab.x = side === 0 ? (share - 1) * half : (2 - share) * half;
    }
  }

  sway(seconds: number): void {
    const { width, horizon, rem } = this.screen;
    for (const [index, hanging] of this.hangings.entries()) {
      hanging.rotation = Math.sin(seconds * 0.6 + index * 2) * 0.03;
    }
    for (const [index, mote] of this.motes.entries()) {
      const life = (seconds * 0.022 + chance('mote', index)) % 1;
      mote.setSize(rem * (0.25 + chance('size', index) * 0.4));
      mote.position.set(chance('across', index) * width + Math.sin(seconds * 0.3 + index) * rem, horizon * (1 - life));
      mote.alpha = Math.sin(life * Math.PI) * 0.55;
    }
  }
}
