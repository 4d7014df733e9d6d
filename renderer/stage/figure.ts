import { Easing } from '@tweenjs/tween.js';
import { Container, Sprite } from 'pixi.js';
import { type Box, createContext, drawArt } from '../art';
import { animate } from './frames';
import { Painted, ROD } from './textures';

const CARD_STOCK = '#150a0d';
/** Room around the image for its shadow and halo, as a fraction of its size. */
const MARGIN = 0.12;
const SAMPLES = 48;

/** Finds the image's lowest edge, and an opaque point near its middle for the rod. Both are fractions of its size. */
function footing(art: string, flip: boolean): { bottom: number; rodX: number; rodY: number } {
  const ctx = createContext(SAMPLES, SAMPLES);
  drawArt(ctx, art, { x: 0, y: 0, width: SAMPLES, height: SAMPLES }, CARD_STOCK, flip);
  const { data } = ctx.getImageData(0, 0, SAMPLES, SAMPLES);
  const found = { bottom: 1, rodX: 0.5, rodY: 1 };
  let best = Number.NEGATIVE_INFINITY;
  for (let pixel = 0; pixel < SAMPLES * SAMPLES; pixel++) {
    if ((data[pixel * 4 + 3] ?? 0) < 250) continue;
    const [x, y] = [((pixel % SAMPLES) + 0.5) / SAMPLES, (Math.floor(pixel / SAMPLES) + 0.5) / SAMPLES];
    const score = y - 4 * Math.abs(x - 0.5);
    found.bottom = y;
    if (score <= best) continue;
    best = score;
    Object.assign(found, { rodX: x, rodY: y });
  }
  return found;
}

/** One puppet on its rod. Its origin is between its feet. */
export class Figure extends Container {
  private readonly body = this.addChild(new Container());
  private readonly halo = this.body.addChild(new Painted({ visible: false }));
  private readonly rod = this.body.addChild(new Sprite({ texture: ROD, tint: CARD_STOCK }));
  private readonly cutOut = this.body.addChild(new Painted());
  private readonly phase = Math.random() * 7;
  /** Offsets from the rest position, as fractions of its size. Each animation has its own, so that they add up. */
  private readonly pose = { lunge: 0, recoil: 0, hop: 0, sunk: 0, toppled: 0 };
  private side = 0;

  paint(art: string, flip: boolean, side: number, density: number, tint = CARD_STOCK): void {
    const { bottom, rodX, rodY } = footing(art, flip);
    const whole = side * (1 + 2 * MARGIN);
    const box: Box = { x: side * MARGIN, y: side * MARGIN, width: side, height: side };
    this.side = side;
    this.cutOut.paint(whole, whole, density, (ctx) => {
      ctx.shadowColor = 'rgb(30 8 0 / 0.4)';
      ctx.shadowBlur = side * 0.04 * density;
      ctx.shadowOffsetX = side * 0.03 * density;
      ctx.shadowOffsetY = side * 0.015 * density;
      drawArt(ctx, art, box, tint, flip);
    });
    this.halo.paint(whole, whole, 0.5, (ctx) => {
      ctx.shadowColor = '#fffbe8';
      ctx.shadowBlur = side * 0.035;
      for (let coat = 0; coat < 3; coat++) drawArt(ctx, art, box, '#fffbe8', flip);
    });
    for (const sprite of [this.cutOut, this.halo]) sprite.position.set(-whole / 2, -side * (MARGIN + bottom));
    const thickness = Math.max(4, side * 0.03);
    this.rod.setSize(thickness, innerHeight);
    this.rod.position.set((rodX - 0.5) * side - thickness / 2, (rodY - bottom - 0.02) * side);
  }

  /** The middle of the cut-out at rest. */
  get chest(): { x: number; y: number } {
    return { x: this.x, y: this.y - this.side / 2 };
  }

  set lit(lit: boolean) {
    this.halo.visible = lit;
  }

  sway(seconds: number): void {
    const { lunge, recoil, hop, sunk, toppled } = this.pose;
    const drift = seconds === 0 ? 0 : Math.sin(seconds * 1.1 + this.phase);
    const bob = seconds === 0 ? 0 : Math.sin(seconds * 1.7 + this.phase * 2);
    this.body.x = this.side * (lunge * 0.6 + recoil * 0.14 + drift * 0.008);
    this.body.y = this.side * (sunk * 1.35 - hop * 0.12 - Math.abs(lunge) * 0.06 + bob * 0.01);
    this.body.rotation = drift * 0.018 + lunge * 0.22 + recoil * 0.16 + toppled;
    this.body.alpha = Math.min(1, (1 - sunk) * 4);
  }

  /** `direction` is 1 for rightwards and -1 for leftwards. */
  lunge(direction: number): void {
    animate(380, (share) => {
      const reach = share < 0.35 ? Easing.Back.In(share / 0.35) : 1 - Easing.Quadratic.InOut((share - 0.35) / 0.65);
      this.pose.lunge = direction * reach;
    });
  }

  flinch(direction: number): void {
    animate(420, (share) => {
      this.pose.recoil = direction * Math.cos(share * Math.PI * 3.5) * (1 - share) ** 2;
    });
  }

  hop(): void {
    animate(340, (share) => {
      this.pose.hop = Math.sin(share * Math.PI);
    });
  }

  /** Drops behind the ground, tilting in `direction`, or straight down for 0. */
  fall(direction: number): void {
    animate(700, (share) => {
      this.pose.toppled = direction * 1.1 * Easing.Quadratic.Out(share);
      this.pose.sunk = Easing.Cubic.In(share);
    });
  }

  rise(): void {
    this.pose.toppled = 0;
    const step = (share: number): void => {
      this.pose.sunk = 1 - share;
    };
    animate(520, step, { ease: Easing.Back.Out });
  }
}
