import { signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { bridge } from '../../../renderer/bridge/bridge';
import { keyLabel } from '../../../renderer/ui/key-labels';
import { createDefinition } from '../../actions/create';
import { exportMod } from '../../actions/export';
import { exportImages } from '../../actions/export-table';
import { type Command, commands } from '../../commands';
import type { Entry } from '../../state/catalogue';
import { isReadOnly, packAt } from '../../state/library';
import { attempt } from '../../state/notices';
import { ownChangesTo } from '../../state/own-changes';
import { showTable } from '../../state/table';
import { activeFile } from '../../state/tabs';
import type { TreeRow } from './rows';

const PLAYABLE = ['Card', 'Item', 'Effect', 'Enemy', 'Encounter', 'Class', 'Scenario', 'Event', 'Story'];

function entryItems({ open, origin, ref, kind }: Entry): (Command | false)[] {
  /** Commands act on the definition at the cursor, so it is opened first. */
  const on = (title: string, { keys, run }: Command): Command => ({
    title,
    keys,
    async run() {
      await open();
      await activeFile.value?.checked();
      return run();
    },
  });
  const isWritable = !isReadOnly(ref.pack);
  const works = origin !== undefined && origin.status !== 'broken';
  return [
    { title: 'Open', run: open },
    works && PLAYABLE.includes(kind) && on('Try it', commands.try),
    origin !== undefined && on('Duplicate…', commands.duplicate),
    origin !== undefined && on('Find uses', commands.uses),
    origin !== undefined && isWritable && kind !== 'Patch' && on('Rename the ID…', commands.rename),
    works && kind === 'Card' && { title: 'Export as PNG…', run: () => exportImages([origin.id]) },
    !works && ref.file !== 'mod.json' && on('Restore what worked…', commands.restore),
    ownChangesTo(origin?.id ?? '').length > 0 && on('Reset to original…', commands.reset),
    isWritable && on('Delete…', commands.remove),
  ];
}

function itemsOf(row: TreeRow): (Command | false)[] {
  if (row.level === 3) return entryItems(row.entry);
  const { location } = row.pack;
  const kind = row.level === 2 ? row.kind : undefined;
  return [
    { title: 'New…', keys: commands.create.keys, run: () => createDefinition(location, kind) },
    (kind === undefined || kind === 'Card' || kind === 'Item') && {
      title: 'Show as a table',
      run: () => showTable(kind ?? 'Card', packAt(location)?.name),
    },
    !row.pack.base && { title: 'Export the mod…', run: () => exportMod(location) },
    { title: 'Show in the file manager', run: () => bridge.call('showMod', { location }) },
  ];
}

export const treeMenu = signal<{ row: TreeRow; x: number; y: number } | undefined>(undefined);

function Menu({ row, x, y }: { row: TreeRow; x: number; y: number }) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const menu = box.current as HTMLDivElement;
    menu.style.left = `${Math.min(x, innerWidth - menu.offsetWidth)}px`;
    menu.style.top = `${Math.min(y, innerHeight - menu.offsetHeight)}px`;
    menu.querySelector('button')?.focus();
  }, [row, x, y]);
  const close = (): void => document.querySelector<HTMLElement>('.tree')?.focus();
  const onKeyDown = (event: KeyboardEvent): void => {
    const buttons = [...(box.current?.querySelectorAll('button') ?? [])];
    const at = buttons.indexOf(document.activeElement as HTMLButtonElement);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined) buttons.at(to % buttons.length)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  };
  return (
    <div
      ref={box}
      class="tree-menu"
      role="menu"
      aria-label={row.name}
      onKeyDown={onKeyDown}
      onFocusOut={({ relatedTarget }) => {
        if (!box.current?.contains(relatedTarget as Node)) treeMenu.value = undefined;
      }}
    >
      {itemsOf(row).map(
        (item) =>
          item && (
            <button
              type="button"
              role="menuitem"
              class="row"
              key={item.title}
              onPointerMove={(event) => event.currentTarget.focus()}
              onClick={() => {
                close();
                void attempt(item.run);
              }}
            >
              {item.title}
              {item.keys && <span class="aside">{keyLabel(item.keys)}</span>}
            </button>
          ),
      )}
    </div>
  );
}

/** It closes when it loses the focus. */
export const TreeMenu = () => (treeMenu.value ? <Menu {...treeMenu.value} /> : null);
