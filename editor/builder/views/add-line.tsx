/** The box under a list of lines. It takes a rule in English, and also finds any component by its name or its purpose. */
import { useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { attempt } from '../../state/notices';
import { carryOut, current, keyOf } from '../editing';
import { type Option, Options, steer } from '../menus/menu';
import { keepAt } from '../menus/popover';
import type { LineList } from '../model/places';
import { componentSuggestions, type Suggestion } from '../model/suggestions';
import { dropPlace } from './dragging';

const optionOf = ({ text, plan, name, summary }: Suggestion): Option => ({
  label: text,
  hint: summary,
  terms: name,
  aside: name,
  pick: () => carryOut(plan),
});

function Dropdown({ under, children }: { under: HTMLElement; children: ComponentChildren }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => keepAt(ref.current as HTMLDivElement, under), [under]);
  return (
    <div ref={ref} class="dropdown">
      {children}
    </div>
  );
}

export function AddLine({ list, isInner }: { list: LineList; isInner: boolean }) {
  const subject = current();
  const [id, box] = [useId(), useRef<HTMLInputElement>(null)];
  const [typed, isOpen, selected] = [useSignal(''), useSignal(false), useSignal(0)];
  // Keys can come faster than the page is drawn, so each asks again. The last answer is kept.
  const offer = useMemo(() => {
    let last: { query: string; options: Option[]; unread: readonly string[] } | undefined;
    return () => {
      const query = typed.value;
      if (last?.query !== query)
        last = { query, options: componentSuggestions(subject, list, query).map(optionOf), unread: [] };
      return last;
    };
  }, [subject]);
  const { options, unread } = isOpen.value ? offer() : { options: [], unread: [] };

  const pick = (option: Option): void => {
    isOpen.value = false;
    typed.value = '';
    void attempt(option.pick);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') isOpen.value = false;
    else if (isOpen.value) steer(event, offer().options, selected, pick);
    else if (event.key === 'Enter') open();
  };
  const open = (): void => {
    isOpen.value = true;
    // A line that leaves out some of the typed words is never taken by Enter alone.
    selected.value = offer().unread.length > 0 ? -1 : 0;
  };
  const end = [...list.path, subject.listAt(list.path).length];
  return (
    <div class="add-line" {...dropPlace(end, (from) => subject.componentAt(from) !== undefined, false)}>
      <input
        ref={box}
        role="combobox"
        aria-label={
          list.label && isInner ? `Add a line to ${list.label}` : isInner ? 'Add a line inside' : 'Add a line'
        }
        aria-expanded={isOpen.value}
        aria-controls={id}
        aria-activedescendant={isOpen.value ? `${id}-${selected.value}` : undefined}
        placeholder={isInner ? 'Add a line here' : 'Add a line: type what should happen'}
        data-place={keyOf(list.path)}
        data-stop
        spellcheck={false}
        maxLength={300}
        value={typed.value}
        onKeyDown={onKeyDown}
        onClick={open}
        onBlur={() => (isOpen.value = false)}
        onInput={({ currentTarget }) => {
          typed.value = currentTarget.value;
          open();
        }}
      />
      {isOpen.value && box.current && (
        <Dropdown under={box.current}>
          {unread.length > 0 && (
            <p class="unread" role="status">
              Not understood: <b>{unread.join(' ')}</b>. {options.length > 0 && 'The nearest lines are:'}
            </p>
          )}
          <Options id={id} options={options} selected={selected} pick={pick} />
          {options.length === 0 && unread.length === 0 && <p class="hint">No line like that can stand here.</p>}
        </Dropdown>
      )}
    </div>
  );
}
