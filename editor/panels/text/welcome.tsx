import { Icon } from '../../../renderer/ui';
import { FN_HINT, keyLabel, onMac } from '../../../renderer/ui/key-labels';
import { commands } from '../../commands';
import { Row } from '../../widgets/controls';

const STARTS = [
  {
    command: commands.create,
    icon: 'card-draw',
    name: 'Make a card',
    text: 'Or an item, an enemy, an event or a class. It starts as one that works.',
  },
  {
    command: commands.open,
    icon: 'magnifying-glass',
    name: 'Change the game',
    text: 'Open anything, change a number and save. The match follows at once.',
  },
  {
    command: commands.createMod,
    icon: 'cardboard-box',
    name: 'Start a mod',
    text: 'A folder of your own, which you can export and give to other players.',
  },
];

export const Welcome = () => (
  <section class="welcome">
    <Icon art="quill-ink" />
    <h2>Backstage</h2>
    <p class="flavour">Everything on the stage was written here.</p>
    {STARTS.map(({ command, icon, name, text }) => (
      <Row key={name} onClick={command.run}>
        <Icon art={icon} />
        <span>
          <b>{name}</b>
          {text}
        </span>
        <kbd>{keyLabel(command.keys)}</kbd>
      </Row>
    ))}
    {onMac() && <p class="hint">{FN_HINT}</p>}
  </section>
);
