/** A list of components as sentences, a line each. On a card, the upgraded sentence stands beside the plain one. */
import { useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { isObject, sameJson } from '../../../engine/loading/json';
import type { JsonPath } from '../../../engine/schema/shapes';
import { classes } from '../../../renderer/ui/classes';
import { current, keyOf, problemsAt } from '../editing';
import { Choice, openMenu } from '../menus/menu';
import { contextOfLine, type Line, type LineList, linesIn, listsOf } from '../model/places';
import { nameOfComponent } from '../model/suggestions';
import { AddLine } from './add-line';
import { removeEntry, runKeys, withKeys } from './arranging';
import { dropPlace, handleOf } from './dragging';
import { Form } from './form';
import { lineActions, lineMoves, upgradeOptions } from './line-actions';
import { Problems } from './problems';
import { Sentence } from './sentence';

/** Where a list stands among the lines around it. */
interface Nesting {
  depth: number;
  outer?: Line;
  hasUpgrade: boolean;
  /** A line around it is missing from this form of the card. */
  absent?: 'plain' | 'upgraded';
}

function Details({ line, upgraded, close }: { line: Line; upgraded: boolean; close(): void }) {
  const { Upgrade: _, ...fields } = line.fields;
  const isApart = upgraded && current().at([...line.path, 'Upgrade']) !== 'Add';
  const place = isApart ? { path: [...line.path, 'Upgrade'], plain: line.path } : { path: line.path };
  const name = line.spec && nameOfComponent(line.spec);
  return (
    <section class="details" aria-label={`Details of ${name}`}>
      <p class="hint">
        <b>{upgraded ? `${name}, when upgraded.` : `${name}.`}</b> {line.spec?.summary.replaceAll('`', '')}
      </p>
      <button type="button" class="close" aria-label="Close the details" onClick={close}>
        ×
      </button>
      <Form fields={fields} context={contextOfLine(current(), line)} {...place} />
    </section>
  );
}

function LineView({ line, nesting }: { line: Line; nesting: Nesting }) {
  const subject = current();
  const { path } = line;
  const { hasUpgrade, outer } = nesting;
  const details = useSignal<{ upgraded: boolean; type: unknown } | undefined>(undefined);
  const shown = details.value?.type === line.spec?.type ? details.value : undefined;
  const toggle = (upgraded: boolean) => (): void => {
    details.value = shown?.upgraded === upgraded ? undefined : { upgraded, type: line.spec?.type };
  };
  const upgrade = subject.at([...path, 'Upgrade']);
  const absent = nesting.absent ?? (upgrade === 'Add' ? 'plain' : upgrade === 'Remove' ? 'upgraded' : undefined);
  const lists = listsOf(subject, line);
  const problems = problemsAt(
    path,
    lists.flatMap((list) => linesIn(subject, list).map((inner) => inner.path)),
  );
  const openActions = (anchor: HTMLElement): void =>
    openMenu(anchor, 'This line', () => [
      ...(line.spec ? [{ label: 'Details', hint: 'Every field of this line.', pick: toggle(false) }] : []),
      ...withKeys(lineActions(line, outer, anchor, hasUpgrade)),
    ]);
  const missing = (text: string): ComponentChildren =>
    !nesting.absent && (
      <Choice title="Upgrade" class="word unsaid" options={() => upgradeOptions(line)}>
        {text}
      </Choice>
    );
  const isLine = (from: JsonPath): boolean => subject.componentAt(from) !== undefined && !sameJson(from, path);
  return (
    <li>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: It only hears the keys of the buttons inside it. */}
      <div
        class="line"
        {...dropPlace(path, isLine, lists.length === 0)}
        onKeyDown={(event) => runKeys(event, () => lineMoves(line, outer))}
      >
        <div class="plain-side">
          <button
            type="button"
            class="handle"
            aria-label="This line"
            title="Drag to move, or click for more"
            data-place={keyOf(path)}
            data-stop
            {...handleOf(path)}
            onClick={({ currentTarget }) => openActions(currentTarget)}
          />
          <p class="sentence">
            {absent === 'plain' ? (
              missing('Only when upgraded')
            ) : (
              <Sentence line={line} upgraded={false} toggleDetails={toggle(false)} />
            )}
          </p>
        </div>
        {hasUpgrade && (
          <p
            class={classes(
              'sentence upgraded-side',
              !isObject(upgrade) && !absent && 'same',
              absent === 'plain' && 'added',
            )}
          >
            {absent === 'upgraded' ? (
              missing('Gone when upgraded')
            ) : (
              <Sentence line={line} upgraded toggleDetails={toggle(true)} />
            )}
          </p>
        )}
        <button
          type="button"
          class="close"
          aria-label="Remove this line"
          tabIndex={-1}
          onClick={() => removeEntry(path)}
        >
          ×
        </button>
      </div>
      <Problems problems={problems} offersJson={!line.spec} />
      {shown && <Details line={line} upgraded={shown.upgraded} close={toggle(shown.upgraded)} />}
      {lists.map((list) => (
        <div key={keyOf(list.path.slice(path.length))}>
          {list.label && <p class="branch">{list.label}:</p>}
          <LineRows list={list} nesting={{ depth: nesting.depth + 1, outer: line, hasUpgrade, absent }} />
        </div>
      ))}
    </li>
  );
}

const LineRows = ({ list, nesting }: { list: LineList; nesting: Nesting }) => (
  <div class={nesting.outer ? 'line-rows inner' : 'line-rows'} style={{ '--depth': nesting.depth }}>
    <ol>
      {linesIn(current(), list).map((line, index) => (
        <LineView key={index} line={line} nesting={nesting} />
      ))}
    </ol>
    <AddLine list={list} isInner={nesting.outer !== undefined} />
  </div>
);

export function Lines({ list }: { list: LineList }) {
  const hasUpgrade = current().spec.kind === 'Card' && list.path.length === 1;
  return (
    <div class={classes('lines', hasUpgrade && 'with-upgrade')}>
      {hasUpgrade && (
        <div class="line-heads" aria-hidden="true">
          <span>As it is found</span>
          <span>Upgraded</span>
        </div>
      )}
      <LineRows list={list} nesting={{ depth: 0, hasUpgrade }} />
    </div>
  );
}
