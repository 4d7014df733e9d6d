import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { content } from '../../../bridge/content';
import { Card, cardLabel } from '../../../cards';
import { book } from '../../../state/book';
import { arrowFocus, Button, classes, Icon } from '../../../ui';
import { Dropdown, Segments } from '../../parts/controls';
import { EmptyStage, listEntry } from '../page';
import { EntryDetail } from './detail';
import { type Entry, entriesOn, filtersFor, SHELVES, type Shelf, sift } from './entries';
import './compendium.css';

/** Each card that has been scrolled past holds a painted canvas, so a very long list comes in parts. */
const PART = 240;

const shelves = (Object.keys(SHELVES) as Shelf[]).map((name) => ({ name, value: name }));

function Exhibit({ entry, current, onPick }: { entry: Entry; current: boolean; onPick(): void }): JSX.Element {
  const { card, enemy, art, name, kind } = entry;
  return (
    <button
      type="button"
      class={card ? 'card-button' : 'exhibit'}
      aria-label={card ? cardLabel(card) : `${name}, ${kind}`}
      {...listEntry(current, onPick)}
    >
      {card ? (
        <Card card={card} silent />
      ) : (
        <>
          <span class="exhibit-screen">
            <Icon art={art} flip={enemy?.flipArt} />
          </span>
          <span class="exhibit-name">{name}</span>
        </>
      )}
    </button>
  );
}

export function Compendium(): JSX.Element {
  const [shelf, setShelf] = useState<Shelf>('Cards');
  const [search, setSearch] = useState('');
  const [filters, setFilters] = useState<Record<string, string>>({});
  const [pickedId, setPickedId] = useState<string>();
  const [shown, setShown] = useState(PART);
  const { packs } = content.value;
  const entries = useMemo(() => entriesOn(shelf, book.value, packs), [shelf, book.value, packs]);
  const offered = useMemo(() => filtersFor(entries), [entries]);
  const found = useMemo(() => {
    // A filter whose value has gone with a mod no longer shows, so it must no longer count.
    const live = offered.filter(([facet, values]) => values.includes(filters[facet] ?? ''));
    return sift(entries, search, Object.fromEntries(live.map(([facet]) => [facet, filters[facet] ?? ''])));
  }, [entries, offered, search, filters]);
  const picked = found.find(({ id }) => id === pickedId) ?? found[0];

  return (
    <div class="compendium">
      <div class="row">
        <Segments label="Shelf" among={shelves} value={shelf} onChange={setShelf} />
        <input
          type="search"
          class="field compendium-search"
          aria-label="Search"
          placeholder="Name or rules"
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
        {offered.map(([facet, values]) => (
          <Dropdown
            key={facet}
            label={facet}
            value={filters[facet] ?? ''}
            onChange={(value) => setFilters({ ...filters, [facet]: value })}
            among={[
              { value: '', name: `Any ${facet.toLowerCase()}` },
              ...values.map((value) => ({ value, name: value })),
            ]}
          />
        ))}
        <span class="hint" role="status">
          {found.length} of {entries.length}
        </span>
      </div>
      {picked ? (
        <div class="spread">
          <div
            key={shelf}
            class={classes('card-grid scrolls', !picked.card && 'exhibits')}
            role="toolbar"
            aria-label={shelf}
            onKeyDown={arrowFocus}
          >
            {found.slice(0, shown).map((entry) => (
              <Exhibit key={entry.id} entry={entry} current={entry === picked} onPick={() => setPickedId(entry.id)} />
            ))}
            {found.length > shown && <Button onClick={() => setShown(shown + PART)}>Show more</Button>}
          </div>
          <EntryDetail entry={picked} />
        </div>
      ) : (
        <EmptyStage art="magnifying-glass" title="Not in this play">
          Nothing here fits the search and the filters.
        </EmptyStage>
      )}
    </div>
  );
}
