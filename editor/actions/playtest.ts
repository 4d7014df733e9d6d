import { signal } from '@preact/signals';
import type { Definition } from '../../engine/kinds';
import { bridge } from '../../renderer/bridge/bridge';
import { panel } from '../state/layout';
import { packAt } from '../state/library';
import { notifyInfo, Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { save } from './save';

/** The options of a playtest. The game chooses a suitable value for each one that is missing. */
export const playtestOptions = signal<{ upgraded: boolean; classId?: string; opponent?: string }>({ upgraded: false });

/** The definition at the cursor, after checking. Throws if it has an error. */
export async function validDefinition(file: OpenFile): Promise<Definition> {
  await file.checked();
  const definition = file.entry.value?.definition;
  if (definition) return definition;
  const [error] = file.errors.value;
  throw new Refusal(
    error ? `Mend line ${error.line} first. ${error.message}` : 'Put the cursor in a definition first.',
  );
}

/** The game plays only what is saved, so this saves first. */
export async function playtestDefinition(file: OpenFile, fresh: boolean): Promise<void> {
  const { ID } = await validDefinition(file);
  const pack = packAt((await save(file)).ref.pack);
  if (pack && pack.status !== 'loaded')
    throw new Refusal(`${pack.name} is not loaded. ${pack.reason ?? 'Switch it on in the game, under Mods.'}`);
  notifyInfo(await bridge.call('askGame', { type: 'Try', id: ID, fresh, ...playtestOptions.value }));
  // In a narrow window, the panel would take the place of the tree.
  if (innerWidth >= 960) panel.value ??= 'Match';
}
