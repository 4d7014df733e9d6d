import { Icon } from '../../renderer/ui';
import { type Command, commands, tooltipOf } from '../commands';
import { activeFile } from '../state/tabs';
import { ToolButton } from '../widgets/controls';

const Action = (props: { command: Command; icon: string; name: string; disabled?: boolean }) => (
  <ToolButton
    icon={props.icon}
    label={props.name}
    title={tooltipOf(props.command)}
    disabled={props.disabled}
    onClick={props.command.run}
  >
    <span>{props.name}</span>
  </ToolButton>
);

export function Toolbar() {
  const file = activeFile.value;
  return (
    <header class="toolbar">
      <h1>
        <Icon art="quill-ink" />
        Cardwright
      </h1>
      <div class="tools">
        <Action command={commands.create} icon="card-draw" name="New" />
        <Action command={commands.open} icon="magnifying-glass" name="Open" />
        <Action command={commands.save} icon="save" name="Save" disabled={!file?.unsaved.value} />
      </div>
      <div class="tools">
        <Action command={commands.component} icon="jigsaw-piece" name="Add component" disabled={!file} />
        <Action command={commands.art} icon="palette" name="Art" disabled={!file} />
      </div>
      <div class="tools minor">
        <Action command={commands.format} icon="broom" name="Tidy" disabled={!file} />
        <Action command={commands.duplicate} icon="stack" name="Duplicate" disabled={!file} />
        <Action command={commands.remove} icon="trash-can" name="Delete" disabled={!file} />
      </div>
      <div class="tools last">
        <Action command={commands.manual} icon="open-book" name="Help" />
        <Action command={commands.help} icon="keyboard" name="Commands" />
        <Action command={commands.sideBySide} icon="horizontal-flip" name="Side by side" />
        <Action command={commands.game} icon="theater-curtains" name="Game" />
      </div>
    </header>
  );
}
