import { draggingFiles } from '../../renderer/bridge/drop';
import { InstallQuestions } from '../../renderer/notices/install-questions';
import { Icon, Tooltips } from '../../renderer/ui';
import { dialog } from '../dialogs/ask';
import { Browser } from '../panels/browser/browser';
import { Dock } from '../panels/dock/dock';
import { Preview } from '../panels/preview/preview';
import { TextPane } from '../panels/text/text-pane';
import { panel, sizes } from '../state/layout';
import { dismiss, notices } from '../state/notices';
import { activeFile } from '../state/tabs';
import { Divider } from '../widgets/divider';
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

const DropOverlay = () =>
  draggingFiles.value && (
    <div class="drop-overlay">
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
      <DropOverlay />
      <OpenDialog />
      <InstallQuestions />
      <Tooltips />
    </div>
  );
}
