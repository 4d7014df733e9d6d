// Loads and caches the images that canvases draw. Each image is held in a signal, so painting code runs again when its
// image arrives. When the cache is full, the least recently used image is dropped.

import { type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { artUrl } from '../bridge/icons';

/** The icon shown in place of an image that cannot be read. */
export const UNREADABLE = 'uncertainty';
const MOST_KEPT = 400;

const images = new Map<string, Signal<HTMLImageElement | undefined>>();

export const isPackImage = (art: string): boolean => art.startsWith('/');

/** Whether it is an SVG in which the loader found a rig. */
export const isPuppet = (art: string): boolean => art.endsWith('.puppet.svg');

const failed = signal<ReadonlySet<string>>(new Set());

/** Art that the loader accepted but the window could not draw. */
export const undrawable: ReadonlySignal<ReadonlySet<string>> = failed;

export function noteUndrawable(art: string): void {
  failed.value = new Set(failed.peek()).add(art);
}

/**
 * An SVG with a `foreignObject` taints the canvas it is drawn on, and WebGL refuses such a canvas. Loading it from a
 * data URL avoids that. Illustrator, Figma and draw.io all write such files.
 */
function addressOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

/** Tests the image on a separate canvas, so that a bad image cannot taint a shared one. */
function isUsable(image: HTMLImageElement): boolean {
  try {
    const ctx = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    ctx?.drawImage(image, 0, 0, 1, 1);
    ctx?.getImageData(0, 0, 1, 1);
    return true;
  } catch {
    return false;
  }
}

function imageAt(address: string): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onload = () => resolve(image);
    image.onerror = reject;
    image.src = address;
  });
}

export const svgImage = async (svg: Blob): Promise<HTMLImageElement> => imageAt(await addressOf(svg));

async function packImage(art: string): Promise<HTMLImageElement> {
  const isSvg = art.endsWith('.svg');
  const image = await (isSvg ? svgImage(await (await fetch(artUrl(art))).blob()) : imageAt(artUrl(art)));
  // A bitmap counts as loaded once its header is read, so decode it to find damage.
  if (!isSvg) (await createImageBitmap(image, { resizeWidth: 1, resizeHeight: 1 })).close();
  else if (!isUsable(image)) throw new Error('This SVG cannot be drawn on a canvas.');
  return image;
}

const loading = new Set<Promise<unknown>>();

/** Resolves once every image that has been asked for has loaded or failed. */
export const imagesLoaded = (): Promise<unknown> => Promise.all(loading);

function load(art: string): Signal<HTMLImageElement | undefined> {
  const loaded = signal<HTMLImageElement>();
  const done = (isPackImage(art) ? packImage(art) : imageAt(artUrl(art)))
    .catch(() => {
      if (isPackImage(art)) noteUndrawable(art);
      return imageAt(artUrl(UNREADABLE));
    })
    .then(
      (image) => {
        loaded.value = image;
      },
      () => {},
    );
  loading.add(done);
  void done.then(() => loading.delete(done));
  return loaded;
}

/** Undefined until it has loaded. It reads a signal, so an effect that paints with it runs again by itself. */
export function artImage(art: string): HTMLImageElement | undefined {
  const image = images.get(art) ?? load(art);
  // A map keeps the order of insertion, so its first key is the one least recently used.
  images.delete(art);
  images.set(art, image);
  if (images.size > MOST_KEPT) images.delete(images.keys().next().value as string);
  return image.value;
}
