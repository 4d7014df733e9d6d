import { artImage, isPackImage } from './images';

export type Context2D = CanvasRenderingContext2D;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Sizes and clears a canvas. Its pixels stay in main memory, so they survive a lost GPU context. */
export function createContext(width: number, height: number, canvas = document.createElement('canvas')): Context2D {
  canvas.width = Math.max(1, Math.round(width));
  canvas.height = Math.max(1, Math.round(height));
  const ctx = canvas.getContext('2d', { willReadFrequently: true });
  if (!ctx) throw new Error('There is no memory left for a canvas.');
  return ctx;
}

/** Spreads the colours evenly along a gradient. */
export function blend(gradient: CanvasGradient, ...colours: string[]): CanvasGradient {
  for (const [index, colour] of colours.entries()) gradient.addColorStop(index / (colours.length - 1), colour);
  return gradient;
}

/** Draws an icon in one colour, or a pack's image as it is, as large as fits in the box. */
export function drawArt(ctx: Context2D, art: string, box: Box, colour: string, flip = false): void {
  const image = artImage(art);
  if (!image) return;
  const [naturalWidth, naturalHeight] = [image.naturalWidth || 1, image.naturalHeight || 1];
  const fit = Math.min(box.width / naturalWidth, box.height / naturalHeight);
  const [width, height] = [naturalWidth * fit, naturalHeight * fit];
  const { a, b } = ctx.getTransform();
  const scale = Math.hypot(a, b);
  const cut = createContext(width * scale, height * scale);
  cut.imageSmoothingQuality = 'high';
  if (flip) cut.setTransform(-1, 0, 0, 1, cut.canvas.width, 0);
  cut.drawImage(image, 0, 0, cut.canvas.width, cut.canvas.height);
  if (!isPackImage(art)) {
    cut.globalCompositeOperation = 'source-in';
    cut.fillStyle = colour;
    cut.fillRect(0, 0, cut.canvas.width, cut.canvas.height);
  }
  ctx.drawImage(cut.canvas, box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height);
}

/** Runs `paint`, then restores the context's clip, transform and styles. */
export function isolated(ctx: Context2D, paint: () => void): void {
  ctx.save();
  paint();
  ctx.restore();
}
