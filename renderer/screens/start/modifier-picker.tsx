import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ModifierView } from '../../../engine/view/records/modifiers';
import { scorePercent } from '../../../engine/view/records/score';
import { counted, listed, signed } from '../../format';
import { arrowFocus, Button, Dialog, glossary, Icon, Rules, tip } from '../../ui';
import { TileContent } from '../parts/item-tile';
import './modifiers.css';

const scoreNote = (score: number): string => (score === 0 ? '' : `Score ${signed(score)}%`);

export function ModifierFace({ modifier: { art, name, score, text } }: { modifier: ModifierView }): JSX.Element {
  return (
    <TileContent art={art} name={name} kind={scoreNote(score)}>
      <Rules text={text} class="run-on" />
    </TileContent>
  );
}

interface Props {
  modifiers: readonly ModifierView[];
  picked: readonly ModifierView[];
  onChange(ids: string[]): void;
}

function ModifierButton({
  modifier,
  picked,
  onChange,
}: { modifier: ModifierView } & Omit<Props, 'modifiers'>): JSX.Element {
  const { id, name, text, flavour, lockedBy, excludes } = modifier;
  const isPicked = picked.includes(modifier);
  const rivals = picked.filter((other) => excludes.includes(other.id));
  const isRefused = !isPicked && (lockedBy !== undefined || rivals.length > 0);
  const ids = picked.map((each) => each.id);
  const toggle = (): void => {
    if (!isRefused) onChange(isPicked ? ids.filter((each) => each !== id) : [...ids, id]);
  };
  return (
    <button
      type="button"
      class="tile modifier"
      aria-pressed={isPicked}
      aria-disabled={isRefused}
      {...tip(() => [...glossary.value(text), ...(flavour ? [{ name, flavour }] : [])])}
      onClick={toggle}
    >
      <ModifierFace modifier={modifier} />
      {isPicked && <Icon art="check-mark" class="modifier-tick" />}
      {isRefused && (
        <span class="modifier-refusal">
          {lockedBy ? (
            <>
              <Icon art="padlock" /> To open: <Rules text={lockedBy.text} class="run-on" />
            </>
          ) : (
            `Not with ${listed(rivals.map((rival) => rival.name))}.`
          )}
        </span>
      )}
    </button>
  );
}

const GROUPS = [
  { name: 'Easier', sign: -1 },
  { name: 'Different', sign: 0 },
  { name: 'Harder', sign: 1 },
];

function ModifierDialog({ modifiers, picked, onChange, onClose }: Props & { onClose(): void }): JSX.Element {
  const actions = (
    <>
      <p class="hint modifier-total" aria-live="polite">
        {picked.length === 0
          ? 'Pick any number. A run with modifiers neither adds to a streak nor ends it.'
          : `${counted(picked.length, 'modifier')}. The run scores ${scorePercent(picked.map(({ score }) => score))}%.`}
      </p>
      <Button onClick={() => onChange([])}>Clear</Button>
      <Button kind="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="A custom run" class="modifier-dialog" waits onClose={onClose} actions={actions}>
      <div class="modifier-groups" role="toolbar" aria-label="Modifiers" onKeyDown={arrowFocus}>
        {GROUPS.map(({ name, sign }) => (
          <section key={name} aria-label={name}>
            <h3 class="subheading">{name}</h3>
            {modifiers
              .filter(({ score }) => Math.sign(score) === sign)
              .sort((a, b) => Number(a.lockedBy !== undefined) - Number(b.lockedBy !== undefined))
              .map((modifier) => (
                <ModifierButton key={modifier.id} modifier={modifier} picked={picked} onChange={onChange} />
              ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}

/** The part of the class choice screen that makes a run a custom one. */
export function ModifierPicker(props: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const names = props.picked.map(({ name }) => name);
  return (
    <div class="class-term">
      <Button
        icon="settings-knobs"
        aria-haspopup="dialog"
        aria-describedby="picked-modifiers"
        onClick={() => setOpen(true)}
      >
        Custom run
      </Button>
      <p id="picked-modifiers" class="hint scrolls">
        {names.length === 0 ? 'Change the rules with modifiers.' : listed(names, 2)}
      </p>
      {open && <ModifierDialog {...props} onClose={() => setOpen(false)} />}
    </div>
  );
}
