import { blend, type Context2D, createContext, isolated, mix } from '../art';
import { chance } from './scenery';

const VELVET = { deep: '#2c040c', body: '#7c1020', sheen: '#bd2a37' };
const BRAID = '#d9ac55';

/** A strip of hanging cloth, one pixel tall, to be stretched to any shape. */
function folds(count: number): HTMLCanvasElement {
  const ctx = createContext(count * 48, 1);
  const light = ctx.createLinearGradient(0, 0, ctx.canvas.width, 0);
  for (let fold = 0; fold < count; fold++) {
    const crest = 0.4 + chance('crest', fold) * 0.3;
    light.addColorStop(fold / count, VELVET.deep);
    light.addColorStop((fold + crest * 0.55) / count, VELVET.body);
    light.addColorStop((fold + crest) / count, mix(VELVET.body, VELVET.sheen, 0.45 + chance('sheen', fold) * 0.55));
  }
  light.addColorStop(1, VELVET.deep);
  ctx.fillStyle = light;
  ctx.fillRect(0, 0, ctx.canvas.width, 1);
  return ctx.canvas;
}

function shade(ctx: Context2D, width: number, height: number): void {
  isolated(ctx, () => {
    ctx.globalCompositeOperation = 'source-atop';
    ctx.fillStyle = blend(ctx.createLinearGradient(0, 0, 0, height), '#0008', '#0000', '#0001', '#0003', '#000b');
    ctx.fillRect(0, 0, width, height);
  });
}

/** The left curtain, gathered by a cord. The right one is its mirror image. */
export function paintDrape(ctx: Context2D, width: number, height: number, rem: number): void {
  const cloth = folds(7);
  const [tie, waist] = [height * 0.66, width * 0.27];
  const edge = (y: number): number =>
    y < tie
      ? waist + (width * 0.94 - waist) * Math.cos((y / tie) * (Math.PI / 2)) ** 0.8
      : waist + width * 0.17 * Math.sin(((y - tie) / (height - tie)) * (Math.PI / 2)) ** 0.7;
  const row = 1 / ctx.getTransform().d;
  const hem = new Path2D();
  for (let y = 0; y < height; y += row) {
    ctx.drawImage(cloth, 0, y, edge(y), row * 1.5);
    hem.lineTo(edge(y), y);
  }
  ctx.strokeStyle = BRAID;
  ctx.lineWidth = rem * 0.14;
  ctx.stroke(hem);
  shade(ctx, width, height);
  ctx.lineCap = 'round';
  ctx.lineWidth = rem * 0.32;
  ctx.stroke(new Path2D(`M0 ${tie - rem * 0.7}Q${waist * 0.5} ${tie + rem * 0.4} ${waist} ${tie}`));
  ctx.translate(waist, tie);
  ctx.scale(rem, rem);
  ctx.fillStyle = blend(ctx.createLinearGradient(-0.5, 0, 0.5, 0), '#7a5520', '#f5d27e', '#7a5520');
  ctx.fill(new Path2D('M-.06 0h.12v1.3a.28 .28 0 0 1 .14 .5l.25 1.3q-.45 .2-.9 0l.25-1.3a.28 .28 0 0 1 .14-.5z'));
  // The bottom edge fades into the floor.
  ctx.resetTransform();
  ctx.globalCompositeOperation = 'destination-out';
  const foot = ctx.canvas.height;
  ctx.fillStyle = blend(ctx.createLinearGradient(0, foot * 0.88, 0, foot), '#0000', '#000');
  ctx.fillRect(0, 0, ctx.canvas.width, foot);
}

/** One half of the curtain that closes over the stage. */
export function paintCurtainHalf(ctx: Context2D, width: number, height: number): void {
  ctx.drawImage(folds(12), 0, 0, width, height);
  shade(ctx, width, height);
}

/** The short curtain along the top. `top` is the bottom edge of the top bar. */
export function paintValance(ctx: Context2D, width: number, top: number, rem: number): void {
  const count = Math.round(width / (8 * rem));
  const span = width / count;
  ctx.fillStyle = blend(ctx.createLinearGradient(0, top, 0, top + rem * 3.4), '#0009', '#0000');
  ctx.fillRect(0, 0, width, top + rem * 3.4);
  ctx.fillStyle = blend(ctx.createLinearGradient(0, 0, 0, top), VELVET.deep, VELVET.body, VELVET.deep);
  ctx.fillRect(0, 0, width, top + rem * 0.3);
  for (let swag = 0; swag < count; swag++) {
    const curve = (drop: number): Path2D =>
      new Path2D(`M${swag * span} ${top}c${span * 0.12} ${drop * rem} ${span * 0.88} ${drop * rem} ${span} 0`);
    ctx.strokeStyle = BRAID;
    ctx.lineWidth = rem * 0.5;
    ctx.setLineDash([rem * 0.07, rem * 0.08]);
    ctx.stroke(curve(2.75));
    ctx.setLineDash([]);
    ctx.lineWidth = rem * 0.22;
    ctx.stroke(curve(2.55));
    for (const drop of [2.5, 1.85, 1.2, 0.6]) {
      const light = ctx.createLinearGradient(0, top + (drop * 0.75 - 0.75) * rem, 0, top + drop * 0.75 * rem);
      ctx.fillStyle = blend(light, VELVET.deep, VELVET.body, mix(VELVET.body, VELVET.sheen, drop / 2.8));
      ctx.fill(curve(drop));
    }
  }
  ctx.fillStyle = BRAID;
  ctx.fillRect(0, top - rem * 0.12, width, rem * 0.12);
}
