import { useSignal } from '@preact/signals';
import { writtenKinds } from '../../engine/loading/read/file-names';
import { OWN_MOD_NAME } from '../../engine/messages/editor';
import { Icon } from '../../renderer/ui';
import { freeId, idFromName } from '../language/names';
import { kindIcon } from '../state/kind-icons';
import { isTaken, ownMod, packAt, writablePacks } from '../state/library';
import { withCode } from '../widgets/controls';
import { ask, type Done } from './ask';
import { TextForm } from './form';

export interface NewDefinition {
  kind: string;
  name: string;
  id: string;
  /** `undefined` stands for the author's own mod, which is made when it is first needed. */
  pack: string | undefined;
}

interface Question {
  /** If this is set, the dialog does not ask for the kind. */
  kind?: string;
  title: string;
  action: string;
  name?: string;
  /** The pack of the active tab. If it is a mod, it is selected at first. */
  near?: string;
}

function NewDefinitionForm({ done, ...question }: Question & { done: Done<NewDefinition> }) {
  const mods = writablePacks.value.filter(
    (each) => !each.base && each.status === 'loaded' && each.location !== ownMod.value,
  );
  const own = packAt(ownMod.value);
  const kind = useSignal(question.kind ?? 'Card');
  const pack = useSignal(mods.find((each) => each.location === question.near)?.location ?? '');
  const idOf = (name: string): string => freeId(idFromName(name, kind.value), isTaken);

  const kinds = (
    <fieldset class="kinds" aria-label="Kind">
      {[...writtenKinds.keys()].map((each) => (
        <label key={each}>
          <input type="radio" name="kind" checked={each === kind.value} onChange={() => (kind.value = each)} />
          <Icon art={kindIcon(each)} />
          {each}
        </label>
      ))}
      <p class="hint">{withCode(writtenKinds.get(kind.value)?.summary ?? '')}</p>
    </fieldset>
  );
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
      hint={(name) => (name && kind.value !== 'Patch' ? `Its ID will be ${idOf(name)}.` : '')}
      done={(name) =>
        done(name ? { kind: kind.value, name, id: idOf(name), pack: pack.value || undefined } : undefined)
      }
    />
  );
}

export const askNewDefinition = (question: Question) =>
  ask<NewDefinition>((done) => <NewDefinitionForm {...question} done={done} />);
