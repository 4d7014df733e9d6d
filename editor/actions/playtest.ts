import { signal } from '@preact/signals';
import type { Definition } from '../../engine/kinds';
import { bridge } from '../../renderer/bridge/bridge';
import { panel } from '../state/layout';
import { packAt } from '../state/library';
import { Refusal, say } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { save } from './save';

/** How a playtest is set up. What is left out, the game picks to suit the thing being tried. */
export const setup = signal<{ upgraded: boolean; classId?: string; opponent?: string }>({ upgraded: false });

/** The definition at the cursor, as the checker loads it. */
export async function soundDefinition(file: OpenFile): Promise<Definition> {
  await file.checked();
  const definition = file.entry.value?.definition;
  if (definition) return definition;
  const [error] = file.errors.value;
  throw new Refusal(
    error ? `Mend line ${error.line} first. ${error.message}` : 'Put the cursor in a definition first.',
  );
}

/** The game plays only what is saved, so this saves first. */
export async function tryOut(file: OpenFile, fresh: boolean): Promise<void> {
  const { ID } = await soundDefinition(file);
  const pack = packAt((await save(file)).ref.pack);
  if (pack && pack.status !== 'loaded')
    throw new Refusal(`${pack.name} is not loaded. ${pack.reason ?? 'Switch it on in the game, under Mods.'}`);
  say(await bridge.call('askGame', { type: 'Try', id: ID, fresh, ...setup.value }));
  panel.value ??= 'Match';
}
