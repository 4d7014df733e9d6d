import { useSignal } from '@preact/signals';
import { classes } from '../../../renderer/ui/classes';

interface TypedBoxProps {
  label: string;
  value: string;
  class?: string;
  placeholder?: string;
  maxLength?: number;
  isProse?: boolean;
  /** Writes what was typed, or says what is wrong with it. */
  take(typed: string): string | undefined;
}

/** A box that writes at every key. What can't be written stays in the box, marked, until the focus leaves. */
export function TypedBox({ label, value, class: name, placeholder, maxLength, isProse, take }: TypedBoxProps) {
  const typed = useSignal<{ text: string; mistake?: string } | undefined>(undefined);
  const mistake = typed.value?.mistake;
  const shared = {
    'aria-label': label,
    'aria-invalid': mistake !== undefined,
    class: classes('typed', name),
    value: typed.value?.text ?? value,
    placeholder,
    maxLength,
    onBlur: () => (typed.value = undefined),
    onInput({ currentTarget: { value: text } }: { currentTarget: { value: string } }) {
      typed.value = { text, mistake: take(text) };
    },
  };
  return (
    <>
      {isProse ? (
        <textarea {...shared} rows={Math.min(10, 2 + Math.floor(value.length / 70) + value.split('\n').length - 1)} />
      ) : (
        <input {...shared} onFocus={({ currentTarget }) => name === 'number' && currentTarget.select()} />
      )}
      {mistake && typed.value?.text !== '' && <small class="bad">{mistake}</small>}
    </>
  );
}

interface NumberBoxProps {
  label: string;
  value: unknown;
  limits: { whole: boolean; min: number; max: number };
  placeholder?: string;
  /** Emptying the box clears the value. */
  isOptional?: boolean;
  set(value: number | undefined): void;
}

export function NumberBox({ label, value, limits: { whole, min, max }, placeholder, isOptional, set }: NumberBoxProps) {
  const take = (typed: string): string | undefined => {
    const number = /^\s*-?\d*\.?\d+\s*$/.test(typed) ? Number(typed) + 0 : undefined;
    const fits = number !== undefined && number >= min && number <= max && (!whole || Number.isInteger(number));
    if (fits || (isOptional && typed.trim() === '')) return void set(number);
    if (number !== undefined && number < min) return `At least ${min}.`;
    if (number !== undefined && number > max) return `At most ${max.toLocaleString('en')}.`;
    return whole ? 'Type a whole number.' : 'Type a number.';
  };
  return <TypedBox class="number" label={label} value={String(value ?? '')} placeholder={placeholder} take={take} />;
}

/** A tag's or a counter's name. Spaces become underscores, so that any words can be typed. */
export function WordBox(props: { label: string; value: unknown; isOptional?: boolean; set(value?: string): void }) {
  const take = (typed: string): string | undefined => {
    const word = typed.trim().replace(/\s+/g, '_');
    if (word === '' && props.isOptional) return void props.set(undefined);
    return /^[A-Za-z_]\w*$/.test(word) ? void props.set(word) : 'Use letters and digits, and start with a letter.';
  };
  return <TypedBox class="word-box" label={props.label} value={String(props.value ?? '')} maxLength={60} take={take} />;
}
