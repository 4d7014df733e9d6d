import pluralize from 'pluralize';
import { bridge } from '../../renderer/bridge/bridge';
import { askModLabel } from '../dialogs/mod-label';
import { pick } from '../dialogs/picker';
import { panel } from '../state/layout';
import { ownMod, packs, writablePacks } from '../state/library';
import { notifyInfo, Refusal } from '../state/notices';
import { isPatchedOnSave } from '../state/own-changes';
import { activeFile, openFiles } from '../state/tabs';
import { save } from './save';

/** Exports the mod of the active tab. If the tab is not in a mod, it asks which one to export. */
export async function exportMod(near = activeFile.value?.ref.pack ?? ''): Promise<void> {
  // Edits to the base game are saved in the author's own mod. Save them first, because that may create the mod.
  for (const file of openFiles.value) if (isPatchedOnSave(file.ref.pack)) await save(file);
  const mods = packs.value.filter((pack) => !pack.base);
  if (mods.length === 0) throw new Refusal('There is no mod to export yet. Make one with New mod.');
  const mod =
    mods.find((pack) => pack.location === (isPatchedOnSave(near) ? ownMod.value : near)) ??
    (await pick({
      title: 'Export a mod',
      placeholder: 'Which mod?',
      items: mods,
      textsOf: (pack) => [pack.name, pack.location],
      row: (pack) => pack.name,
    }));
  if (!mod) return;
  for (const file of openFiles.value) if (file.ref.pack === mod.location) await save(file);
  let { name } = mod;
  if (writablePacks.value.some(({ location }) => location === mod.location)) {
    const label = await askModLabel(mod);
    if (!label) return;
    await bridge.call('labelMod', { pack: mod.location, label });
    name = label.name;
  }
  const result = await bridge.call('exportMod', { pack: mod.location });
  if (!result) return;
  const errors = result.problems.filter(({ severity }) => severity === 'error');
  if (result.path)
    return notifyInfo(`${name} was checked and exported to ${result.path}. A player drops that file on the game.`);
  panel.value = 'Problems';
  throw new Refusal(
    `${name} was not exported: it has ${pluralize('error', errors.length, true)}. ${errors[0]?.label}: ${errors[0]?.message}`,
  );
}
