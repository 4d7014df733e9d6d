import { useEffect, useState } from 'preact/hooks';
import { IMAGE_ENDINGS } from '../../engine/loading/read/file-names';
import type { FileRef } from '../../engine/loading/types';
import { isPackImage } from '../../renderer/art';
import { bridge, logError } from '../../renderer/bridge/bridge';
import { Button, Icon } from '../../renderer/ui';
import type { Done } from '../dialogs/ask';
import { pick } from '../dialogs/picker';
import { setField } from '../language/edits';
import { fieldOf } from '../language/expected-shape';
import { meaningAt } from '../language/meanings';
import { iconNames, imagesOf } from '../state/language-context';
import { definitions, isReadOnly, packAt, writablePacks } from '../state/library';
import { Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { isPatchedOnSave } from '../state/own-changes';
import { currentDefinition } from './create';

function setArt(file: OpenFile, art: string): void {
  const meaning = meaningAt(file.outline.value, file.cursor.value, file.context.value);
  if (meaning?.role === 'art') file.edit([{ ...meaning, text: JSON.stringify(art).slice(1, -1) }]);
  else file.edit([setField(file.outline.value, currentDefinition(file).node, 'Art', art)]);
}

function checkTakesArt(file: OpenFile): void {
  const { node, name } = currentDefinition(file);
  if (!fieldOf(node, 'Art', file.context.value)) throw new Refusal(`${name} has no art of its own.`);
}

/** Copies an image into the file's pack and makes it the art of the definition at the cursor. */
export async function importArt(file: OpenFile, image: File): Promise<void> {
  checkTakesArt(file);
  // A change to the base game is saved in the author's own mod, so its picture goes there too.
  const pack = isPatchedOnSave(file.ref.pack) ? await bridge.call('ownMod') : file.ref.pack;
  if (pack === file.ref.pack && !writablePacks.value.some((each) => each.location === pack)) {
    const why = isReadOnly(pack) ? 'is read-only' : 'is a single file';
    throw new Refusal(
      `${packAt(pack)?.name} ${why}, so it cannot take an image. Duplicate this into a mod of your own first.`,
    );
  }
  const bytes = new Uint8Array(await image.arrayBuffer());
  setArt(file, await bridge.call('importImage', { pack, name: image.name, bytes }));
}

function chooseImage(done: Done<string | File>): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: IMAGE_ENDINGS.join() });
  input.addEventListener('change', () => done(input.files?.[0]));
  input.click();
}

function Thumbnail({ pack, file }: FileRef) {
  const [url, setUrl] = useState<string | null>(null);
  useEffect(() => void bridge.call('readImage', { pack, file }).then(setUrl, logError), [pack, file]);
  return url ? <img class="icon" src={url} alt="" /> : <Icon art="wood-frame" />;
}

/** The icons that the game uses are listed first, because they are more useful than the first ones by name. */
const iconsInUse = (): string[] =>
  definitions.value.flatMap((each) => ('Art' in each && each.Art && !isPackImage(each.Art) ? each.Art : []));

export async function chooseArt(file: OpenFile): Promise<void> {
  checkTakesArt(file);
  const images = new Set(imagesOf(file.ref.pack));
  const art = await pick<string | File>({
    title: 'Choose the art',
    placeholder: `Search ${iconNames.value.length.toLocaleString('en')} icons`,
    class: 'gallery',
    columns: 8,
    items: [...new Set([...images, ...iconsInUse(), ...iconNames.value])],
    textsOf: (name) => [String(name).replaceAll('-', ' '), String(name)],
    row: (name) => (
      <>
        {images.has(String(name)) ? (
          <Thumbnail pack={file.ref.pack} file={String(name)} />
        ) : (
          <Icon art={String(name)} />
        )}
        <span>{String(name)}</span>
      </>
    ),
    actions: (done) => <Button onClick={() => chooseImage(done)}>Import an image…</Button>,
  });
  if (art instanceof File) await importArt(file, art);
  else if (art) setArt(file, art);
}
