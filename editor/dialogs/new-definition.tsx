import { useSignal } from '@preact/signals';
import { writtenKinds } from '../../engine/loading/read/file-names';
import { OWN_MOD_NAME } from '../../engine/messages/editor';
import { Icon } from '../../renderer/ui';
import { freeId, idFromName, kindName } from '../language/names';
import { type StartingPoint, startingPoints } from '../starting-points';
import { kindIcon } from '../state/kind-icons';
import { isTaken, ownMod, packAt, writablePacks } from '../state/library';
import { withCode } from '../widgets/controls';
import { ask, type Done } from './ask';
import { TextForm } from './form';

export interface NewDefinition {
  kind: string;
  /** Without one, it starts from the kind's example. */
  start?: StartingPoint;
  name: string;
  id: string;
  /** `undefined` stands for the author's own mod, which is made when it is first needed. */
  pack: string | undefined;
}

interface Question {
  /** If this is set, the dialog does not ask for the kind. */
  kind?: string;
  /** The kind that is selected at first. */
  suggested?: string;
  title: string;
  action: string;
  name?: string;
  /** The pack of the active tab. If it is a mod, it is selected at first. */
  near?: string;
}

type Choice = Omit<StartingPoint, 'make'> & { start?: StartingPoint };

const STARTS: Choice[] = startingPoints.map((start) => ({ ...start, start }));
const OTHER_KINDS: Choice[] = [...writtenKinds]
  .filter(([kind]) => !STARTS.some((start) => start.kind === kind))
  .map(([kind, { summary }]) => ({ kind, summary, label: kindName(kind), icon: kindIcon(kind) }));

/** After a click or at a letter, typing goes on in the name. The arrow keys send clicks too, but with no count. */
function backToName(event: MouseEvent | KeyboardEvent): void {
  if ('key' in event ? /^\S$/u.test(event.key) : event.detail > 0)
    (event.target as HTMLInputElement).form?.querySelector<HTMLElement>('.field input')?.focus();
}

function NewDefinitionForm({ done, ...question }: Question & { done: Done<NewDefinition> }) {
  const mods = writablePacks.value.filter(
    (each) => !each.base && each.status === 'loaded' && each.location !== ownMod.value,
  );
  const own = packAt(ownMod.value);
  const choice = useSignal(
    [...STARTS, ...OTHER_KINDS].find(({ kind }) => kind === question.suggested) ?? (STARTS[0] as Choice),
  );
  const kind = question.kind ?? choice.value.kind;
  const pack = useSignal(mods.find((each) => each.location === question.near)?.location ?? '');
  const idOf = (name: string): string => freeId(idFromName(name, kind), isTaken);

  const option = (each: Choice) => (
    <label key={each.label}>
      <input
        type="radio"
        name="kind"
        checked={each === choice.value}
        onChange={() => (choice.value = each)}
        onClick={backToName}
        onKeyDown={backToName}
      />
      <Icon art={each.icon} />
      {each.label}
    </label>
  );
  const kinds = (
    <fieldset class="kinds" aria-label="Start from">
      <div class="starts">{STARTS.map(option)}</div>
      <div class="other-kinds">{OTHER_KINDS.map(option)}</div>
      <p class="hint">{withCode(choice.value.summary)}</p>
    </fieldset>
  );
  const start = (): StartingPoint | undefined => (question.kind ? undefined : choice.value.start);
  const places = (
    <label class="field">
      In
      <select value={pack.value} onChange={(event) => (pack.value = event.currentTarget.value)}>
        <option value="">{own ? `${own.name} (your own mod)` : `${OWN_MOD_NAME} (a new mod)`}</option>
        {[...mods, ...writablePacks.value.filter((each) => each.base)].map((each) => (
          <option key={each.location} value={each.location}>
            {each.name}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <TextForm
      title={question.title}
      action={question.action}
      label="Name"
      initial={question.name}
      before={question.kind === undefined && kinds}
      after={places}
      hint={(name) => (name && kind !== 'Patch' ? `Its ID will be ${idOf(name)}.` : '')}
      done={(name) =>
        done(name ? { kind, start: start(), name, id: idOf(name), pack: pack.value || undefined } : undefined)
      }
    />
  );
}

export const askNewDefinition = (question: Question) =>
  ask<NewDefinition>((done) => <NewDefinitionForm {...question} done={done} />);
