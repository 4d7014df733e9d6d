import type { Page } from '@playwright/test';

/** Lists the parts that overlap, leave the window, or have text that overflows. */
export function layoutClashes(page: Page, parts: string): Promise<string[]> {
  return page.locator(parts).evaluateAll((elements) => {
    const boxes = elements.map((element) => ({
      name: `${element.className} "${element.textContent}"`,
      box: element.getBoundingClientRect(),
      element,
    }));
    return boxes.flatMap(({ name, box, element }, index) => {
      const outside = box.left < 0 || box.top < 0 || box.right > innerWidth + 1 || box.bottom > innerHeight + 1;
      const clips = getComputedStyle(element).overflow === 'hidden';
      const spills = element.scrollWidth > element.clientWidth + 1 || element.scrollHeight > element.clientHeight + 4;
      const touched = boxes.slice(index + 1).filter(({ box: other }) => {
        const across = Math.min(box.right, other.right) - Math.max(box.left, other.left);
        return across > 1 && Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 1;
      });
      return [
        ...(outside ? [`${name} leaves the window`] : []),
        ...(clips && spills ? [`${name} is cut off`] : []),
        ...touched.map((other) => `${name} overlaps ${other.name}`),
      ];
    });
  });
}

/** One call of `fillText`. Lengths are fractions of the canvas width. */
export interface PaintedText {
  text: string;
  size: number;
  left: number;
  right: number;
  baseline: number;
}

export type RecordingCanvas = HTMLCanvasElement & { paintedTexts?: PaintedText[] };

/** From now on, each canvas keeps a list of the text that was last painted on it. */
export function recordPaintedText(page: Page): Promise<void> {
  return page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText, scale } = prototype;
    prototype.scale = function (this: CanvasRenderingContext2D, x, y) {
      // Painting starts with a scale. Later ones belong to parts of the card.
      if (this.getTransform().isIdentity) (this.canvas as RecordingCanvas).paintedTexts = [];
      scale.call(this, x, y);
    };
    prototype.fillText = function (this: CanvasRenderingContext2D, text, x, y, ...rest) {
      const unit = this.getTransform().a / this.canvas.width;
      const { actualBoundingBoxLeft: before, actualBoundingBoxRight: after } = this.measureText(text);
      const size = Number(/([\d.]+)px/.exec(this.font)?.[1]) * unit;
      const [left, right] = [(x - before) * unit, (x + after) * unit];
      (this.canvas as RecordingCanvas).paintedTexts?.push({ text, size, left, right, baseline: y * unit });
      fillText.call(this, text, x, y, ...rest);
    };
  });
}

/** The red, green and blue of one pixel of the window, as a screenshot has it. */
export async function colourAt(page: Page, x: number, y: number): Promise<number[]> {
  const picture = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const ctx = new OffscreenCanvas(1, 1).getContext('2d');
      ctx?.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return [...(ctx?.getImageData(0, 0, 1, 1).data.slice(0, 3) ?? [])];
    },
    [...picture],
  );
}
