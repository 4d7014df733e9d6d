import { useComputed, useSignal, useSignalEffect } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../../../renderer/ui';
import { commands, tooltipOf } from '../../commands';
import { isReadOnly, labelOf, origins, ownMod } from '../../state/library';
import { attempt } from '../../state/notices';
import { ownChangesTo } from '../../state/own-changes';
import { findOpen } from '../../state/tabs';
import { ToolButton } from '../../widgets/controls';
import { TreeMenu, treeMenu } from './context-menu';
import { branchKey, currentEntry, query, setExpanded, type TreeRow, treeRows } from './rows';

/** Rows are of one height, so only those on screen need to be drawn. */
const ROW_HEIGHT = 26;

function RowContent({ row }: { row: TreeRow }) {
  if (row.level === 3) {
    const { icon, origin, ref } = row.entry;
    const isChanged = origin && ref.pack !== ownMod.value && ownChangesTo(origin.id).length > 0;
    return (
      <>
        <Icon art={icon} />
        <span class="name">{row.name}</span>
        {origin?.status === 'broken' && <span class="aside bad">error</span>}
        {isChanged && <span class="aside changed">changed</span>}
        {origin?.status === 'replaced' && !isChanged && <span class="aside">replaced</span>}
        {origin?.path.length === 0 && findOpen(ref)?.unsaved.value && <span class="unsaved" title="Not saved" />}
      </>
    );
  }
  const pack = row.level === 1 ? row.pack : undefined;
  return (
    <>
      <span class="expander" />
      <span class="name">{row.name}</span>
      {row.level === 2 && <span class="aside">{row.count}</span>}
      {pack?.location === ownMod.value && <span class="aside">yours</span>}
      {pack && pack.status !== 'loaded' && (
        <span class="aside" title={pack.reason}>
          off
        </span>
      )}
      {pack && pack.errors > 0 && <span class="count bad">{pack.errors}</span>}
      {pack && isReadOnly(pack.location) && (
        <span class="aside" title="Read-only">
          <Icon art="padlock" />
        </span>
      )}
    </>
  );
}

function activate(row: TreeRow | undefined): void {
  if (row?.level === 3) void attempt(row.entry.open);
  else if (row) setExpanded(row.key, !row.expanded);
}

function Tree() {
  const box = useRef<HTMLDivElement>(null);
  const top = useSignal(0);
  const focused = useSignal<string | undefined>(undefined);
  const currentKey = useComputed(() => currentEntry.value?.key);
  const rows = treeRows.value;
  const at = rows.findIndex((row) => row.key === focused.value);

  useSignalEffect(() => {
    focused.value = currentKey.value;
    const entry = currentEntry.peek();
    if (entry) for (const key of [entry.ref.pack, branchKey(entry.ref.pack, entry.kind)]) setExpanded(key, true);
  });
  useLayoutEffect(() => {
    const tree = box.current;
    if (!tree || at < 0) return;
    tree.scrollTop = Math.min(at * ROW_HEIGHT, Math.max(tree.scrollTop, (at + 2) * ROW_HEIGHT - tree.clientHeight));
    // A save can add rows above this one.
  }, [focused.value, origins.value.length]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[at];
    const moveTo = (next: TreeRow | undefined) => () => (focused.value = next?.key ?? focused.value);
    const parent = rows.slice(0, at).findLast((each) => each.level < (row?.level ?? 0));
    const keys: Record<string, () => unknown> = {
      ArrowDown: moveTo(rows[at + 1]),
      ArrowUp: moveTo(rows[at - 1]),
      Home: moveTo(rows[0]),
      End: moveTo(rows.at(-1)),
      ArrowRight: row?.expanded === false ? () => activate(row) : moveTo(rows[at + 1]),
      ArrowLeft: row?.expanded ? () => activate(row) : moveTo(parent),
      Enter: () => activate(row),
    };
    if (keys[event.key]) event.preventDefault();
    keys[event.key]?.();
  };

  /** The Menu key sends this too, to the tree itself, and then it is about the row that the keys are on. */
  const onContextMenu = (event: MouseEvent): void => {
    event.preventDefault();
    const clicked = event.button === 2 || event.ctrlKey;
    const element = clicked
      ? (event.target as Element).closest('[role="treeitem"]')
      : document.getElementById(`tree-${at}`);
    const row = element && rows[Number(element.id.replace('tree-', ''))];
    if (!row) return;
    const { left, bottom } = element.getBoundingClientRect();
    focused.value = row.key;
    treeMenu.value = clicked ? { row, x: event.clientX, y: event.clientY } : { row, x: left + 32, y: bottom };
  };

  const onScreen = Math.ceil(screen.height / ROW_HEIGHT);
  const first = Math.max(0, Math.min(Math.floor(top.value / ROW_HEIGHT) - 5, rows.length - onScreen));
  return (
    <div
      ref={box}
      class="tree"
      role="tree"
      tabIndex={0}
      aria-label="Packs"
      aria-activedescendant={at < 0 ? undefined : `tree-${at}`}
      onKeyDown={onKeyDown}
      onContextMenu={onContextMenu}
      onScroll={(event) => (top.value = event.currentTarget.scrollTop)}
    >
      <div style={{ height: `${rows.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {rows.slice(first, first + onScreen + 10).map((row, index) => (
          <button
            type="button"
            role="treeitem"
            tabIndex={-1}
            key={row.key}
            id={`tree-${first + index}`}
            class={row.key === focused.value ? 'row focused' : 'row'}
            style={{ height: `${ROW_HEIGHT}px` }}
            title={row.level === 3 ? [row.entry.origin?.id, labelOf(row.entry.ref)].join('\n').trim() : undefined}
            aria-level={row.level}
            aria-expanded={row.expanded}
            aria-selected={row.key === currentKey.value}
            onClick={() => {
              focused.value = row.key;
              activate(row);
            }}
          >
            <RowContent row={row} />
          </button>
        ))}
      </div>
      {rows.length === 0 && <p class="empty">Nothing matches.</p>}
    </div>
  );
}

export const Browser = () => (
  <nav class="browser" aria-label="Content">
    <input
      type="search"
      placeholder="Search"
      aria-label="Search the packs"
      value={query.value}
      onInput={(event) => (query.value = event.currentTarget.value)}
      onKeyDown={(event) => event.key === 'Enter' && activate(treeRows.value.find((row) => row.level === 3))}
    />
    <Tree />
    <TreeMenu />
    <footer>
      <ToolButton icon="cardboard-box" title={tooltipOf(commands.createMod)} onClick={commands.createMod.run}>
        New mod
      </ToolButton>
      <ToolButton icon="present" title={tooltipOf(commands.exportMod)} onClick={commands.exportMod.run}>
        Export
      </ToolButton>
    </footer>
  </nav>
);
