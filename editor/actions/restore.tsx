import { bridge } from '../../renderer/bridge/bridge';
import { Button, Dialog } from '../../renderer/ui';
import { keyLabel } from '../../renderer/ui/key-labels';
import { ask } from '../dialogs/ask';
import { Diff } from '../monaco/diff';
import { labelOf } from '../state/library';
import { notifyInfo, Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';

/** Puts back the last text of the file that had no error, after showing what would change. */
export async function restoreWorkingVersion(file: OpenFile): Promise<void> {
  await file.checked();
  if (file.errors.value.length === 0) throw new Refusal('This file works as it is.');
  const working = await bridge.call('readWorkingVersion', file.ref);
  if (working === null) throw new Refusal(`The editor has never seen ${labelOf(file.ref)} without an error.`);
  if (working === file.text.value)
    throw new Refusal('This file has not changed since it last worked. Something that it uses has changed or gone.');
  const agreed = await ask<true>((done) => (
    <Dialog
      title="Restore the last working version?"
      class="restore"
      onClose={() => done()}
      actions={
        <>
          <Button kind="primary" autofocus onClick={() => done(true)}>
            Restore
          </Button>
          <Button onClick={() => done()}>Cancel</Button>
        </>
      }
    >
      <Diff theirs={file.text.value} mine={working} labels={['Now', 'When it last worked']} />
    </Dialog>
  ));
  if (!agreed) return;
  file.setText(working);
  notifyInfo(`It is as it was when it last worked. Save to keep it, or press ${keyLabel('Ctrl+Z')} to go back.`);
}
