import { useSignal } from '@preact/signals';
import coerce from 'semver/functions/coerce.js';
import type { PackSummary } from '../../engine/loading/types';
import { type ModLabel, OWN_MOD_NAME } from '../../engine/messages/editor';
import { ask, type Done } from './ask';
import { TextForm } from './form';

function ModLabelForm({ mod, done }: { mod: PackSummary; done: Done<ModLabel> }) {
  const author = useSignal(mod.author ?? '');
  const version = useSignal(mod.version ?? '1.0.0');
  const field = (label: string, text: typeof author, most: number) => (
    <label class="field">
      {label}
      <input maxLength={most} value={text.value} onInput={(event) => (text.value = event.currentTarget.value)} />
    </label>
  );
  const hint = mod.version
    ? 'If you have shared it before, raise the version, so that the game can tell which is newer.'
    : 'Give it a name of its own. Players see all three on their mod screen.';
  return (
    <TextForm
      title={`Export ${mod.name}`}
      action="Export"
      label="Name"
      initial={mod.name === OWN_MOD_NAME ? '' : mod.name}
      after={
        <>
          {field('Author', author, 200)}
          {field('Version', version, 60)}
        </>
      }
      validate={() => (coerce(version.value) ? undefined : 'Write the version as numbers, such as 1.0.0.')}
      hint={() => hint}
      done={(name) => done(name ? { name, author: author.value.trim(), version: version.value.trim() } : undefined)}
    />
  );
}

export const askModLabel = (mod: PackSummary) => ask<ModLabel>((done) => <ModLabelForm mod={mod} done={done} />);
