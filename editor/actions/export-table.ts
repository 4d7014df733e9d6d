import { signal } from '@preact/signals';
import pluralize from 'pluralize';
import { upgradesOf } from '../../engine/match/actions/copies';
import { newCard } from '../../engine/match/state/state';
import { cardView } from '../../engine/view';
import type { CardView } from '../../engine/view/types';
import { imagesLoaded } from '../../renderer/art/images';
import { bridge } from '../../renderer/bridge/bridge';
import { paintCard } from '../../renderer/cards';
import { savedBook } from '../state/library';
import { notifyInfo } from '../state/notices';
import { csvOfRows, type Row, type TableKind } from '../table/rows';

/** A playing card is 2.5 inches wide, and print needs 300 pixels an inch. */
const IMAGE_WIDTH = 750;

export async function exportCsv(rows: readonly Row[], kind: TableKind): Promise<void> {
  const path = await bridge.call('exportCsv', { name: `${kind.toLowerCase()}s`, text: csvOfRows(rows, kind) });
  if (path) notifyInfo(`Exported ${pluralize(kind.toLowerCase(), rows.length, true)} to ${path}.`);
}

async function pngOf(card: CardView): Promise<Uint8Array> {
  const canvas = document.createElement('canvas');
  // Painting is what asks for the pictures and fonts, so the first coat is small and is painted over.
  paintCard(canvas, card, 20);
  await Promise.all([imagesLoaded(), document.fonts.ready]);
  paintCard(canvas, card, IMAGE_WIDTH);
  const blob = await new Promise<Blob | null>((done) => canvas.toBlob(done));
  if (!blob) throw new Error(`${card.name} could not be made into an image.`);
  return new Uint8Array(await blob.arrayBuffer());
}

/** How far the export of images has come. Clearing it stops the export. */
export const imageProgress = signal<string | undefined>(undefined);

/** Writes each card, and each of its upgrades, into a folder that the author picks. */
export async function exportImages(ids: readonly string[]): Promise<void> {
  const folder = await bridge.call('pickImageFolder');
  if (!folder) return;
  const book = savedBook.value;
  const copies = ids.flatMap((id) => [newCard(id), ...upgradesOf(book, newCard(id))]);
  let written = 0;
  try {
    for (const card of copies.map((copy) => cardView(book, copy))) {
      imageProgress.value = `${written + 1} of ${copies.length}`;
      await bridge.call('exportImage', { name: card.name, bytes: await pngOf(card) });
      written++;
      if (!imageProgress.value) break;
    }
  } finally {
    imageProgress.value = undefined;
  }
  notifyInfo(`Exported ${pluralize('image', written, true)} to ${folder}.`);
}
