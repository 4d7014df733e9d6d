/** The box under a list of lines. It takes a rule in English, and also finds any component by its name or its purpose. */
import { useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { type Drafter, drafterFor, type Holder } from '../../../engine/drafting';
import { logError } from '../../../renderer/bridge/bridge';
import { savedBook } from '../../state/library';
import { attempt } from '../../state/notices';
import { carryOut, current, keyOf } from '../editing';
import { type Option, Options, steer } from '../menus/menu';
import { keepAt } from '../menus/popover';
import type { LineList } from '../model/places';
import type { Subject } from '../model/subject';
import type { Suggestion } from '../model/suggestions';
import { type Offer, offerFor, voiceOf } from '../model/typed-lines';
import { dropPlace } from './dragging';

/** It knows the saved content. The unsaved changes at every key, and its index would be built again each time. */
const drafter = (): Drafter => drafterFor(savedBook.value);

/** A fault in reading half a sentence must not take away the box and what is typed in it. */
function offerOrFailure(subject: Subject, list: LineList, typed: string): Offer {
  try {
    return offerFor(drafter(), subject, list, typed);
  } catch (error) {
    logError(error);
    return { suggestions: [], isSure: false, unread: [], note: 'This could not be read. Try other words.' };
  }
}

const optionOf = ({ text, plan, name, summary }: Suggestion): Option => ({
  label: text,
  hint: summary,
  terms: name,
  aside: name,
  pick: () => carryOut(plan),
});

/** Keys that come faster than this are read together, so that reading never holds up typing. */
const PAUSE_MS = 30;

const EXAMPLES: Readonly<Record<Holder, string>> = {
  Card: 'gain 5 block',
  Move: 'deal 6 damage twice',
  Item: 'at the start of each turn gain 3 block',
  Effect: 'at the end of your turn lose 2 health',
  Enemy: 'at the start of its turn gain 3 block',
};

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
  const [typed, selected, pause] = [useSignal(''), useSignal(0), useRef<number | undefined>(undefined)];
  const offer = useSignal<(Offer & { options: Option[]; text: string }) | undefined>(undefined);
  // An offer holds changes for the text that it was made for.
  const shown = offer.value?.text === subject.text ? offer.value : undefined;
  const { options = [], unread = [], note } = shown ?? {};

  const close = (): void => {
    clearTimeout(pause.current);
    pause.current = undefined;
    offer.value = undefined;
  };
  const open = (): void => {
    close();
    if (document.activeElement !== box.current) return;
    const found = offerOrFailure(current(), list, typed.value);
    offer.value = { ...found, options: found.suggestions.map(optionOf), text: current().text };
    // A line that is a guess is never taken by one Enter.
    selected.value = found.isSure ? 0 : -1;
  };
  const pick = (option: Option): void => {
    close();
    typed.value = '';
    void attempt(option.pick);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') close();
    if (!['Enter', 'ArrowUp', 'ArrowDown'].includes(event.key)) return;
    if (pause.current !== undefined) open();
    if (offer.value?.text === current().text) steer(event, offer.value.options, selected, pick);
    else if (event.key === 'Enter') open();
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
        aria-expanded={shown !== undefined}
        aria-controls={id}
        aria-activedescendant={shown ? `${id}-${selected.value}` : undefined}
        placeholder={
          isInner || list.holder === 'Option' ? 'Add a line here' : `Add a line, such as “${EXAMPLES[voiceOf(list)]}”`
        }
        data-place={keyOf(list.path)}
        data-stop
        spellcheck={false}
        maxLength={300}
        value={typed.value}
        onKeyDown={onKeyDown}
        onClick={open}
        onFocus={() => requestIdleCallback(() => drafter().prepare(voiceOf(list)))}
        onBlur={close}
        onInput={({ currentTarget }) => {
          typed.value = currentTarget.value;
          clearTimeout(pause.current);
          pause.current = window.setTimeout(open, PAUSE_MS);
        }}
      />
      {shown && box.current && (
        <Dropdown under={box.current}>
          {unread.length > 0 && (
            <p class="unread" role="status">
              Not understood: <b>{unread.join(' ')}</b>. {options.length > 0 && 'The nearest lines are:'}
            </p>
          )}
          {note && (
            <p class="hint" role="status">
              {note}
            </p>
          )}
          <Options id={id} options={options} selected={selected} pick={pick} />
          {options.length === 0 && unread.length === 0 && !note && (
            <p class="hint">No line like that can stand here.</p>
          )}
        </Dropdown>
      )}
    </div>
  );
}
