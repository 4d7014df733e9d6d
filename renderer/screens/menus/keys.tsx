import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { changeSettings } from '../../saves/settings';
import { announce, Button } from '../../ui';
import { bindings, canBind, rebound, SHORTCUTS, shownKey } from '../../ui/input/bindings';
import { keyNameOf } from '../../ui/input/key-names';
import { PadButton } from '../../ui/input/shortcut';
import { FN_HINT, onMac } from '../../ui/key-labels';
import { DetailPanel } from './page';
import './keys.css';

type Fixed = readonly [does: string, keys: string, ...pad: string[]];

const GROUPS: readonly { title: string; where?: string; fixed: readonly Fixed[] }[] = [
  {
    title: 'Anywhere',
    fixed: [
      ['Move the focus', 'Arrows', 'D-pad'],
      ['Previous and next control', 'Tab', 'LB', 'RB'],
      ['Choose', 'Enter, Space', 'A'],
      ['Cancel or close', 'Esc', 'B'],
      ['Menu', 'Esc', 'Menu'],
      ['This page', 'F1'],
      ['Editor', 'F2'],
    ],
  },
  { title: 'In a run', where: 'run', fixed: [['Pick an option', '1 to 9']] },
  {
    title: 'In a match',
    where: 'match',
    fixed: [['Play a card, or aim it if there are several targets', '1 to 9, 0']],
  },
];

function Row({
  does,
  pad,
  children,
}: {
  does: string;
  pad: readonly string[];
  children: JSX.Element | string;
}): JSX.Element {
  return (
    <tr>
      <th scope="row">{does}</th>
      <td>{children}</td>
      <td>
        {pad.map((name) => (
          <PadButton key={name} name={name} />
        ))}
      </td>
    </tr>
  );
}

function KeyButton({ shortcut, does }: { shortcut: string; does: string }): JSX.Element {
  const [prompt, setPrompt] = useState<string | null>(null);
  const ask = (text: string): void => {
    setPrompt(text);
    announce(`${text}. Escape cancels.`);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (prompt === null || /^(Tab|Shift|Control|Alt|Meta)$/.test(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    const key = keyNameOf(event);
    if (key !== 'Escape' && !canBind(key)) {
      ask('Try another key');
      return;
    }
    if (key !== 'Escape') changeSettings({ keys: rebound(bindings.peek(), shortcut, key) });
    setPrompt(null);
  };
  return (
    <button
      type="button"
      class="key-button"
      aria-label={`${does}: ${shownKey(shortcut)}. Change this key`}
      aria-pressed={prompt !== null}
      onClick={() => ask('Press a key')}
      onKeyDown={onKeyDown}
      onBlur={() => setPrompt(null)}
    >
      {prompt ?? shownKey(shortcut)}
    </button>
  );
}

export function KeysPanel(): JSX.Element {
  return (
    <DetailPanel label="Keys">
      <h3 class="page-title">Keys and controller</h3>
      <p>Choose a framed key to change it.</p>
      {GROUPS.map(({ title, where, fixed }) => (
        <table key={title} class="key-table">
          <caption class="subheading">{title}</caption>
          <tbody>
            {fixed.map(([does, keys, ...pad]) => (
              <Row key={does} does={does} pad={pad}>
                {keys}
              </Row>
            ))}
            {Object.entries(SHORTCUTS)
              .filter(([, shortcut]) => shortcut.where === where)
              .map(([name, { does, pad }]) => (
                <Row key={name} does={does} pad={pad ? [pad] : []}>
                  <KeyButton shortcut={name} does={does} />
                </Row>
              ))}
          </tbody>
        </table>
      ))}
      {Object.keys(bindings.value).length > 0 && (
        <Button icon="anticlockwise-rotation" onClick={() => changeSettings({ keys: undefined })}>
          Restore the keys
        </Button>
      )}
      {onMac() && <p>{FN_HINT}</p>}
    </DetailPanel>
  );
}
