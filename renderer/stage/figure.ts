import { Easing } from '@tweenjs/tween.js';
import { Container, Sprite } from 'pixi.js';
import { type Box, createContext, drawArt, isPuppet } from '../art';
import { animate } from './frames';
import { Jointed } from './jointed';
import { piecesOf } from './pieces';
import type { Weights } from './skeleton';
import { CARD_STOCK, HALO, Painted, ROD } from './textures';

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

/** Rises from 0 to 1 between `from` and `peak`, stays until `hold`, and is back at 0 by `to`. */
function swell(share: number, from: number, peak: number, hold: number, to: number): number {
  if (share <= from || share >= to) return 0;
  return Easing.Quadratic.InOut(Math.min(1, (share - from) / (peak - from), (to - share) / (to - hold)));
}

/** One puppet on its rod: a jointed one if its art has a rig, or else a stiff cut-out. Its origin is between its feet. */
export class Figure extends Container {
  private readonly body = this.addChild(new Container());
  private readonly stiff = this.body.addChild(new Container({ visible: false }));
  private readonly halo = this.stiff.addChild(new Painted({ visible: false }));
  private readonly rod = this.stiff.addChild(new Sprite({ texture: ROD, tint: CARD_STOCK }));
  private readonly cutOut = this.stiff.addChild(new Painted());
  private readonly phase = Math.random() * 7;
  /** Offsets from the rest position, as fractions of its size. Each animation has its own, so that they add up. */
  private readonly pose = { lunge: 0, recoil: 0, hop: 0, sunk: 0, toppled: 0 };
  private readonly weights: Weights = { idle: 0, windup: 0, strike: 0, guard: 0, flinch: 0, fall: 0 };
  private jointed?: Jointed;
  private side = 0;

  paint(art: string, flip: boolean, side: number, density: number, tint?: string): void {
    this.side = side;
    const pieces = isPuppet(art) ? piecesOf(art) : null;
    // What it showed before stays until the new pieces have loaded.
    if (pieces === undefined) return;
    this.jointed?.destroy({ children: true });
    this.jointed = pieces ? this.body.addChild(new Jointed(pieces, flip, side, density, tint)) : undefined;
    this.stiff.visible = !pieces;
    if (this.jointed) this.jointed.lit = this.halo.visible;
    else this.paintStiff(art, flip, side, density, tint);
  }

  private paintStiff(art: string, flip: boolean, side: number, density: number, tint = CARD_STOCK): void {
    const { bottom, rodX, rodY } = footing(art, flip);
    const whole = side * (1 + 2 * MARGIN);
    const box: Box = { x: side * MARGIN, y: side * MARGIN, width: side, height: side };
    this.cutOut.paint(whole, whole, density, (ctx) => {
      ctx.shadowColor = 'rgb(30 8 0 / 0.4)';
      ctx.shadowBlur = side * 0.04 * density;
      ctx.shadowOffsetX = side * 0.03 * density;
      ctx.shadowOffsetY = side * 0.015 * density;
      drawArt(ctx, art, box, tint, flip);
    });
    this.halo.paint(whole, whole, 0.5, (ctx) => {
      ctx.shadowColor = HALO;
      ctx.shadowBlur = side * 0.035;
      for (let coat = 0; coat < 3; coat++) drawArt(ctx, art, box, HALO, flip);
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
    if (this.jointed) this.jointed.lit = lit;
  }

  sway(seconds: number): void {
    const { lunge, recoil, hop, sunk, toppled } = this.pose;
    const drift = seconds === 0 ? 0 : Math.sin(seconds * 1.1 + this.phase);
    const bob = seconds === 0 ? 0 : Math.sin(seconds * 1.7 + this.phase * 2);
    this.body.x = this.side * (lunge * 0.6 + recoil * 0.14 + drift * 0.008);
    this.body.y = this.side * (sunk * 1.35 - hop * 0.12 - Math.abs(lunge) * 0.06 + bob * 0.01);
    // A jointed puppet bends, so it need not tilt as far.
    this.body.rotation = (drift * 0.018 + lunge * 0.22 + recoil * 0.16 + toppled) * (this.jointed ? 0.4 : 1);
    this.weights.idle = seconds === 0 ? 0 : 1 - this.weights.fall;
    this.jointed?.pose(this.weights, seconds + this.phase);
    this.body.alpha = Math.min(1, (1 - sunk) * 4);
  }

  /** `direction` is 1 for rightwards and -1 for leftwards. */
  lunge(direction: number): void {
    animate(380, (share) => {
      const reach = share < 0.35 ? Easing.Back.In(share / 0.35) : 1 - Easing.Quadratic.InOut((share - 0.35) / 0.65);
      this.pose.lunge = direction * reach;
    });
    animate(560, (share) => {
      this.weights.windup = swell(share, 0, 0.12, 0.14, 0.26);
      this.weights.strike = swell(share, 0.14, 0.26, 0.5, 1);
    });
  }

  guard(): void {
    animate(700, (share) => {
      this.weights.guard = swell(share, 0, 0.15, 0.6, 1);
    });
  }

  flinch(direction: number): void {
    animate(420, (share) => {
      this.pose.recoil = direction * Math.cos(share * Math.PI * 3.5) * (1 - share) ** 2;
      this.weights.flinch = Math.abs(direction) * swell(share, 0, 0.12, 0.35, 1);
    });
  }

  hop(): void {
    animate(340, (share) => {
      this.pose.hop = Math.sin(share * Math.PI);
      this.weights.windup = 0.4 * swell(share, 0, 0.5, 0.5, 1);
    });
  }

  /** Drops behind the ground, tilting in `direction`, or straight down for 0. */
  fall(direction: number): void {
    animate(this.jointed ? 1000 : 700, (share) => {
      this.weights.fall = Easing.Bounce.Out(Math.min(1, share * 1.6));
      this.pose.toppled = direction * 1.1 * Easing.Quadratic.Out(share);
      this.pose.sunk = Easing.Cubic.In(share);
    });
  }

  rise(): void {
    this.pose.toppled = 0;
    this.weights.fall = 0;
    const step = (share: number): void => {
      this.pose.sunk = 1 - share;
    };
    animate(520, step, { ease: Easing.Back.Out });
  }
}
