import { useComputed } from '@preact/signals';
import { useMemo, useRef } from 'preact/hooks';
import type { Definition } from '../../../engine/kinds';
import type { Rulebook } from '../../../engine/rulebook';
import { sameId } from '../../../engine/schema/ids';
import { bookWith } from '../../state/library';
import type { OpenFile } from '../../state/open-file';
import { activeFile, unsavedDefinitions } from '../../state/tabs';
import { Empty, ErrorBoundary } from '../../widgets/controls';
import { DefinitionView } from './definition-view';
import { PackView } from './pack-view';
import { PatchResult } from './patch-result';
import { PlaytestBar } from './playtest-bar';
import { PreviewProblems } from './preview-problems';

interface Shown {
  file: OpenFile;
  definition: Definition;
  book: Rulebook;
}

/** Shows the definition at the cursor, with unsaved edits. While it has an error, the last valid version is dimmed. */
export function Preview({ file }: { file: OpenFile }) {
  const entry = useComputed(() => activeFile.value?.entry.value).value;
  const definition = entry?.definition;
  const others = unsavedDefinitions.value;
  const now = useMemo(
    () => definition && { file, definition, book: bookWith([...others, definition]) },
    [definition, others],
  );
  const last = useRef<Shown | undefined>(undefined);
  const isAnother = last.current?.file !== file || (entry && !sameId(entry.origin.id, last.current.definition.ID));
  last.current = now ?? (isAnother ? undefined : last.current);
  const shown = last.current;

  const errors = file.errors.value;
  const error = now ? undefined : (errors.find(({ id }) => id === entry?.origin.id) ?? errors[0]);
  const warnings = (file.draft.value?.problems ?? []).filter(
    ({ severity, id }) => severity === 'warning' && (id === undefined || id === entry?.origin.id),
  );
  const isManifest = file.context.value.fileKind === 'Manifest';
  return (
    <aside class="preview" aria-label="Preview">
      <div class={now || isManifest ? 'scene' : 'scene stale'}>
        <ErrorBoundary retryOn={shown}>
          {shown && <DefinitionView book={shown.book} definition={shown.definition} />}
          {now && <PatchResult file={file} />}
          {isManifest && <PackView location={file.ref.pack} />}
          {!shown && !isManifest && file.draft.value && <Empty icon="theater-curtains">Nothing to show yet.</Empty>}
        </ErrorBoundary>
      </div>
      <PreviewProblems file={file} problems={error ? [error] : warnings} />
      {shown && !error && <PlaytestBar definition={shown.definition} />}
    </aside>
  );
}
