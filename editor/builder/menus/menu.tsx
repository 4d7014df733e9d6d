/** A list of options that is searched by typing, and walked with the arrow keys. */
import { type Signal, useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Icon } from '../../../renderer/ui';
import { classes } from '../../../renderer/ui/classes';
import { search } from '../../language/names';
import { attempt } from '../../state/notices';
import { openPopover } from './popover';

export interface Option {
  label: string;
  /** A function is called only if the option is shown. */
  hint?: string | (() => string | undefined);
  /** Shown under the pointer, in place of the hint. */
  help?: string;
  /** More words that find it. */
  terms?: string;
  icon?: string;
  aside?: string;
  isCurrent?: boolean;
  /** It can be picked, but brings the error in its hint. */
  isDoubtful?: boolean;
  pick(): unknown;
}

/** Typing finds the rest. */
const MOST_SHOWN = 100;

export const matching = (options: readonly Option[], query: string): Option[] =>
  search(options, query, ({ label, terms = '', hint, help = '' }) => [
    label,
    terms,
    typeof hint === 'string' ? hint : '',
    help,
  ]);

/** Handles the keys of a box that has options under it. If none is marked, Enter only marks the first. */
export function steer(event: KeyboardEvent, options: readonly Option[], selected: Signal<number>, pick: Picker): void {
  const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if ((!by && event.key !== 'Enter') || event.isComposing) return;
  event.preventDefault();
  const option = options[selected.value];
  if (by) selected.value = Math.max(0, Math.min(options.length - 1, MOST_SHOWN - 1, selected.value + by));
  else if (option) pick(option);
  else selected.value = 0;
}

type Picker = (option: Option) => void;

export function Options(props: { id: string; options: readonly Option[]; selected: Signal<number>; pick: Picker }) {
  const { id, options, selected, pick } = props;
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => void list.current?.children[selected.value]?.scrollIntoView({ block: 'nearest' }),
    [selected.value],
  );
  return (
    <div ref={list} id={id} class="options" role="listbox" aria-label="Options">
      {options.slice(0, MOST_SHOWN).map((option, index) => {
        const hint = typeof option.hint === 'function' ? option.hint() : option.hint;
        return (
          <button
            type="button"
            role="option"
            tabIndex={-1}
            key={index}
            id={`${id}-${index}`}
            class={classes('option', option.isCurrent && 'current', option.isDoubtful && 'doubtful')}
            aria-selected={index === selected.value}
            title={(option.help ?? hint)?.replaceAll('`', '')}
            onMouseDown={(event) => event.preventDefault()}
            onMouseMove={() => (selected.value = index)}
            onClick={() => pick(option)}
          >
            {option.icon && <Icon art={option.icon} />}
            <span>
              <b>{option.label}</b>
              {hint && <small>{hint.replaceAll('`', '')}</small>}
            </span>
            {option.aside && <span class="aside">{option.aside}</span>}
          </button>
        );
      })}
      {options.length > MOST_SHOWN && <p class="hint">Type to search {options.length - MOST_SHOWN} more.</p>}
    </div>
  );
}

function Menu({ make, close }: { make(): readonly Option[]; close(): void }) {
  const all = useMemo(make, []);
  const [id, query] = [useId(), useSignal('')];
  const selected = useSignal(
    Math.max(
      0,
      all.slice(0, MOST_SHOWN).findIndex(({ isCurrent }) => isCurrent),
    ),
  );
  const options = matching(all, query.value);
  const pick = (option: Option): void => {
    close();
    void attempt(option.pick);
  };
  return (
    <>
      <input
        role="combobox"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={`${id}-${selected.value}`}
        aria-label="Search"
        placeholder="Type to search"
        onKeyDown={(event) => steer(event, matching(all, query.value), selected, pick)}
        onInput={(event) => {
          query.value = event.currentTarget.value;
          selected.value = 0;
        }}
      />
      <Options id={id} options={options} selected={selected} pick={pick} />
      {options.length === 0 && <p class="hint">Nothing here matches.</p>}
    </>
  );
}

export const openMenu = (anchor: HTMLElement, title: string, make: () => readonly Option[]): void =>
  openPopover(anchor, title, ({ close }) => <Menu make={make} close={close} />);

interface ChoiceProps {
  title: string;
  class?: string;
  options(anchor: HTMLElement): readonly Option[];
  children?: ComponentChildren;
}

/** A button that opens a menu. */
export const Choice = ({ title, class: name = 'choice', options, children }: ChoiceProps) => (
  <button
    type="button"
    class={name}
    title={title}
    aria-description={title}
    aria-haspopup="listbox"
    onClick={({ currentTarget }) => openMenu(currentTarget, title, () => options(currentTarget))}
  >
    {children}
  </button>
);
