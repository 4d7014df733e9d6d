import type { Scenery } from '../../engine/kinds/act';
import { fractionAt, seedStream } from '../../engine/random';
import { blend, type Context2D, createContext, drawArt, faded, isolated, mix } from '../art';

/** The lit screen, in CSS pixels. `horizon` is how far down the ground begins. */
export interface Screen {
  width: number;
  height: number;
  horizon: number;
  rem: number;
}

/** One layer of silhouettes. Lengths are in rem. Each of `spots` is a fraction of the width and a size. */
interface Plane {
  rise: number;
  swell: number;
  shade: number;
  blur: number;
  spots: readonly (readonly [across: number, size: number])[];
}

const FAR: Plane = {
  rise: 5.5,
  swell: 1.5,
  shade: 0.36,
  blur: 0.11,
  spots: [
    [0.455, 12],
    [0.16, 8],
    [0.83, 9],
    [0.66, 5.5],
    [0.33, 5],
  ],
};
const MIDDLE: Plane = {
  rise: 2.6,
  swell: 0.9,
  shade: 0.62,
  blur: 0.04,
  spots: [
    [0.105, 9.5],
    [0.39, 4.2],
    [0.915, 8.5],
    [0.56, 3],
    [0.74, 3.6],
  ],
};

/** A repeatable random number, so that an act always looks the same. */
export const chance = (name: string, index: number): number => fractionAt(seedStream(index, name));

function ridge({ width, horizon, rem }: Screen, { rise, swell }: Pick<Plane, 'rise' | 'swell'>, seed: string) {
  const phase = chance(seed, rise) * 7;
  return (x: number): number => {
    const turn = (x / width) * 9 + phase;
    return horizon - rem * (rise + swell * (Math.sin(turn) * 0.7 + Math.sin(turn * 2.3 + phase) * 0.3));
  };
}

function fillBelow(ctx: Context2D, { width, height }: Screen, top: (x: number) => number): void {
  ctx.beginPath();
  for (let step = 0; step <= 120; step++) ctx.lineTo((width * step) / 120, top((width * step) / 120));
  ctx.lineTo(width, height);
  ctx.lineTo(0, height);
  ctx.fill();
}

function paintPlane(ctx: Context2D, screen: Screen, plane: Plane, shapes: readonly string[], scenery: Scenery): void {
  const colour = mix('#ffffff', scenery.Glow, plane.shade);
  const top = ridge(screen, plane, scenery.Glow);
  const { a: across, d: density } = ctx.getTransform();
  // Painting time grows with area, so the canvas leaves out the sky and each blur is clipped to its shape.
  const tallest = plane.rise + plane.swell + Math.max(...plane.spots.map(([, size]) => size));
  const sky = Math.max(0, Math.floor((screen.horizon - tallest * screen.rem) * density));
  const sheet = createContext(ctx.canvas.width, ctx.canvas.height - sky);
  sheet.setTransform(across, 0, 0, density, 0, -sky);
  for (const [index, [share, size]] of plane.spots.entries()) {
    const art = shapes[index % shapes.length];
    const [x, side] = [share * screen.width, size * screen.rem];
    const box = { x: x - side / 2, y: top(x) - side * 0.86, width: side, height: side };
    const blur = plane.blur * screen.rem;
    isolated(sheet, () => {
      sheet.beginPath();
      sheet.rect(box.x - 3 * blur, box.y - 3 * blur, side + 6 * blur, side + 6 * blur);
      sheet.clip();
      sheet.filter = `blur(${blur * density}px)`;
      if (art) drawArt(sheet, art, box, colour, index % 2 === 1);
    });
  }
  sheet.fillStyle = colour;
  fillBelow(sheet, screen, top);
  // Mist at the bottom of each layer separates it from the next.
  sheet.globalCompositeOperation = 'source-atop';
  const mist = sheet.createLinearGradient(0, screen.horizon - plane.rise * screen.rem, 0, screen.horizon);
  sheet.fillStyle = blend(mist, '#fff0', '#fff6');
  sheet.fillRect(0, 0, screen.width, screen.height);
  isolated(ctx, () => {
    // Multiply, so that a shadow can only darken.
    ctx.globalCompositeOperation = 'multiply';
    ctx.resetTransform();
    ctx.drawImage(sheet.canvas, 0, sky);
  });
}

