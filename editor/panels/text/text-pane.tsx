import { useComputed, useSignal, useSignalEffect } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { resetToOriginal, switchInPlace } from '../../actions/base-patches';
import { Builder } from '../../builder';
import { codeElement, codeView } from '../../code/view';
import { Diff } from '../../monaco/diff';
import { view } from '../../state/layout';
import { inPlace, isReadOnly, originOf, ownMod, packAt, sameFile } from '../../state/library';
import type { OpenFile } from '../../state/open-file';
import { ownChangesTo, sourcePackName } from '../../state/own-changes';
import { activeFile, revealOrigin } from '../../state/tabs';
import { ToolButton } from '../../widgets/controls';
import { TabStrip } from './tab-strip';
import { ViewSwitch } from './view-switch';
import { Welcome } from './welcome';

const Banner = ({ urgent, children }: { urgent?: boolean; children: ComponentChildren }) => (
  <div class={urgent ? 'banner urgent' : 'banner'} role={urgent ? 'alert' : 'note'}>
    {children}
  </div>
);

/** A banner that warns when saving this file does something unusual. */
function SaveBanner({ file }: { file: OpenFile }) {
  const pack = packAt(file.ref.pack);
  const origin = file.entry.value?.origin;
  const winner = origin?.status === 'replaced' ? originOf(origin.id) : undefined;
  if (file.disk.value === null)
    return <Banner urgent>This file has been deleted or moved. Save to bring it back.</Banner>;
  if (pack && pack.status !== 'loaded')
    return (
      <Banner>
        {pack.name} is not loaded. {pack.reason ?? 'It is switched off.'}
      </Banner>
    );
  const change = ownChangesTo(origin?.id ?? '').at(-1);
  const reset = change && <ToolButton onClick={() => resetToOriginal(file)}>Reset to original</ToolButton>;
  if (pack?.base && inPlace.value === 'on') {
    return (
      <Banner urgent>
        <span>Saving overwrites the base game's own file.</span>
        <ToolButton onClick={switchInPlace}>Stop editing in place</ToolButton>
      </Banner>
    );
  }
  if (winner && !sameFile(winner, file.ref)) {
    return (
      <Banner>
        <span>The game uses the version in {packAt(winner.pack)?.name}.</span>
        <ToolButton onClick={() => revealOrigin(winner)}>Open that one</ToolButton>
        {reset}
      </Banner>
    );
  }
  if (change) {
    const isHere = file.ref.pack === ownMod.value;
    return (
      <Banner>
        <span>
          {isHere
            ? `This ${change.kind === 'Patch' ? 'changes' : 'replaces'} a definition from ${sourcePackName(change.id)}.`
            : `Changed in ${packAt(change.pack)?.name}.`}
        </span>
        {!isHere && <ToolButton onClick={() => revealOrigin(change)}>Show the patch</ToolButton>}
        {reset}
      </Banner>
    );
  }
  if (pack?.base)
    return <Banner>Saving puts your change in a mod of your own. The base game keeps its original.</Banner>;
  return isReadOnly(file.ref.pack) ? (
    <Banner>{pack?.name} is read-only. Saving puts your change in a mod of your own.</Banner>
  ) : null;
}

export function TextPane() {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => host.current?.append(codeElement), []);
  const file = activeFile.value;
  const theirs = file?.conflictingText.value;
  const comparing = useSignal(false);
  const conflict = useComputed(() => activeFile.value?.conflictingText.value);
  useSignalEffect(() => {
    comparing.value = conflict.value !== undefined;
    // Keys pressed now would go into a text that cannot be seen.
    if (conflict.value !== undefined && codeView().hasTextFocus()) (document.activeElement as HTMLElement).blur();
  });
  const resolveConflict = (keep: 'mine' | 'theirs') => (): void => {
    file?.resolveConflict(keep);
    codeView().focus();
  };
  return (
    <main class="text-pane">
      {file && (
        <div class="tab-row">
          <TabStrip />
          <ViewSwitch />
        </div>
      )}
      {file && theirs === undefined && <SaveBanner file={file} />}
      {theirs !== undefined && (
        <Banner urgent>
          <span>Another program changed this file while you were editing it.</span>
          <ToolButton onClick={() => (comparing.value = !comparing.value)}>
            {comparing.value ? 'Edit mine' : 'Compare'}
          </ToolButton>
          <ToolButton onClick={resolveConflict('theirs')}>Take theirs</ToolButton>
          <ToolButton primary onClick={resolveConflict('mine')}>
            Keep mine
          </ToolButton>
        </Banner>
      )}
      <div key="text" class={`text-area view-${view.value}`}>
        <div ref={host} class="code-host" />
        {file && view.value !== 'json' && <Builder file={file} />}
        {!file && <Welcome />}
        {file && theirs !== undefined && comparing.value && <Diff theirs={theirs} mine={file.text.value} />}
      </div>
    </main>
  );
}
