import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Icon, type Tip, tip } from '../../ui';
import './controls.css';

export function Toggle(props: {
  on: boolean;
  onChange(on: boolean): void;
  label?: string;
  /** Shown in a tooltip, and read to screen readers. */
  help?: Tip & { text: string };
  children?: ComponentChildren;
}): JSX.Element {
  const { help } = props;
  const tips = help && tip(() => [help]);
  return (
    <label class="toggle" onPointerEnter={tips?.onPointerEnter} onPointerLeave={tips?.onPointerLeave}>
      <input
        aria-description={help?.text}
        onFocus={tips?.onFocus}
        onBlur={tips?.onBlur}
        type="checkbox"
        aria-label={props.label}
        checked={props.on}
        onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
      />
      {props.children}
    </label>
  );
}

export interface Alternative<Value> {
  value: Value;
  name: string;
  art?: string;
}

interface PickProps<Value> {
  label: string;
  among: readonly Alternative<Value>[];
  value: Value;
  onChange(value: Value): void;
}

/** Radio buttons in a row. */
export function Segments<Value>({ label, among, value, onChange }: PickProps<Value>): JSX.Element {
  const group = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {among.map((each) => (
        <label key={each.name}>
          <input type="radio" name={group} checked={each.value === value} onChange={() => onChange(each.value)} />
          {each.art && <Icon art={each.art} />}
          {each.name}
        </label>
      ))}
    </div>
  );
}

export function Dropdown<Value>({ label, among, value, onChange }: PickProps<Value>): JSX.Element {
  return (
    <select
      class="field"
      aria-label={label}
      onChange={({ currentTarget }) => onChange(among[currentTarget.selectedIndex]?.value ?? value)}
    >
      {among.map((each) => (
        <option key={each.value} selected={each.value === value}>
          {each.name}
        </option>
      ))}
    </select>
  );
}
