import type { ComponentChildren, JSX } from 'preact';
import { setFullScreen } from '../../saves/apply-settings';
import { DEFAULT_SETTINGS, type Settings, TEXT_SCALES } from '../../saves/formats';
import { changeSettings, settings } from '../../saves/settings';
import { playSound } from '../../sound';
import { Button, Icon } from '../../ui';
import { type Alternative, Segments, Toggle } from '../parts/controls';
import { KeysPanel } from './keys';
import './settings.css';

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
      <KeysPanel />
    </div>
  );
}
