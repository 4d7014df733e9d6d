import { draggingFiles } from '../../renderer/bridge/drop';
import { InstallQuestions } from '../../renderer/bridge/questions';
import { Icon, Tooltips } from '../../renderer/ui';
import { Browser } from '../browser/browser';
import { dialog } from '../dialogs/ask';
import { Dock } from '../panels/dock';
import { Preview } from '../preview/preview';
import { panel, sizes } from '../workspace/layout';
import { dismiss, notices } from '../workspace/notices';
import { activeFile } from '../workspace/tabs';
import { Divider } from './divider';
import { TextPane } from './text-pane';
import { Toolbar } from './toolbar';

const Notices = () => (
  <div class="notices" role="status">
    {notices.value.map((notice) => (
      <button type="button" key={notice.text} class={`notice ${notice.severity}`} onClick={() => dismiss(notice)}>
        {notice.text}
      </button>
    ))}
  </div>
);

const DropVeil = () =>
  draggingFiles.value && (
    <div class="drop-veil">
      <Icon art="cardboard-box" />
      <h2>Drop a mod to install it, or a picture to use it as art</h2>
    </div>
  );

const OpenDialog = () => dialog.value;

export function EditorWindow() {
  const file = activeFile.value;
  const style = Object.fromEntries(Object.entries(sizes.value).map(([pane, size]) => [`--${pane}-size`, `${size}px`]));
  return (
    <div class="window" style={style}>
      <Toolbar />
      <Browser />
      <Divider of="browser" />
      <TextPane />
      {file && <Preview file={file} />}
      {file && <Divider of="preview" />}
      <Dock />
      {panel.value && <Divider of="dock" />}
      <Notices />
      <DropVeil />
      <OpenDialog />
      <InstallQuestions />
      <Tooltips />
    </div>
  );
}
