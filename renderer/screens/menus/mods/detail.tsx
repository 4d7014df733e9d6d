import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Conflict, Named, PackSummary } from '../../../../engine/loading/types';
import { bridge } from '../../../bridge/bridge';
import { content } from '../../../bridge/content';
import { listed } from '../../../format';
import { SEVERITY_ICONS } from '../../../notices/notice-list';
import { placeOf } from '../../../state/content-errors';
import { notify, reportFailure } from '../../../state/notices';
import { openEditor } from '../../../state/route';
import { arrowFocus, Button, Icon } from '../../../ui';
import { Confirm } from '../../parts/confirm';
import { DetailPanel } from '../page';
import { conflictsOf } from './status';

const SHOWN_AT_FIRST = 24;

interface SectionProps<Thing> {
  title: string;
  class: string;
  things: readonly Thing[];
  show(thing: Thing): ComponentChildren;
}

/** A counted list, which is left out when empty and cut short when long. */
function Section<Thing>({ title, class: look, things, show }: SectionProps<Thing>): JSX.Element | null {
  const [shown, setShown] = useState(SHOWN_AT_FIRST);
  if (things.length === 0) return null;
  return (
    <section aria-label={title}>
      <h4 class="subheading">
        {title} ({things.length})
      </h4>
      <ul class={`mod-things ${look}`} onKeyDown={arrowFocus}>
        {things.slice(0, shown).map((thing, index) => (
          <li key={index}>{show(thing)}</li>
        ))}
        {things.length > shown && (
          <li>
            <button type="button" class="link" onClick={() => setShown(shown * 10)}>
              and {things.length - shown} more
            </button>
          </li>
        )}
      </ul>
    </section>
  );
}

const definitionChip = ({ id, kind, name, fields }: Named & { fields?: readonly string[] }): JSX.Element => (
  <button type="button" class="chip" title={`Open ${id} in the editor`} onClick={() => openEditor({ id })}>
    <b>{name}</b> <span class="hint">{fields ? `${kind}: ${fields.join(', ')}` : kind}</span>
  </button>
);

function conflictLine({ name, field, packs, winner, shifted }: Conflict): JSX.Element {
  const packName = (at: string): string => content.value.packs.find(({ location }) => location === at)?.name ?? at;
  if (shifted) {
    return (
      <span>
        <b>{`${name}: ${field}`}</b> is shifted by {packName(packs[0] ?? '')}, so{' '}
        <b>{packName(winner)} may change the wrong entry.</b> Try moving it above that mod.
      </span>
    );
  }
  return (
    <span>
      <b>{field === '' ? name : `${name}: ${field}`}</b> is changed by {listed(packs.map(packName), 9)}.{' '}
      <b>{packName(winner)} wins.</b>
    </span>
  );
}

export function ModDetail({ pack }: { pack: PackSummary }): JSX.Element {
  const [removing, setRemoving] = useState<{ losses?: string }>();
  const { name, location, version, author, description, reason, base } = pack;
  const problems = content.value.problems
    .filter((problem) => problem.pack === location)
    .sort((a, b) => a.severity.localeCompare(b.severity));
  const needs = Object.entries(pack.dependencies).map(([id, range]) => `${id} ${range}`);
  const askToRemove = (): void => {
    bridge.call('askRunLosses', { location, enabled: false }).then((losses) => setRemoving({ losses }), reportFailure);
  };
  const optional = pack.optionalDependencies ?? [];
  const remove = (): void => {
    setRemoving(undefined);
    bridge
      .call('removeMod', { location })
      .then(() => notify({ severity: 'info', text: `${name} was removed.` }), reportFailure);
  };
  return (
    <>
      <DetailPanel label={name}>
        <header>
          <h3 class="page-title">{name}</h3>
          <p class="hint">
            {[
              version && `Version ${version}`,
              author && `by ${author}`,
              needs.length > 0 && `needs ${listed(needs, 99)}`,
              optional.length > 0 && `works with ${listed(optional, 99)}`,
            ]
              .filter(Boolean)
              .join(' · ')}
          </p>
        </header>
        {description && <p class="entry-text">{description}</p>}
        {reason && (
          <p class="mod-reason">
            <Icon art="hazard-sign" /> {reason}
          </p>
        )}
        <div class="row mod-actions">
          <Button icon="open-folder" onClick={() => bridge.call('showMod', { location }).catch(reportFailure)}>
            Open its folder
          </Button>
          {!base && (
            <Button icon="trash-can" onClick={askToRemove}>
              Remove
            </Button>
          )}
        </div>
        <Section
          title="Problems"
          class="mod-lines"
          things={problems}
          show={(problem) => (
            <>
              <Icon art={SEVERITY_ICONS[problem.severity]} class={problem.severity} />
              <span>
                <b>{problem.severity === 'error' ? 'Error' : 'Warning'}</b> in{' '}
                <button type="button" class="link" title="Open in the editor" onClick={() => openEditor(problem)}>
                  {placeOf(problem)}
                </button>
                <br />
                {problem.message}
              </span>
            </>
          )}
        />
        <Section
          title="Conflicts"
          class="mod-lines"
          things={conflictsOf(pack, content.value.conflicts)}
          show={conflictLine}
        />
        <Section title="Replaces" class="chips" things={pack.replaces} show={definitionChip} />
        <Section title="Patches" class="chips" things={pack.patches} show={definitionChip} />
        <Section
          title={pack.status === 'loaded' ? 'Adds' : 'Would add'}
          class="chips"
          things={[...pack.adds].sort((a, b) => a.kind.localeCompare(b.kind))}
          show={definitionChip}
        />
        <p class="hint mod-location" title={location}>
          {location
            .split(/[\\/]/)
            .slice(base ? -1 : -2)
            .join('/')}
        </p>
      </DetailPanel>
      {removing && (
        <Confirm title={`Remove ${name}?`} verb="Remove it" onConfirm={remove} onCancel={() => setRemoving(undefined)}>
          {removing.losses && (
            <p>
              <b>{removing.losses}</b>
            </p>
          )}
          <p>Its files go to the trash. To keep them, switch it off instead.</p>
        </Confirm>
      )}
    </>
  );
}
