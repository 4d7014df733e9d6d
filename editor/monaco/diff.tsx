import { useLayoutEffect, useRef } from 'preact/hooks';
import { LANGUAGE, monaco } from './index';
import { EDITOR_OPTIONS } from './theme';

const element = Object.assign(document.createElement('div'), { className: 'code-view' });

// Made once and kept: Monaco throws if a diff editor or its texts go away while a diff is being worked out.
let texts: monaco.editor.IDiffEditorModel | undefined;

function createDiff(): monaco.editor.IDiffEditorModel {
  const created = {
    original: monaco.editor.createModel('', LANGUAGE),
    modified: monaco.editor.createModel('', LANGUAGE),
  };
  const options = {
    readOnly: true,
    hideUnchangedRegions: { enabled: true, contextLineCount: 2, minimumLineCount: 2 },
    useInlineViewWhenSpaceIsLimited: false,
    renderOverviewRuler: false,
    renderGutterMenu: false,
    renderMarginRevertIcon: false,
  };
  monaco.editor.createDiffEditor(element, { ...EDITOR_OPTIONS, ...options }).setModel(created);
  return created;
}

/** Another version of a file beside the author's own. */
export function Diff({
  theirs,
  mine,
  labels = ['On disk', 'Yours'],
}: {
  theirs: string;
  mine: string;
  labels?: [string, string];
}) {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    host.current?.append(element);
    texts ??= createDiff();
    texts.original.setValue(theirs);
    texts.modified.setValue(mine);
  }, [theirs, mine]);
  return (
    <section class="diff" aria-label="Differences">
      <h3>{labels[0]}</h3>
      <h3>{labels[1]}</h3>
      <div ref={host} />
    </section>
  );
}
