import type { ComponentChildren } from 'preact';
import type { TargetGroup } from '../../../engine/match/runtime/target-groups';
import { toText } from '../../../engine/text/english';
import { whoIs } from '../../../engine/text/who';
import { classes } from '../../../renderer/ui/classes';
import { current } from '../editing';
import { openPopover } from '../menus/popover';
import { labelOf } from '../model/labels';
import { type Line, type Slot, slotOf, valueIn } from '../model/places';
import { sentenceOf } from '../model/sentences';
import { Control } from './form';
import { openValue, titleOf, valueInWords } from './value-control';

interface SentenceProps {
  line: Line;
  upgraded: boolean;
  toggleDetails(): void;
}

/** Words that can be pressed. A button could not flow over the end of a row with the rest of its sentence. */
const Word = (props: {
  class: string;
  title: string;
  press(anchor: HTMLElement): void;
  children: ComponentChildren;
}) => (
  // biome-ignore lint/a11y/useSemanticElements: See above.
  <span
    role="button"
    tabIndex={0}
    class={props.class}
    title={props.title}
    onClick={({ currentTarget }) => props.press(currentTarget)}
    onKeyDown={(event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      props.press(event.currentTarget);
    }}
  >
    {props.children}
  </span>
);

function openSlot(anchor: HTMLElement, slot: Slot): void {
  if (openValue(anchor, slot)) return;
  openPopover(anchor, titleOf(slot), () => (
    <div class="control">
      <Control slot={slot} />
    </div>
  ));
}

function unsaidLabel(slot: Slot): string {
  const group = valueIn(current(), slot) as TargetGroup;
  const isWho = slot.name === slot.line?.spec?.roles.appliesTo && (group === 'Self' || group === 'Target');
  if (!isWho) return `${labelOf(slot.name)}: ${valueInWords(slot) ?? 'none'}`;
  return `→ ${toText({ ...whoIs(slot.context, group), implied: false })}`;
}

export function Sentence({ line, upgraded, toggleDetails }: SentenceProps) {
  const subject = current();
  const { words, unsaid } = sentenceOf(subject, line, upgraded);
  const isChanged = (field: string): boolean => upgraded && subject.at([...line.path, 'Upgrade', field]) !== undefined;
  const word = (field: string, kind: string | undefined, text?: string): ComponentChildren => {
    const slot = slotOf(subject, line, field, upgraded);
    return (
      <Word
        class={classes('word', kind, isChanged(field) && 'changed')}
        title={titleOf(slot)}
        press={(anchor) => openSlot(anchor, slot)}
      >
        {text ?? unsaidLabel(slot)}
      </Word>
    );
  };
  const firstPlain = words.findIndex(({ field, text }) => !field && /\p{L}/u.test(text));
  return (
    <>
      {words.map(({ text, field, role }, index) => {
        const [, before, said, after] = /^([\s,]*)(.*?)(\s*)$/s.exec(text) ?? [];
        if (!said || (!field && (index !== firstPlain || !line.spec))) return text;
        const verb = (
          <Word class="verb" title="All the details of this line" press={toggleDetails}>
            {said}
          </Word>
        );
        return [before, field ? word(field, role, said) : verb, after];
      })}
      {unsaid.filter((field) => !upgraded || isChanged(field)).map((field) => [' ', word(field, 'unsaid')])}
    </>
  );
}
