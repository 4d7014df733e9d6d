import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ReplacedMod } from '../../../../engine/messages/content';
import { bridge } from '../../../bridge/bridge';
import { content } from '../../../bridge/content';
import { listed } from '../../../format';
import { reportInstall } from '../../../notices/content-notices';
import { reportFailure } from '../../../state/notices';
import { Button } from '../../../ui';

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** Older versions that installs replaced. Each can be restored. */
export function ReplacedMods(): JSX.Element | null {
  const [mods, setMods] = useState<readonly ReplacedMod[]>([]);
  const read = (): Promise<void> => bridge.call('listReplacedMods').then(setMods, reportFailure);
  useEffect(() => void read(), [content.value.revision]);
  if (mods.length === 0) return null;
  const bringBack = (file: string): Promise<void> =>
    bridge.call('bringBackMod', { file }).then(reportInstall, reportFailure).then(read);
  return (
    <section class="replaced-mods" aria-label="Replaced mods">
      <h4>Replaced mods ({mods.length})</h4>
      <ul>
        {mods.map(({ file, name, version, author, holds, time }) => {
          const title = [name, version, author && `by ${author}`].filter(Boolean).join(' ');
          return (
            <li key={file}>
              <span title={file}>
                <b>{title}</b>
                <span class="hint">{[when.format(time), listed(holds, 2)].filter(Boolean).join(' · ')}</span>
              </span>
              <Button aria-label={`Bring back ${title}`} onClick={() => bringBack(file)}>
                Bring back
              </Button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
