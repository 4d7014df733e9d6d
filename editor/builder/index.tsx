/** The builder: the definition at the cursor as sentences and controls. docs/builder.md is its manual. */
import { useEffect } from 'preact/hooks';
import { startsWith } from '../../engine/loading/json';
import type { TextRange } from '../../engine/schema/problems';
import type { JsonPath } from '../../engine/schema/shapes';
import { Icon } from '../../renderer/ui';
import { holdsCtrl } from '../../renderer/ui/key-labels';
import { chooseArt } from '../actions/art';
import { definitionNodes, type Node, textOf } from '../language/outline';
import { kindIcon } from '../state/kind-icons';
import { showJson, view } from '../state/layout';
import { attempt } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { activeFile, highlight } from '../state/tabs';
import { Empty, ErrorBoundary, ToolButton } from '../widgets/controls';
import { current, focusFirst, folded, openSubject, pathAt, problemsAt } from './editing';
import { Choice, type Option } from './menus/menu';
import { Popovers } from './menus/popover';
import { labelOf } from './model/labels';
import { allLists, holderContext, linesIn, type Slot } from './model/places';
import { Form } from './views/form';
import { Lines } from './views/lines';
import { Problems } from './views/problems';
import { ValueControl } from './views/value-control';

/** The head shows these, so the form does not. An ID is changed by renaming, which follows its uses. */
const IN_HEAD = ['ID', 'FormerIDs', 'Name', 'Art'];

function Head({ file }: { file: OpenFile }) {
  const subject = current();
  const { fields, kind } = subject.spec;
  const loaded = file.entry.value?.definition;
  const art = (loaded && 'Art' in loaded && loaded.Art) || kindIcon(kind);
  const name: Slot | undefined = fields.Name && {
    name: 'Name',
    path: ['Name'],
    field: fields.Name,
    context: holderContext(subject),
  };
  const others = definitionNodes(file.outline.value.root);
  const options = (): Option[] =>
    others.map((node) => ({
      label: textOf(node, 'Name') ?? textOf(node, 'ID') ?? textOf(node, 'Target') ?? 'Unnamed',
      isCurrent: node === file.node.value,
      pick: () => (highlight.value = { start: node.start, end: node.start }),
    }));
  return (
    <header class="builder-head">
      <button
        type="button"
        class="portrait"
        aria-label="Choose the art"
        title="Choose the art"
        disabled={!fields.Art}
        onClick={() => attempt(() => chooseArt(file))}
      >
        <Icon art={art} />
      </button>
      <div>
        {name ? <ValueControl slot={name} shape={name.field.shape} /> : <h2>{String(subject.written.ID ?? kind)}</h2>}
        <p class="hint">
          <b>{labelOf(kind)}.</b> {subject.spec.summary.replaceAll('`', '')}
        </p>
      </div>
      {others.length > 1 && (
        <Choice title="The definitions in this file" options={options}>
          {others.indexOf(file.node.value as Node) + 1} of {others.length}
        </Choice>
      )}
    </header>
  );
}

const linePaths = (): JsonPath[] =>
  allLists(current()).flatMap((list) => linesIn(current(), list).map(({ path }) => path));

function Definition({ file }: { file: OpenFile }) {
  const subject = current();
  const isManifest = file.context.value.fileKind === 'Manifest';
  const inHead = (name: string): boolean => IN_HEAD.includes(name) && !(isManifest && name === 'ID');
  const fields = Object.fromEntries(Object.entries(subject.spec.fields).filter(([name]) => !inHead(name)));
  const lines = linePaths();
  return (
    <>
      <Head file={file} />
      <Problems
        offersJson
        problems={problemsAt(
          [],
          Object.keys(fields).map((name) => [name]),
        )}
      />
      <Form
        fields={fields}
        path={[]}
        context={holderContext(subject)}
        Lines={Lines}
        notes={(name) => <Problems problems={problemsAt([name], lines)} />}
      />
    </>
  );
}

const Unreadable = ({ file }: { file: OpenFile }) => (
  <>
    <Empty icon="broken-tablet">
      <p>The builder can't read this file.</p>
      {view.value === 'builder' && <ToolButton onClick={showJson}>Show the JSON</ToolButton>}
    </Empty>
    <Problems offersJson problems={file.errors.value} />
  </>
);

/** Up and Down walk the lines. */
function walk(event: KeyboardEvent): void {
  const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const stop = (event.target as Element).closest('.line, .add-line')?.querySelector('[data-stop]');
  if (!by || !stop || event.defaultPrevented || event.altKey) return;
  event.preventDefault();
  const stops = [...document.querySelectorAll<HTMLElement>('.builder [data-stop]')];
  stops[stops.indexOf(stop as HTMLElement) + by]?.focus();
}

/** Undo is the text's own. It is heard on the window, because an edit can take away the control that had the focus. */
function undoOnKey(event: KeyboardEvent): void {
  const key = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace('Key', '');
  const target = event.target as HTMLInputElement;
  const isElsewhere =
    target.closest('.monaco-editor, dialog') || (target.matches('input:not(.typed, [type])') && target.value !== '');
  if (!holdsCtrl(event) || event.altKey || (key !== 'Z' && key !== 'Y') || isElsewhere) return;
  event.preventDefault();
  void activeFile.value?.model[key === 'Y' || event.shiftKey ? 'redo' : 'undo']();
}

/** Goes to the line that the editor has jumped to, or else to the first box for a new line. */
function followJump({ start, end }: TextRange): void {
  const node = activeFile.value?.node.value;
  if (view.value !== 'builder' || !node || !openSubject.value) return;
  const place = pathAt(node, start);
  const lines = end > start ? linePaths().filter((path) => startsWith(place, folded(path))) : [];
  focusFirst([...lines.toReversed(), ...allLists(current()).map(({ path }) => path)], lines.length === 0);
}

export function Builder({ file }: { file: OpenFile }) {
  const subject = openSubject.value;
  const identity = `${file.model.id} ${file.node.value?.parent?.items.indexOf(file.node.value)}`;
  const jump = highlight.value;
  useEffect(() => void (jump && followJump(jump)), [jump]);
  useEffect(() => {
    window.addEventListener('keydown', undoOnKey);
    return () => window.removeEventListener('keydown', undoOnKey);
  }, []);
  return (
    <section key={identity} class="builder" aria-label="Builder" onKeyDown={walk}>
      <div class="builder-page">
        <ErrorBoundary retryOn={subject}>
          {subject ? <Definition file={file} /> : <Unreadable file={file} />}
        </ErrorBoundary>
      </div>
      <ErrorBoundary retryOn={subject}>{subject && <Popovers />}</ErrorBoundary>
    </section>
  );
}
