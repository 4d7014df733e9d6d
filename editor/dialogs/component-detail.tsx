import { useEffect, useState } from 'preact/hooks';
import { kinds } from '../../engine/kinds';
import type { KnownComponent } from '../../engine/rulebook/own/vocabulary';
import { describeId } from '../../engine/view';
import type { ComponentSpec } from '../../engine/vocabulary/components';
import { bridge, logError } from '../../renderer/bridge/bridge';
import { formatValue } from '../language/format';
import { bookWith, packs, savedBook } from '../state/library';
import { withCode } from '../widgets/controls';

const ID = 'PALETTE_EXAMPLE';

/** The rules text of the component's example, found by checking a made-up file that is never written. */
async function exampleText({ on, example }: ComponentSpec): Promise<string | undefined> {
  const holder = kinds.get(on ?? 'Card');
  const pack = packs.value[0]?.location;
  if (!holder || !pack) return undefined;
  const text = JSON.stringify({ ...holder.example, Kind: holder.kind, ID, Moves: undefined, Components: [example] });
  const [entry] = (await bridge.call('checkDraft', { pack, file: `${ID}.json`, text })).entries;
  return entry?.definition && describeId(bookWith([entry.definition]), ID)?.text;
}

function ExampleText({ spec }: { spec: ComponentSpec }) {
  const [text, setText] = useState<string>();
  useEffect(() => void exampleText(spec).then(setText, logError), [spec]);
  return text ? <p class="parchment example-text">{text}</p> : null;
}

export const ComponentDetail = ({ spec }: { spec: KnownComponent }) => (
  <>
    <h3>{spec.type}</h3>
    <p>
      {spec.own
        ? [spec.own.Description, describeId(savedBook.value, spec.type)?.text].join(' ')
        : withCode(spec.summary)}
    </p>
    <pre>{formatValue(spec.example, 44)}</pre>
    <ExampleText spec={spec} />
    <dl>
      {Object.entries(spec.fields).map(([name, field]) => (
        <div key={name}>
          <dt>
            <code>{name}</code> {field.required ? '' : 'optional'}
          </dt>
          <dd>{withCode(field.doc)}</dd>
        </div>
      ))}
    </dl>
  </>
);
