import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { content } from '../../../bridge/content';
import { Card, cardLabel } from '../../../cards';
import { book } from '../../../state/book';
import { arrowFocus, Button, classes, Icon } from '../../../ui';
import { Dropdown, Segments } from '../../parts/controls';
import { EmptyState, listEntry } from '../page';
import { EntryDetail } from './detail';
import { CATEGORIES, type Category, type Entry, entriesIn, filterEntries, filtersFor } from './entries';
import './compendium.css';

/** Each card that was scrolled past keeps a canvas, so a long list is shown this many at a time. */
const PART = 240;

const categories = (Object.keys(CATEGORIES) as Category[]).map((name) => ({ name, value: name }));

function EntryButton({ entry, current, onPick }: { entry: Entry; current: boolean; onPick(): void }): JSX.Element {
  const { card, enemy, art, name, kind } = entry;
  return (
    <button
      type="button"
      class={card ? 'card-button' : 'entry-button'}
      aria-label={card ? cardLabel(card) : `${name}, ${kind}`}
      {...listEntry(current, onPick)}
    >
      {card ? (
        <Card card={card} silent />
      ) : (
        <>
          <span class="entry-button-art">
            <Icon art={art} flip={enemy?.flipArt} lit />
          </span>
          <span class="entry-button-name">{name}</span>
        </>
      )}
    </button>
  );
}

export function Compendium(): JSX.Element {
  const [category, setShelf] = useState<Category>('Cards');
  const [search, setSearch] = useState('');
  const [filters, setFilters] = useState<Record<string, string>>({});
  const [pickedId, setPickedId] = useState<string>();
  const [shown, setShown] = useState(PART);
  const { packs } = content.value;
  const entries = useMemo(() => entriesIn(category, book.value, packs), [category, book.value, packs]);
  const offered = useMemo(() => filtersFor(entries), [entries]);
  const found = useMemo(() => {
    // Ignore a filter whose value no longer exists, for example after a mod was removed.
    const live = offered.filter(([facet, values]) => values.includes(filters[facet] ?? ''));
    return filterEntries(entries, search, Object.fromEntries(live.map(([facet]) => [facet, filters[facet] ?? ''])));
  }, [entries, offered, search, filters]);
  const picked = found.find(({ id }) => id === pickedId) ?? found[0];

  return (
    <div class="compendium">
      <div class="row">
        <Segments label="Shelf" among={categories} value={category} onChange={setShelf} />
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
        <div class="split-view">
          <div
            key={category}
            class={classes('card-grid scrolls', !picked.card && 'entry-buttons')}
            role="toolbar"
            aria-label={category}
            onKeyDown={arrowFocus}
          >
            {found.slice(0, shown).map((entry) => (
              <EntryButton
                key={entry.id}
                entry={entry}
                current={entry === picked}
                onPick={() => setPickedId(entry.id)}
              />
            ))}
            {found.length > shown && <Button onClick={() => setShown(shown + PART)}>Show more</Button>}
          </div>
          <EntryDetail entry={picked} />
        </div>
      ) : (
        <EmptyState art="magnifying-glass" title="Not in this play">
          Nothing here fits the search and the filters.
        </EmptyState>
      )}
    </div>
  );
}