/** A cloth texture, which also hides banding in the gradient. */
function paintWeave(ctx: Context2D): void {
  const cloth = createContext(96, 96);
  for (let thread = 0; thread < 96; thread++) {
    cloth.fillStyle = `rgb(60 20 0 / ${chance('warp', thread) * 0.03})`;
    cloth.fillRect(thread, 0, 1, 96);
    cloth.fillStyle = `rgb(60 20 0 / ${chance('weft', thread) * 0.03})`;
    cloth.fillRect(0, thread, 96, 1);
  }
  isolated(ctx, () => {
    ctx.resetTransform();
    ctx.fillStyle = ctx.createPattern(cloth.canvas, 'repeat') ?? 'transparent';
    ctx.fillRect(0, 0, ctx.canvas.width, ctx.canvas.height);
  });
}

/** The lamp, the cloth, and every plane behind the puppets. */
export function paintBackdrop(ctx: Context2D, screen: Screen, scenery: Scenery): void {
  const { width, height, horizon } = screen;
  const { Light, Glow, Ground } = scenery;
  const lamp = (): CanvasGradient =>
    ctx.createRadialGradient(width / 2, horizon * 0.62, 0, width / 2, horizon * 0.62, width * 0.56);
  ctx.fillStyle = blend(lamp(), mix(Light, '#ffffff', 0.5), Light, mix(Light, Glow, 0.5), Glow);
  ctx.fillRect(0, 0, width, height);
  isolated(ctx, () => {
    // Overlay gives richer colours than plain mixing.
    ctx.globalCompositeOperation = 'overlay';
    ctx.fillStyle = faded(mix(Light, Glow, 0.45), 0.45);
    ctx.fillRect(0, 0, width, height);
  });
  paintPlane(ctx, screen, FAR, scenery.Far, scenery);
  paintPlane(ctx, screen, MIDDLE, scenery.Near, scenery);
  ctx.fillStyle = blend(lamp(), faded(Ground, 0), faded(Ground, 0), faded(Ground, 0.05), faded(Ground, 0.32));
  ctx.fillRect(0, 0, width, height);
  paintWeave(ctx);
}

/** How far above the horizon the ground's own shapes reach, in rem. */
export const GROUND_RISE = 1.5;

/** Paints the ground strip and the floor in front of it. */
export function paintGround(ctx: Context2D, screen: Screen, { Ground, Glow }: Scenery): void {
  const { width, height, horizon, rem } = screen;
  const top = ridge(screen, { rise: 0.25, swell: 0.2 }, Ground);
  const dark = mix(Ground, '#000000', 0.35);
  ctx.fillStyle = dark;
  fillBelow(ctx, screen, top);
  ctx.beginPath();
  for (let blade = 0; blade < 160; blade++) {
    const x = chance('tuft', blade >> 2) * width + (blade % 4) * rem * 0.16;
    const [tall, lean] = [(0.2 + chance('tall', blade) * 0.45) * rem, (chance('lean', blade) - 0.5) * 0.8 * rem];
    ctx.moveTo(x - rem * 0.09, top(x) + 2);
    ctx.quadraticCurveTo(x, top(x) - tall * 0.6, x + lean, top(x) - tall);
    ctx.lineTo(x + rem * 0.09, top(x) + 2);
  }
  ctx.fill();
  const depth = height - horizon;
  isolated(ctx, () => {
    ctx.translate(width / 2, horizon + depth * 0.85);
    ctx.scale(width * 0.55, depth * 0.75);
    ctx.fillStyle = blend(ctx.createRadialGradient(0, 0, 0, 0, 0, 1), faded(Glow, 0.3), faded(Glow, 0));
    ctx.fillRect(-1, -1, 2, 2);
  });
  ctx.strokeStyle = faded(dark, 0.55);
  ctx.lineWidth = rem * 0.1;
  ctx.beginPath();
  for (let board = -14; board <= 14; board++) {
    ctx.moveTo(width / 2 + board * rem * 3.2, horizon + rem);
    ctx.lineTo(width / 2 + board * (rem * 3.2 + depth * 0.16), height);
  }
  ctx.stroke();
}
