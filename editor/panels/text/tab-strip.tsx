import { useLayoutEffect, useRef } from 'preact/hooks';
import { close } from '../../actions/save';
import { codeView } from '../../code/view';
import { baseName } from '../../language/names';
import { labelOf, packAt } from '../../state/library';
import { attempt } from '../../state/notices';
import type { OpenFile } from '../../state/open-file';
import { activeFile, openFiles } from '../../state/tabs';

function Tab({ file }: { file: OpenFile }) {
  const element = useRef<HTMLDivElement>(null);
  const active = file === activeFile.value;
  useLayoutEffect(() => void (active && element.current?.scrollIntoView({ inline: 'nearest' })), [active]);
  const name = baseName(file.ref.file);
  const hasSameName = openFiles.value.some((other) => other !== file && baseName(other.ref.file) === name);
  const broken = file.errors.value.length > 0;
  return (
    <div ref={element} class={active ? 'tab active' : 'tab'}>
      <button
        type="button"
        role="tab"
        class={broken ? 'bad' : undefined}
        title={labelOf(file.ref)}
        aria-selected={active}
        onAuxClick={(event) => event.button === 1 && attempt(() => close(file))}
        onClick={() => {
          activeFile.value = file;
          codeView().focus();
        }}
      >
        {name}
        {hasSameName && <span class="aside">{packAt(file.ref.pack)?.name}</span>}
        {file.unsaved.value && <span class="unsaved" role="img" aria-label="not saved" />}
      </button>
      <button type="button" class="close" aria-label={`Close ${name}`} onClick={() => attempt(() => close(file))}>
        ×
      </button>
    </div>
  );
}

export const TabStrip = () => (
  <div
    class="tab-strip"
    role="tablist"
    aria-label="Open files"
    onWheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}
  >
    {openFiles.value.map((file) => (
      <Tab key={file.model.id} file={file} />
    ))}
  </div>
);
