// Cuts a puppet's SVG into one image for each layer of its rig. Like all art, these are shown only as images, which run
// and fetch nothing.

import { type Signal, signal } from '@preact/signals';
import { outlineOf } from '../../engine/loading/art/outline';
import { layerSvg, type Rig, readRig } from '../../engine/loading/art/rig';
import { type Box, createContext, svgImage } from '../art';
import { artUrl } from '../bridge/icons';

export interface Piece {
  part: number;
  /** As large as the whole drawing. */
  image: HTMLImageElement;
  /** Where it is not empty, in the rig's units. */
  box: Box;
}

export interface Pieces {
  rig: Rig;
  pieces: Piece[];
}

const SAMPLES = 80;
const MOST_KEPT = 24;
const kept = new Map<string, Signal<Pieces | null | undefined>>();

function inkedBox(image: HTMLImageElement, rig: Rig): Box | undefined {
  const ctx = createContext(SAMPLES, SAMPLES);
  const unit = Math.max(rig.width, rig.height) / SAMPLES;
  ctx.drawImage(image, 0, 0, rig.width / unit, rig.height / unit);
  const { data } = ctx.getImageData(0, 0, SAMPLES, SAMPLES);
  let [left, top, right, bottom] = [SAMPLES, SAMPLES, -1, -1];
  for (let pixel = 0; pixel < SAMPLES * SAMPLES; pixel++) {
    if (data[pixel * 4 + 3] === 0) continue;
    left = Math.min(left, pixel % SAMPLES);
    right = Math.max(right, pixel % SAMPLES);
    bottom = Math.floor(pixel / SAMPLES);
    top = Math.min(top, bottom);
  }
  if (right < 0) return undefined;
  return { x: left * unit, y: top * unit, width: (right - left + 1) * unit, height: (bottom - top + 1) * unit };
}

async function cut(art: string): Promise<Pieces | null> {
  const text = await (await fetch(artUrl(art))).text();
  const { rig } = readRig(outlineOf(text));
  if (!rig) return null;
  const pieces = await Promise.all(
    rig.layers.map(async (layer): Promise<Piece[]> => {
      const image = await svgImage(new Blob([layerSvg(text, rig, layer)], { type: 'image/svg+xml' }));
      const box = inkedBox(image, rig);
      return box ? [{ part: layer.part, image, box }] : [];
    }),
  );
  return { rig, pieces: pieces.flat() };
}

/** Undefined until they have loaded, and `null` if the art cannot be cut. It reads a signal, as `artImage` does. */
export function piecesOf(art: string): Pieces | null | undefined {
  const known = kept.get(art);
  const loaded = known ?? signal<Pieces | null>();
  kept.delete(art);
  kept.set(art, loaded);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value as string);
  if (!known) {
    // After a failure it is drawn as a plain picture, which reports what is wrong with it.
    void cut(art)
      .catch(() => null)
      .then((pieces) => {
        loaded.value = pieces;
      });
  }
  return loaded.value;
}
