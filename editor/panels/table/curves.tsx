import { allRows, setFilter, tableFilters, tableKind, tableQuery } from '../../state/table';
import { barsOf, type Column, filtered, HEADINGS, RARITIES, valuesOf } from '../../table/rows';

/** A chart ignores its own filter, so that the other bars stay to compare and to click. */
function Chart({ column }: { column: Column }) {
  const chosen = tableFilters.value[column];
  const rows = filtered(allRows.value, tableQuery.value, { ...tableFilters.value, [column]: '' });
  const values = new Set([...valuesOf(allRows.value, column), ...(chosen ? [chosen] : [])]);
  const bars = barsOf(rows, column, [...values]);
  const most = Math.max(1, ...bars.map(({ total }) => total));
  return (
    <section class={`curve of-${column}`} aria-label={`By ${HEADINGS[column].toLowerCase()}`}>
      <h3>{HEADINGS[column]}</h3>
      <div>
        {bars.map(({ value, total, parts }) => (
          <button
            type="button"
            key={value}
            aria-label={`${HEADINGS[column]} ${value}: ${total}`}
            aria-pressed={value === chosen}
            title={RARITIES.map((rarity, index) => `${parts[index]} ${rarity}`).join(', ')}
            onClick={() => setFilter(column, value === chosen ? '' : value)}
          >
            <span class="label">{value}</span>
            <span class="stack">
              {RARITIES.map((rarity, index) => (
                <i key={rarity} data-rarity={rarity} style={{ '--share': (parts[index] ?? 0) / most }} />
              ))}
              <small>{total}</small>
            </span>
          </button>
        ))}
      </div>
    </section>
  );
}

export const Curves = () => (
  <div class="curves">
    <Chart column={tableKind.value === 'Card' ? 'cost' : 'type'} />
    <Chart column="rarity" />
  </div>
);
