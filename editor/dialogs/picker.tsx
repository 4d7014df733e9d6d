import { useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Dialog } from '../../renderer/ui';
import { search } from '../language/names';
import { ask, type Done } from './ask';

/** More are shown as the list is scrolled. */
const PAGE = 120;

interface PickerProps<Item> {
  title: string;
  placeholder: string;
  class?: string;
  items: readonly Item[];
  /** What a search looks in. The first is the item's name. */
  textsOf(item: Item): readonly string[];
  /** In place of the plain search of those texts. */
  find?(query: string): Item[];
  row(item: Item): ComponentChildren;
  /** Shown beside the list for the item that is selected. */
  detail?(item: Item): ComponentChildren;
  actions?(done: Done<Item>): ComponentChildren;
  columns?: number;
}

function Picker<Item>({ done, columns = 1, ...picker }: PickerProps<Item> & { done: Done<Item> }) {
  const query = useSignal('');
  const selected = useSignal(0);
  const shown = useSignal(PAGE);
  const list = useRef<HTMLDivElement>(null);
  const matches = (): Item[] => picker.find?.(query.value) ?? search(picker.items, query.value, picker.textsOf);
  const found = matches();
  const current = found[selected.value];
  useLayoutEffect(() => void list.current?.children[selected.value]?.scrollIntoView({ block: 'nearest' }), [current]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const sideways = columns > 1 ? { ArrowLeft: -1, ArrowRight: 1 } : {};
    const steps: Record<string, number | undefined> = { ArrowUp: -columns, ArrowDown: columns, ...sideways };
    const step = steps[event.key];
    const now = matches();
    if (step === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (step !== undefined)
      selected.value = Math.max(0, Math.min(now.length - 1, shown.value - 1, selected.value + step));
    else if (now[selected.value] !== undefined) done(now[selected.value]);
  };

  return (
    <Dialog
      title={picker.title}
      class={`picker ${picker.class ?? ''}`}
      onClose={() => done()}
      actions={picker.actions?.(done)}
    >
      <input
        autofocus
        role="combobox"
        aria-expanded
        aria-controls="picker-list"
        aria-activedescendant={`picker-${selected.value}`}
        aria-label={picker.placeholder}
        placeholder={picker.placeholder}
        onKeyDown={onKeyDown}
        onInput={(event) => {
          query.value = event.currentTarget.value;
          selected.value = 0;
          shown.value = PAGE;
        }}
      />
      <div class="picker-body">
        <div
          ref={list}
          id="picker-list"
          role="listbox"
          aria-label={picker.title}
          style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
          onScroll={({ currentTarget: box }) => {
            if (box.scrollTop + 2 * box.clientHeight > box.scrollHeight)
              shown.value = Math.min(found.length, shown.value) + PAGE;
          }}
        >
          {found.slice(0, shown.value).map((item, index) => (
            <button
              type="button"
              role="option"
              tabIndex={-1}
              key={picker.textsOf(item).join()}
              id={`picker-${index}`}
              class="row"
              aria-selected={index === selected.value}
              onMouseMove={() => (selected.value = index)}
              onClick={() => done(item)}
            >
              {picker.row(item)}
            </button>
          ))}
          {found.length === 0 && <p class="empty">Nothing matches “{query.value}”.</p>}
        </div>
        {picker.detail && <div class="picker-detail">{current !== undefined && picker.detail(current)}</div>}
      </div>
    </Dialog>
  );
}

/** A list to search and pick from. */
export const pick = <Item,>(picker: PickerProps<Item>) => ask<Item>((done) => <Picker {...picker} done={done} />);
