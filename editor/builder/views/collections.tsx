/** Controls for a list of picked values, such as a deck, and for a map from names to values. */
import type { ComponentChildren } from 'preact';
import { fold, isObject, type JsonObject, keyIn } from '../../../engine/loading/json';
import type { AnyShape } from '../../../engine/schema/shapes';
import { Icon } from '../../../renderer/ui';
import { freeId } from '../../language/names';
import { current, write } from '../editing';
import { Choice } from '../menus/menu';
import { NumberBox, WordBox } from '../menus/typed-box';
import { isPicked, pickedLabel, shapeOptions } from '../menus/value-options';
import { entryLabel } from '../model/labels';
import { remove, runsIn, setCount } from '../model/operations';
import type { Slot } from '../model/places';
import { starterOf } from '../model/starters';

const nounOf = (shape: AnyShape, name: string): string => entryLabel(shape.type === 'reference' ? shape.kind : name);

/** More than a deck needs, and few enough that a slip of the finger stays small. */
const MOST_COPIES = 99;

export function PickedList({ slot, shape }: { slot: Slot; shape: Extract<AnyShape, { type: 'list' }> }) {
  const subject = current();
  const { length } = subject.listAt(slot.path);
  const runs = runsIn(subject, slot.path);
  const isCounted = shape.of.type === 'reference' && shape.of.kind === 'Card';
  const add = (value: string): void => {
    const same = runs.findLast((run) => run.value === value);
    write([{ type: 'insert', path: [...slot.path, same ? same.start + same.count : length], value }]);
  };
  return (
    <div class="picked">
      {runs.map((run, index) => {
        const name = pickedLabel(shape.of, run.value);
        const definition = shape.of.type === 'reference' ? subject.book.any(String(run.value)) : undefined;
        const swap = (value: string): void =>
          write(
            Array.from({ length: run.count }, (_, copy) => ({
              type: 'set',
              path: [...slot.path, run.start + copy],
              value,
            })),
          );
        return (
          <span key={index} class="pick">
            {(isCounted || run.count > 1) && (
              <NumberBox
                label={`Copies of ${name}`}
                value={run.count}
                limits={{ whole: true, min: 1, max: Math.min(MOST_COPIES, shape.maxLength - length + run.count) }}
                set={(count = 1) => write(setCount(slot.path, run, count), `${slot.path} ${index}`)}
              />
            )}
            <Choice
              title={`Change ${name}`}
              class="choice plain"
              options={() => shapeOptions(shape.of, run.value, swap)}
            >
              {definition && 'Art' in definition && definition.Art && <Icon art={definition.Art} />}
              {name}
            </Choice>
            {length - run.count >= shape.minLength && (
              <button
                type="button"
                class="close"
                aria-label={`Remove ${name}`}
                onClick={() => write(setCount(slot.path, run, 0))}
              >
                ×
              </button>
            )}
          </span>
        );
      })}
      {length < shape.maxLength && (
        <Choice
          title={`Add to ${entryLabel(slot.name)}`}
          class="adder"
          options={() => shapeOptions(shape.of, undefined, add)}
        >
          + Add {nounOf(shape.of, slot.name)}
        </Choice>
      )}
      {isCounted && length > 1 && <span class="hint">{length} cards</span>}
    </div>
  );
}

interface MapProps {
  slot: Slot;
  shape: Extract<AnyShape, { type: 'map' }>;
  control(key: string): ComponentChildren;
}

export function MapEntries({ slot: { path, name }, shape, control }: MapProps) {
  const written = current().at(path);
  const map: JsonObject = isObject(written) ? written : {};
  const isTaken = (key: string): boolean => keyIn(map, key) !== undefined;
  const add = (key: string): void =>
    write([{ type: 'set', path: [...path, key], value: starterOf(current(), shape.value, name) }]);
  const rename = (key: string, to = key): void => {
    if (!isTaken(to) || fold(to) === fold(key))
      write([{ type: 'rename', path: [...path, key], name: to }], `${path} name`);
  };
  const label = `+ Add ${nounOf(shape.key, name)}`;
  return (
    <div class="entries">
      {Object.keys(map).map((key, index) => (
        <div key={index} class="entry">
          <div class="control">
            {isPicked(shape.key) ? (
              <b>{pickedLabel(shape.key, key)}</b>
            ) : (
              <WordBox label="Name" value={key} set={(to) => rename(key, to)} />
            )}
            {control(key)}
          </div>
          <button
            type="button"
            class="close"
            aria-label={`Remove ${pickedLabel(shape.key, key)}`}
            onClick={() => write(remove([...path, key]))}
          >
            ×
          </button>
        </div>
      ))}
      {isPicked(shape.key) ? (
        <Choice
          title={`Add to ${entryLabel(name)}`}
          class="adder"
          options={() => shapeOptions(shape.key, undefined, add).filter(({ terms = '' }) => !isTaken(terms))}
        >
          {label}
        </Choice>
      ) : (
        <button
          type="button"
          class="adder"
          onClick={() => add(freeId(String(starterOf(current(), { type: 'word' }, name)), isTaken))}
        >
          {label}
        </button>
      )}
    </div>
  );
}
