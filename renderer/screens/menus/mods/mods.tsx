import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PackSummary } from '../../../../engine/loading/types';
import { sameId } from '../../../../engine/schema/ids';
import { bridge } from '../../../bridge/bridge';
import { content } from '../../../bridge/content';
import { reportInstall } from '../../../notices/content-notices';
import { notify, reportFailure } from '../../../state/notices';
import { announce, arrowFocus, Button, Icon } from '../../../ui';
import { Confirm } from '../../parts/confirm';
import { Toggle } from '../../parts/controls';
import { TileContent } from '../../parts/item-tile';
import { ModDetail } from './detail';
import { ReplacedMods } from './replaced';
import { packArt, packEdition, packStatus } from './status';
import './mods.css';

function install(form: 'file' | 'folder'): void {
  bridge.call('chooseMod', { form }).then((notices) => notices.forEach(reportInstall), reportFailure);
}

/** Swaps the mod at `place` in the load order with the one after it. */
function swap(mods: readonly PackSummary[], place: number): void {
  const [earlier, later] = [mods[place], mods[place + 1]];
  if (!earlier || !later) return;
  if (
    [...Object.keys(later.dependencies), ...(later.optionalDependencies ?? [])].some((id) => sameId(id, earlier.id))
  ) {
    notify({ severity: 'info', text: `${later.name} depends on ${earlier.name}, so it always loads after it.` });
    return;
  }
  const locations = mods.map(({ location }) => location);
  locations.splice(place, 2, later.location, earlier.location);
  bridge
    .call('reorderMods', { locations })
    .then(() => announce(`${later.name} now loads before ${earlier.name}.`), reportFailure);
}

function ModControls({ mod, mods }: { mod: PackSummary; mods: readonly PackSummary[] }): JSX.Element {
  const { name, location, status } = mod;
  const place = mods.indexOf(mod);
  const on = status !== 'disabled';
  // An object, so that every answer renders the switch again with the mod's real state.
  const [asked, setAsked] = useState<{ losses?: string }>({});
  const flip = (): void => {
    bridge
      .call('setModEnabled', { location, enabled: !on })
      .catch(reportFailure)
      .then(() => setAsked({}));
  };
  const flipOrAsk = (enabled: boolean): void => {
    bridge
      .call('askRunLosses', { location, enabled })
      .then((losses) => (losses ? setAsked({ losses }) : flip()), reportFailure);
  };
  const way = on ? 'off' : 'on';
  return (
    <>
      <Toggle label={`Enable ${name}`} on={on} onChange={flipOrAsk} />
      {asked.losses && (
        <Confirm
          title={`Switch ${name} ${way}?`}
          verb={`Switch it ${way}`}
          onConfirm={flip}
          onCancel={() => setAsked({})}
        >
          <p>
            <b>{asked.losses}</b>
          </p>
          <p>The save is kept, and you can switch the mod back at any time.</p>
        </Confirm>
      )}
      <span class="mod-order">
        <Button
          kind="quiet"
          aria-label={`Load ${name} earlier`}
          title="Load earlier"
          aria-disabled={place === 0}
          onClick={() => swap(mods, place - 1)}
        >
          <Icon art="plain-arrow" class="upward" />
        </Button>
        <Button
          kind="quiet"
          aria-label={`Load ${name} later`}
          title="Load later"
          aria-disabled={place === mods.length - 1}
          onClick={() => swap(mods, place)}
        >
          <Icon art="plain-arrow" />
        </Button>
      </span>
    </>
  );
}

export function Mods(): JSX.Element {
  const { packs, conflicts } = content.value;
  const mods = packs.filter(({ base }) => !base);
  // Starts on the pack that most needs attention, and keeps it selected while the list changes.
  const [pickedAt, setPickedAt] = useState((packs.find(({ errors }) => errors > 0) ?? mods[0])?.location);
  const picked = packs.find(({ location }) => location === pickedAt) ?? mods[0] ?? packs[0];
  return (
    <div class="split-view">
      <div class="mod-list">
        <p class="hint">Packs load from the top down. Where two change the same thing, the lower one wins.</p>
        <div class="scrolls">
          <ol class="listing" aria-label="Packs" onKeyDown={arrowFocus}>
            {packs.map((pack) => (
              <li key={pack.location} class="mod-row" data-status={pack.status}>
                <button
                  type="button"
                  class="tile"
                  aria-current={pack === picked}
                  onClick={() => setPickedAt(pack.location)}
                  onFocus={() => setPickedAt(pack.location)}
                >
                  <TileContent art={packArt(pack)} name={pack.name} kind={packEdition(pack, packs)}>
                    {packStatus(pack, conflicts)}
                  </TileContent>
                </button>
                {!pack.base && <ModControls mod={pack} mods={mods} />}
              </li>
            ))}
          </ol>
          <p class="mod-drop hint">
            <Icon art="open-chest" /> Drop a .json file, a folder or a .zip on this window to install it.
          </p>
          <ReplacedMods />
        </div>
        <div class="row mod-actions">
          <Button onClick={() => install('file')}>Install a file</Button>
          <Button onClick={() => install('folder')}>Install a folder</Button>
          <Button kind="quiet" icon="open-folder" onClick={() => bridge.call('showMod', {}).catch(reportFailure)}>
            Mods folder
          </Button>
        </div>
      </div>
      {picked && <ModDetail key={picked.location} pack={picked} />}
    </div>
  );
}
