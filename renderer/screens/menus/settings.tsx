import type { ComponentChildren, JSX } from 'preact';
import { setFullScreen } from '../../saves/apply-settings';
import { DEFAULT_SETTINGS, type Settings, TEXT_SCALES } from '../../saves/formats';
import { changeSettings, settings } from '../../saves/settings';
import { playSound } from '../../sound';
import { Button, Icon } from '../../ui';
import { FN_HINT, onMac } from '../../ui/key-labels';
import { type Alternative, Segments, Toggle } from '../parts/controls';
import { DetailPanel } from './page';
import './settings.css';

const KEYS: Record<string, readonly (readonly [keys: string, does: string])[]> = {
  Anywhere: [
    ['Tab, arrows', 'Move the focus'],
    ['Enter, Space', 'Choose'],
    ['Esc', 'Cancel, close, or open the menu'],
    ['F1', 'This page'],
    ['F2', 'Editor'],
  ],
  'In a run': [
    ['M, D', 'Map, deck'],
    ['1 to 9', 'Pick an option'],
    ['U', 'Show upgrades'],
  ],
  'In a match': [
    ['1 to 9, 0', 'Play a card, or aim it if there are several targets'],
    ['Q, W, F, G', 'Buttons from a class or item'],
    ['E', 'End the turn'],
    ['Z', 'Undo'],
    ['A, S, X', 'Draw, discard and exhaust piles'],
    ['L', 'Log'],
    ['R', 'Restart a playtest'],
  ],
};

function SettingsGroup({
  art,
  title,
  children,
}: {
  art: string;
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="settings-group" aria-label={title}>
      <span class="medallion">
        <Icon art={art} />
      </span>
      <div class="settings-controls">
        <h3 class="subheading">{title}</h3>
        {children}
      </div>
    </section>
  );
}

function Volume({
  name,
  setting,
}: {
  name: string;
  setting: 'masterVolume' | 'musicVolume' | 'effectsVolume';
}): JSX.Element {
  const percent = Math.round(settings.value[setting] * 100);
  return (
    <label class="setting">
      {name}
      <input
        type="range"
        class="slider"
        aria-label={`${name} volume`}
        min={0}
        max={100}
        step={5}
        value={percent}
        style={{ '--level': `${percent}%` }}
        onInput={({ currentTarget }) => changeSettings({ [setting]: currentTarget.valueAsNumber / 100 })}
        onChange={() => setting !== 'musicVolume' && playSound('coin')}
      />
      <span class="slider-value">{percent}%</span>
    </label>
  );
}

function OneOf<Name extends keyof Settings>(props: {
  name: string;
  setting: Name;
  among: Alternative<Settings[Name]>[];
}): JSX.Element {
  const { name, setting, among } = props;
  return (
    <div class="setting">
      {name}
      <Segments
        label={name}
        among={among}
        value={settings.value[setting]}
        onChange={(value) => changeSettings({ [setting]: value })}
      />
    </div>
  );
}

export function SettingsPage(): JSX.Element {
  const { fullScreen, tutorial } = settings.value;
  return (
    <div class="split-view settings">
      <div class="settings-groups scrolls">
        <SettingsGroup art="lyre" title="Sound">
          <Volume name="Master" setting="masterVolume" />
          <Volume name="Music" setting="musicVolume" />
          <Volume name="Effects" setting="effectsVolume" />
        </SettingsGroup>
        <SettingsGroup art="puppet" title="Motion">
          <OneOf
            name="Animation speed"
            setting="animationSpeed"
            among={[
              { value: 'normal', name: 'Normal' },
              { value: 'fast', name: 'Fast' },
              { value: 'instant', name: 'Instant' },
            ]}
          />
          <OneOf
            name="Reduced motion"
            setting="reducedMotion"
            among={[
              { value: 'off', name: 'Off' },
              { value: 'on', name: 'On' },
              { value: 'system', name: 'As the system' },
            ]}
          />
        </SettingsGroup>
        <SettingsGroup art="old-lantern" title="Display">
          <OneOf
            name="Text size"
            setting="textScale"
            among={TEXT_SCALES.map((value) => ({ value, name: `${Math.round(value * 100)}%` }))}
          />
          <Toggle on={fullScreen} onChange={setFullScreen}>
            Full screen
          </Toggle>
          <Toggle on={tutorial} onChange={(on) => changeSettings({ tutorial: on, ...(on && { knownTerms: [] }) })}>
            Show the tutorial in the next match
          </Toggle>
        </SettingsGroup>
        <Button
          icon="anticlockwise-rotation"
          onClick={() => changeSettings({ ...DEFAULT_SETTINGS, fullScreen, tutorial })}
        >
          Restore the defaults
        </Button>
      </div>
      <DetailPanel label="Keys">
        <h3 class="page-title">Keys</h3>
        {Object.entries(KEYS).map(([where, keys]) => (
          <section key={where}>
            <h4 class="subheading">{where}</h4>
            <dl class="fact-list">
              {keys.map(([key, does]) => (
                <div key={key} class="wide">
                  <dt>{does}</dt>
                  <dd>{key}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
        {onMac() && <p>{FN_HINT}</p>}
      </DetailPanel>
    </div>
  );
}
